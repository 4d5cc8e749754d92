"""Restores what Home Assistant does not of a scene: each light's `picture`, and playlists.

A scene sends a light only its brightness, colour and effect, and nothing if those match already.
So this listens for the scene itself. Its commands join those of the scene in one request. Nothing
may be awaited before they have, or a script's next step could overtake them.
"""

import asyncio
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from homeassistant.components.light import ATTR_EFFECT, ATTR_TRANSITION
from homeassistant.const import (
    ATTR_DOMAIN,
    ATTR_SERVICE,
    ATTR_SERVICE_DATA,
    EVENT_CALL_SERVICE,
    Platform,
)
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.loader import async_get_integration

from ..client.commands import Commands
from ..client.pictures import ATTR_PICTURE, picture_of, scene_commands, stored_picture
from ..const import DOMAIN, LOGGER
from ..coordinator import Coordinator
from ..targets import async_check_control, async_resolve_light
from ..upkeep.registry import unique_id
from .stored_scenes import Stored, async_stored, is_on

_RESTORED = (Platform.LIGHT, Platform.NUMBER, Platform.SELECT, Platform.SWITCH, Platform.TEXT)


async def async_watch_scenes(hass: HomeAssistant) -> None:
    # Or the first scene would wait for these imports, and come in two frames.
    for platform in _RESTORED:
        await (await async_get_integration(hass, platform)).async_get_platform("reproduce_state")

    @callback
    def is_activation(data: Mapping[str, Any]) -> bool:
        return data[ATTR_DOMAIN] == Platform.SCENE and data[ATTR_SERVICE] in ("turn_on", "apply")

    async def restore(event: Event) -> None:
        data = event.data[ATTR_SERVICE_DATA]
        stored = async_stored(hass, data)
        timing = {"transition": data[ATTR_TRANSITION]} if ATTR_TRANSITION in data else {}
        by_bridge: defaultdict[Coordinator, dict[str, Mapping[str, Any]]] = defaultdict(dict)
        for entity_id, light in stored.items():
            # If it is another maker's, or may not be used, the scene sees to that.
            with suppress(HomeAssistantError):
                coordinator, light_id = async_resolve_light(hass, entity_id)
                await async_check_control(hass, event.context, [entity_id])  # it does not wait
                if coordinator.online and light_id in coordinator.states:
                    by_bridge[coordinator][light_id] = light
        results = []
        for coordinator, lights in by_bridge.items():
            results += coordinator.batcher.add_scene(
                [
                    {key: {**command, **timing}}
                    for commands in _pictures(coordinator, lights)
                    for key, command in commands.items()
                ],
                event.context.id,
                _playlist_requests(coordinator, lights, stored),
            )
        if error := next(filter(None, await asyncio.gather(*results)), None):
            LOGGER.warning("A scene could not be restored in full: %s", error)

    hass.bus.async_listen(EVENT_CALL_SERVICE, restore, is_activation)


def _pictures(coordinator: Coordinator, lights: Stored) -> Iterator[Commands]:
    """`lights` are those of the bridge that the scene holds, by their ids."""
    info, states = coordinator.info, coordinator.states
    for light_id, light in lights.items():
        effect = light.get(ATTR_EFFECT)
        if not is_on(light) or not (ATTR_PICTURE in light or effect):
            continue
        held = lights.keys() & set(info.segments_on(light_id))
        picture = stored_picture(light, None if held else coordinator.last_mixed.get(light_id))
        is_showing = (picture, effect) == (
            picture_of(light_id, info, states),
            states[light_id].effect,
        )
        # The scene's colour, sent with no layers, would replace those that are in its picture.
        has_base = any(it.get("base") for it in states[light_id].layers or ())
        if not is_showing or has_base or coordinator.is_changing:
            has_layers = states[light_id].layers != [] or coordinator.is_changing
            commands = scene_commands(light_id, light, picture, info, held, has_layers=has_layers)
            yield {key: it for key, it in commands.items() if key not in held}


def _playlist_requests(
    coordinator: Coordinator, lights: Stored, stored: Stored
) -> list[tuple[str, dict[str, str]]]:
    """The scene's own playlist starts again, which its commands would end. Any other stops."""
    select = er.async_get(coordinator.hass).async_get_entity_id(
        Platform.SELECT, DOMAIN, unique_id(coordinator.bridge_id, None, "playlist")
    )
    name = stored.get(select or "", {}).get("state", "")
    if name in coordinator.info.playlists.values():
        return [("playlist/start", {"playlist": name})]
    pictured = (key for key, light in lights.items() if is_on(light) and ATTR_EFFECT in light)
    running = {coordinator.states[light_id].playlist for light_id in pictured}
    return [("playlist/stop", {"playlist": each}) for each in sorted(filter(None, running))]
