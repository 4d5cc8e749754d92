"""The names that already mean something in the house."""

import re
from collections.abc import Collection
from dataclasses import dataclass

from homeassistant.components.homeassistant.exposed_entities import async_should_expose
from homeassistant.core import HomeAssistant, callback, split_entity_id
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import floor_registry as fr

from ..const import DOMAIN
from .languages import ENGLISH, language_of

_CLOUD_ASSISTANTS = ("cloud.alexa", "cloud.google_assistant")


def spoken(name: str) -> str:
    """A name's words, without anything that means something in a sentence template."""
    return " ".join(re.findall(r"\w+(?:['\u2019.-]\w+)*|[&+]", name.lower()))


def _without(name: str, words: Collection[str]) -> str:
    return " ".join(word for word in spoken(name).split() if word not in words)


@dataclass(frozen=True)
class HouseNames:
    entities: frozenset[str]  # of other integrations, that an assistant can see
    places: frozenset[str]
    kinds: frozenset[str]  # words for the kinds of device that the house has
    fillers: frozenset[str] = frozenset(ENGLISH.fillers.split())

    def has_meaning(self, name: str) -> bool:
        """Whether a sentence with this name does something without us, as with "hall lights"."""
        plain = _without(name, self.fillers)
        rest = _without(plain, self.kinds)
        is_taken = plain in self.entities or plain in self.places
        return bool(spoken(name)) and (is_taken or not rest or rest in self.places)


@callback
def async_house_names(hass: HomeAssistant) -> HouseNames:
    languages = ENGLISH, language_of(hass.config.language)
    fillers = frozenset(word for it in languages for word in it.fillers.split())
    names, domains = set(), {"light", "timer"}
    for entity_id, own_names in _exposed(hass).items():
        domains.add(domain := split_entity_id(entity_id)[0])
        around = [_without(name, fillers) for name in _places_of(hass, entity_id)]
        for plain in (_without(name, fillers) for name in own_names):
            for said in plain, f"{plain} {domain}", f"{plain} {domain}s":
                names |= {
                    said,
                    *(f"{it} {said}" for it in around),
                    *(f"{said} {it}" for it in around),
                }
    areas, floors = ar.async_get(hass).async_list_areas(), fr.async_get(hass).async_list_floors()
    places = [name for it in areas for name in (it.name, *it.aliases)]
    places += [name for it in floors for name in (it.name, *it.aliases)]
    kinds = [
        word for it in languages for domain in domains for word in it.kinds.get(domain, "").split()
    ]
    return HouseNames(
        frozenset(names),
        frozenset(_without(name, fillers) for name in places),
        frozenset([*kinds, *(f"{word}s" for word in kinds)]),
        fillers,
    )


def _places_of(hass: HomeAssistant, entity_id: str) -> list[str]:
    """The names of its area and its floor, which people say with its own."""
    entry = er.async_get(hass).async_get(entity_id)
    area_id = er.async_get_effective_area_id(hass, entry) if entry else None
    area = ar.async_get(hass).async_get_area(area_id or "")
    floor = fr.async_get(hass).async_get_floor(area.floor_id or "") if area else None
    return [name for place in (area, floor) if place for name in (place.name, *place.aliases)]


def _exposed(hass: HomeAssistant) -> dict[str, list[str]]:
    registry = er.async_get(hass)
    found = {
        entry.entity_id: er.async_get_entity_aliases(hass, entry, allow_empty=False)
        for entry in list(registry.entities.values())
        if entry.platform != DOMAIN and not entry.disabled and _is_exposed(hass, entry)
    }
    return found | {
        state.entity_id: [state.name]
        for state in hass.states.async_all()
        if not registry.async_is_registered(state.entity_id)
        and async_should_expose(hass, "conversation", state.entity_id)
    }


def _is_exposed(hass: HomeAssistant, entry: er.RegistryEntry) -> bool:
    return async_should_expose(hass, "conversation", entry.entity_id) or any(
        entry.options[it].get("should_expose") for it in _CLOUD_ASSISTANTS if it in entry.options
    )
