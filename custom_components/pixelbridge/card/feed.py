"""What an open card or panel is sent: lights and their states, and live pixels.

A card follows one strip. The panel, which names none, follows all of a bridge.
"""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict
from functools import partial
from typing import Any

from homeassistant.core import CALLBACK_TYPE, Event, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..coordinator import Coordinator, Signal
from ..targets import async_light_entity_id
from ..upkeep.names import async_shown_name

Json = dict[str, Any]
Send = Callable[[Json], None]

# The bridge sends frames for 15 s after each request.
PREVIEW_RENEWAL_S = 10
# The keys of `info` that a feed sends in a form of its own.
_SENT_APART = (
    *("strips", "effects", "effect_details", "effect_lists", "palettes", "palette_colors"),
    *("looks", "playlists"),
)


def _lights_of(coordinator: Coordinator, strip_id: str | None) -> list[Json]:
    if strip_id is not None:
        # Where a strip is wired is for admins.
        return [light | {"keys": None} for light in _lights_on(coordinator, strip_id)]
    return [
        light
        for strip in coordinator.info.strips
        for light in _lights_on(coordinator, strip.id)
        if light.get("strip", strip.id) == strip.id
    ]


def _lights_on(coordinator: Coordinator, strip_id: str) -> list[Json]:
    """The strip, then each segment that has pixels on it, in order. Empty if the strip is gone."""
    lights = coordinator.info.lights
    if strip_id not in lights:
        return []

    def describe(light_id: str, ranges: list[Json]) -> Json:
        raw = {key: value for key, value in lights[light_id].raw.items() if key != "segments"}
        dead = (lights[r["strip"]].raw.get("skip", []) for r in ranges)
        return raw | {
            "entity_id": async_light_entity_id(coordinator.hass, coordinator, light_id),
            "name": async_shown_name(coordinator, light_id),
            "ranges": [
                r | {"skip": [*r.get("skip", []), *skip]}
                for r, skip in zip(ranges, dead, strict=True)
            ],
        }

    starts = {
        light.id: pixel_range["start"]
        for light in lights.values()
        for pixel_range in reversed(light.raw.get("ranges", []))
        if pixel_range["strip"] == strip_id and not light.is_strip
    }
    whole = {"strip": strip_id, "start": 0, "length": lights[strip_id].pixels}
    return [
        describe(strip_id, [whole]),
        *(describe(i, lights[i].raw["ranges"]) for i in sorted(starts, key=starts.__getitem__)),
    ]


class StripFeed:
    """Sends the keys that have changed. After `ended`, the card subscribes anew."""

    def __init__(self, coordinator: Coordinator, strip_id: str | None, send: Send) -> None:
        self._coordinator = coordinator
        self._strip_id = strip_id
        self._send = send
        self._sent: Json = {}
        self._lights: dict[str, CALLBACK_TYPE] = {}
        self._stops = [
            coordinator.async_listen(Signal.INFO, self._refresh),
            coordinator.async_listen(Signal.STATUS, self._refresh),
            coordinator.async_listen(Signal.AUDIO, self._on_sound),
            # A reload makes a new coordinator.
            coordinator.entry.async_on_state_change(partial(send, {"ended": True})),
            coordinator.hass.bus.async_listen(
                er.EVENT_ENTITY_REGISTRY_UPDATED, self._on_registry_update
            ),
            coordinator.hass.bus.async_listen(
                dr.EVENT_DEVICE_REGISTRY_UPDATED, self._on_device_update
            ),
        ]
        self._refresh()
        self._on_sound()

    @callback
    def stop(self) -> None:
        for stop in (*self._stops, *self._lights.values()):
            stop()

    @callback
    def _refresh(self) -> None:
        coordinator = self._coordinator
        lights, info = _lights_of(coordinator, self._strip_id), coordinator.info.raw
        if self._strip_id and not lights:
            self._send({"ended": True})
            return
        details = info.get("effect_details", {})
        now = {
            "online": coordinator.online,
            "audio": coordinator.info.has_audio,
            "lights": lights,
            "effects": [{**details.get(it, {}), "name": it} for it in coordinator.info.effects],
            "effect_lists": info["effect_lists"],
            "saved_pictures": coordinator.info.pictures,
            "palettes": info.get("palette_colors", {}),
            "looks": info.get("looks", []),
            "playlists": info.get("playlists", []),
        }
        if self._strip_id is None:
            now["info"] = {key: value for key, value in info.items() if key not in _SENT_APART}
        changes = {key: value for key, value in now.items() if self._sent.get(key) != value}
        self._sent = now
        ids = {light["id"] for light in lights}
        for gone in self._lights.keys() - ids:
            self._lights.pop(gone)()
        if new := ids - self._lights.keys():
            changes["states"] = {light_id: self._state(light_id) for light_id in new}
        for light_id in new:
            on_state = partial(self._on_state, light_id)
            self._lights[light_id] = coordinator.async_listen(light_id, on_state)
        if changes:
            self._send(changes)

    def _state(self, light_id: str) -> object:
        state = self._coordinator.states.get(light_id)
        return state and state.raw

    def _on_sound(self) -> None:
        if self._strip_id is None and (audio := self._coordinator.audio):
            self._send({"sound": asdict(audio) | {"open": audio.is_open}})

    def _on_state(self, light_id: str) -> None:
        self._send({"states": {light_id: self._state(light_id)}})

    @callback
    def _on_registry_update(self, event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        if event.data["entity_id"].startswith("light."):
            self._refresh()

    @callback
    def _on_device_update(self, event: Event[dr.EventDeviceRegistryUpdatedData]) -> None:
        if event.data["action"] == "update" and "name_by_user" in event.data["changes"]:
            self._refresh()


class PreviewFeed:
    """Keeps the bridge sending frames. They pass no entity or event, so nothing records them."""

    def __init__(self, coordinator: Coordinator, strip_id: str | None, send: Send) -> None:
        self._coordinator = coordinator
        self._send = send
        self._sent: dict[str, str] = {}
        self._strip_id = strip_id
        self._find_strips()
        self._stops = [
            coordinator.async_listen(Signal.INFO, self._find_strips),
            coordinator.async_listen(Signal.PREVIEW, self._on_preview),
        ]
        self._asking = coordinator.entry.async_create_background_task(
            coordinator.hass, self._keep_asking(), "ask for preview frames"
        )

    @callback
    def stop(self) -> None:
        for stop in self._stops:
            stop()
        self._asking.cancel()

    def _find_strips(self) -> None:
        # A matrix may continue on other strips.
        self._strips = {
            pixel_range["strip"]
            for light in _lights_of(self._coordinator, self._strip_id)
            for pixel_range in light["ranges"]
        }

    async def _keep_asking(self) -> None:
        while True:
            with suppress(HomeAssistantError):  # The card shows that the bridge is away.
                await self._coordinator.async_request("preview/start")
            await asyncio.sleep(PREVIEW_RENEWAL_S)

    def _on_preview(self) -> None:
        strips = {i: rgb for i, rgb in self._coordinator.preview.items() if i in self._strips}
        if strips != self._sent:
            self._sent = strips
            self._send({"strips": strips})
