"""Actions that set all of a light's look at once, and its settings."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import probatio as pb
from homeassistant.core import ServiceCall
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from ..client.commands import cleared_settings, made_visible
from ..const import ON_EXIT, POWER_ON
from ..coordinator import Coordinator
from ..targets import Target, async_check_control, async_resolve_light, async_targets
from .common import APPEARANCE, Action, async_all, fields_of, in_bridge_terms, seconds

_LOOK: VolDictType = {**APPEARANCE, "duration": seconds, "transition": seconds}


async def _async_send(commands: Mapping[Target, Mapping[str, Any]]) -> None:
    """One request a bridge, so that its lights change in the same frame."""
    by_bridge: defaultdict[Coordinator, dict[str, Any]] = defaultdict(dict)
    for (coordinator, light_id), command in commands.items():
        state = coordinator.states.get(light_id)
        by_bridge[coordinator][light_id] = made_visible(command, state, coordinator.info)
    await async_all(bridge.async_command(lights) for bridge, lights in by_bridge.items())


async def _async_set_look(call: ServiceCall) -> None:
    await _async_send(dict.fromkeys(await async_targets(call), fields_of(call) | {"state": "ON"}))


async def _async_set_while_off(call: ServiceCall) -> None:
    await _async_send(dict.fromkeys(await async_targets(call), fields_of(call)))


async def _async_set_lights(call: ServiceCall) -> None:
    shared = {key: value for key, value in call.data.items() if key != "lights"}
    await async_check_control(call.hass, call.context, call.data["lights"])
    await _async_send(
        {
            async_resolve_light(call.hass, entity_id): shared
            | in_bridge_terms(look)
            | {"state": "ON" if look["state"] else "OFF"}
            for entity_id, look in call.data["lights"].items()
        }
    )


async def _async_configure(call: ServiceCall) -> None:
    settings = fields_of(call)
    resets = settings.pop("reset")

    def request(coordinator: Coordinator, light_id: str) -> dict[str, Any]:
        cleared = cleared_settings(coordinator.info.lights[light_id]) if resets else {}
        return {"light": light_id, **cleared, **settings}

    await async_all(
        coordinator.async_request("light/configure", request(coordinator, light_id))
        for coordinator, light_id in await async_targets(call)
    )


_LOOK_OF_EACH = {cv.entity_id: {**_LOOK, pb.Optional("state", default=True): cv.boolean}}
_SETTINGS: VolDictType = {
    "effects": pb.All(pb.EnsureList(), [cv.string]),
    "power_on": pb.In(POWER_ON),
    "power_on_look": cv.string,
    "on_exit": pb.In(ON_EXIT),
    "sync_group": cv.string,
    "accept_streams": cv.boolean,
    "adjusts": pb.In(("all", "lit")),
    pb.Optional("reset", default=False): cv.boolean,
}

ACTIONS = (
    Action("set_look", _async_set_look, cv.make_entity_service_schema(_LOOK)),
    Action("set_while_off", _async_set_while_off, cv.make_entity_service_schema(_LOOK)),
    Action(
        "set_lights",
        _async_set_lights,
        pb.Schema({pb.Required("lights"): _LOOK_OF_EACH, "transition": seconds}),
    ),
    Action(
        "configure_light",
        _async_configure,
        cv.make_entity_service_schema(_SETTINGS),
        admin_only=True,
    ),
)
