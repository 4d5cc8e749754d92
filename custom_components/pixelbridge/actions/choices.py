"""Drop-downs of the bridges' effects, palettes, looks, playlists and pictures in the action editor.

`services.yaml` has a text field for each. It becomes a list that also takes typed text, for as
long as there is anything to list.
"""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from homeassistant.components.light import EFFECT_OFF
from homeassistant.const import ATTR_DOMAIN, ATTR_SERVICE, EVENT_SERVICE_REGISTERED
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.selector import TargetSelector, validate_selector
from homeassistant.helpers.service import async_set_service_schema
from homeassistant.util.yaml import load_yaml_dict

from ..client.models import DEFAULT_PALETTE, Info
from ..const import DOMAIN
from ..upkeep.bridges import async_follow_bridges, async_loaded_bridges

Choices = dict[str, list[str]]  # by a field's name, or by `action.field` for an exception

_DESCRIPTIONS = Path(__file__).parents[1] / "services.yaml"


def _sorted(groups: Iterable[Iterable[str]]) -> list[str]:
    return sorted({name for group in groups for name in group}, key=lambda it: (it.casefold(), it))


def _choices(infos: list[Info]) -> Choices:
    effects = _sorted(info.effects_for(light) for info in infos for light in info.lights.values())
    looks = _sorted(info.looks.values() for info in infos)
    palettes = _sorted(info.palettes for info in infos)
    effects_and_looks = list(dict.fromkeys((*effects, *looks)))
    return {
        "effect": effects and [EFFECT_OFF, *effects],
        "effects": effects_and_looks,
        "borrow_lights.effect": effects_and_looks,
        "palette": palettes and list(dict.fromkeys((DEFAULT_PALETTE, *palettes))),
        "delete_palette.palette": _sorted(info.own_palettes for info in infos),
        "picture": _sorted(info.pictures for info in infos),
        "playlist": _sorted(info.playlists.values() for info in infos),
        **dict.fromkeys(("look", "looks", "power_on_look"), looks),
    }


def _filled(action: str, fields: Mapping[str, Any], choices: Choices) -> dict[str, Any]:
    """A copy of the fields with their lists, also in sections and in the forms of objects."""
    filled = {}
    for name, field in fields.items():
        if "fields" in field:
            filled[name] = field | {"fields": _filled(action, field["fields"], choices)}
            continue
        [(kind, config)] = field["selector"].items()
        if kind == "object" and "fields" in config:
            config = config | {"fields": _filled(action, config["fields"], choices)}
        elif kind == "text" and (options := choices.get(f"{action}.{name}", choices.get(name))):
            kind, config = "select", config | {"options": options, "custom_value": True}
        filled[name] = field | {"selector": validate_selector({kind: config})}
    return filled


class _Lists:
    def __init__(self, hass: HomeAssistant, descriptions: Mapping[str, Any]) -> None:
        self._hass = hass
        self._descriptions = descriptions
        self._choices = _choices([])

    @callback
    def async_update(self) -> None:
        choices = _choices([bridge.info for bridge in async_loaded_bridges(self._hass)])
        if choices == self._choices:
            return
        self._choices = choices
        for action, plain in self._descriptions.items():
            description = plain | {"fields": _filled(action, plain["fields"], choices)}
            if "target" in plain:
                description["target"] = TargetSelector.CONFIG_SCHEMA(plain["target"])
            async_set_service_schema(self._hass, DOMAIN, action, description)
        # Only this makes an open browser fetch the descriptions again, and it fetches them all.
        self._hass.bus.async_fire(
            EVENT_SERVICE_REGISTERED, {ATTR_DOMAIN: DOMAIN, ATTR_SERVICE: "set_look"}
        )


async def async_offer_choices(hass: HomeAssistant) -> None:
    lists = _Lists(hass, await hass.async_add_executor_job(load_yaml_dict, _DESCRIPTIONS))
    async_follow_bridges(hass, lists.async_update)
    lists.async_update()
