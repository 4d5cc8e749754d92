"""One bridge as seen over MQTT: what it last said, who wants to know, and requests to it."""

from __future__ import annotations

import asyncio
from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from enum import Enum, auto
from typing import Any

from homeassistant.components import mqtt
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.exceptions import ConfigEntryNotReady, HomeAssistantError
from homeassistant.helpers.debounce import Debouncer
from homeassistant.helpers.json import json_dumps
from homeassistant.util.ulid import ulid_now

from . import errors
from .client import payloads
from .client.models import Info, LightState, Response, StripTelemetry
from .const import ANSWER_TIMEOUT_S, CONF_BRIDGE_ID, DOMAIN, LOGGER
from .upkeep import issues

# A running effect changes the current all the time, and each reading is a row in the recorder.
METER_INTERVAL_S = 60.0


class Signal(Enum):
    """What can be listened for, besides a light, which goes by its id."""

    STATUS = auto()
    INFO = auto()
    CHOICES = auto()  # the part of `info` that every light draws on, such as its effects
    PLAYLIST = auto()
    TELEMETRY = auto()
    METERS = auto()  # telemetry, but rarely
    PREVIEW = auto()


class Coordinator:
    """Wakes only the listeners that a message concerns, since a bridge has up to 576 lights."""

    info: Info

    def __init__(self, hass: HomeAssistant, entry: PixelbridgeConfigEntry) -> None:
        self.hass = hass
        self.entry = entry
        self.bridge_id: str = entry.data[CONF_BRIDGE_ID]
        self.online = False
        self.states: dict[str, LightState] = {}
        self.telemetry: dict[str, StripTelemetry] = {}
        self.preview: dict[str, str] = {}
        self._says_online = False
        self._info_usable = False
        self._has_info = asyncio.Event()
        self._foreign_protocol: int | None = None
        self._unreadable: set[str] = set()
        self._outage_logged = False
        self._listeners: defaultdict[Signal | str, list[CALLBACK_TYPE]] = defaultdict(list)
        self._waiting: dict[str, asyncio.Future[Response | None]] = {}
        self._meters = Debouncer(
            hass, LOGGER, cooldown=METER_INTERVAL_S, immediate=True, function=self._update_meters
        )

    async def async_start(self) -> None:
        """Subscribe, and wait until the bridge has described itself."""
        everything = payloads.topic(self.bridge_id, "#")
        self.entry.async_on_unload(
            await mqtt.async_subscribe(self.hass, everything, self._on_message, encoding=None)
        )
        self.entry.async_on_unload(
            mqtt.async_subscribe_connection_status(self.hass, self._on_connection)
        )
        self.entry.async_on_unload(self._stop)
        with suppress(TimeoutError):
            async with asyncio.timeout(ANSWER_TIMEOUT_S):
                await self._has_info.wait()
        if not self._info_usable:
            raise ConfigEntryNotReady(
                translation_domain=DOMAIN,
                translation_key="no_info" if self._foreign_protocol is None else "wrong_protocol",
                translation_placeholders={"bridge": self.entry.title},
            )

    @callback
    def async_listen(self, signal: Signal | str, listener: CALLBACK_TYPE) -> CALLBACK_TYPE:
        self._listeners[signal].append(listener)
        return lambda: self._listeners[signal].remove(listener)

    async def async_request(
        self, name: str, payload: Mapping[str, Any] | None = None
    ) -> dict[str, Any]:
        """Ask the bridge, and return its answer. By then `info` and `states` are up to date."""
        if not self.online:
            raise errors.failure("offline", bridge=self.entry.title)
        transaction = ulid_now()
        message = json_dumps({**(payload or {}), "transaction": transaction})
        self._waiting[transaction] = self.hass.loop.create_future()
        try:
            async with asyncio.timeout(ANSWER_TIMEOUT_S):
                # QoS 0: a request that has been reported as failed must not be delivered later.
                await mqtt.async_publish(
                    self.hass, payloads.topic(self.bridge_id, f"request/{name}"), message
                )
                response = await self._waiting[transaction]
        except TimeoutError:
            raise errors.failure("no_answer", bridge=self.entry.title) from None
        finally:
            del self._waiting[transaction]
        if response is None:
            raise errors.failure("offline", bridge=self.entry.title)
        if response.error:
            raise errors.from_response(self.entry.title, *response.error)
        return response.result

    async def async_command(self, commands: Mapping[str, Mapping[str, Any]]) -> None:
        """Set lights, by id, in one frame."""
        await self.async_request("lights/set", {"lights": commands})

    async def async_claim(self) -> None:
        """Have the bridge withdraw its standard discovery, which would double every light."""
        with suppress(HomeAssistantError):  # The broker is away; we claim again when it is back.
            await mqtt.async_publish(
                self.hass, payloads.topic(self.bridge_id, "integration"), "1", retain=True
            )

    async def _async_greet(self) -> None:
        await self.async_claim()
        # Telemetry is not retained. Its arrival is answer enough.
        with suppress(HomeAssistantError):
            await mqtt.async_publish(
                self.hass, payloads.topic(self.bridge_id, "request/telemetry/get"), "{}"
            )

    def _notify(self, signal: Signal | str) -> None:
        for listener in list(self._listeners.get(signal, ())):
            listener()

    @callback
    def _update_meters(self) -> None:
        self._notify(Signal.METERS)

    @callback
    def _stop(self) -> None:
        self._meters.async_shutdown()
        self._outage_logged = True  # Being unloaded is no outage.
        self._on_connection(False)

    @callback
    def _on_connection(self, connected: bool) -> None:
        if not connected:  # On reconnecting, the broker replays `status`.
            self._says_online = False
            self._update_online()

    def _update_online(self) -> None:
        online = self._says_online and self._info_usable
        if online == self.online:
            return
        self.online = online
        if online:
            if self._outage_logged:
                LOGGER.info("%s is back online", self.entry.title)
        else:
            if not self._outage_logged:
                LOGGER.info("%s is unavailable", self.entry.title)
            self.telemetry = {}
            self._meters.async_cancel()
            for answer in self._waiting.values():
                if not answer.done():
                    answer.set_result(None)
        self._outage_logged = not online
        self._notify(Signal.STATUS)
        if online:
            self.entry.async_create_background_task(self.hass, self._async_greet(), "greet bridge")

    @callback
    def _on_message(self, message: mqtt.ReceiveMessage) -> None:
        path = message.topic.split("/")[2:]
        assert not isinstance(message.payload, str)
        kind = path[0] if path else ""
        try:
            self._route(path, bytes(message.payload))
        except payloads.PayloadError as error:
            log = LOGGER.debug if kind in self._unreadable else LOGGER.warning
            log("Ignoring a message on %r, as it cannot be read: %s", message.topic[:200], error)
            self._unreadable.add(kind)

    def _route(self, path: list[str], payload: bytes) -> None:
        match path:
            case ["light", light_id, "state"]:
                self._on_state(light_id, payload)
            case ["response", *_] if self._waiting and payload:
                response = payloads.parse_response(payload)
                if (answer := self._waiting.get(response.transaction)) and not answer.done():
                    answer.set_result(response)
            case ["status"]:
                self._says_online = payload == b"online"
                self._update_online()
            case ["info"]:
                self._on_info(payload)
            case ["telemetry"] if payload:
                self.telemetry = payloads.parse_telemetry(payload)
                self._notify(Signal.TELEMETRY)
                self._meters.async_schedule_call()
            case ["preview"] if payload and self._listeners.get(Signal.PREVIEW):
                self.preview = payloads.parse_preview(payload)
                self._notify(Signal.PREVIEW)

    def _on_state(self, light_id: str, payload: bytes) -> None:
        state = payloads.parse_state(payload) if payload else None
        before = self.states.pop(light_id, None)
        # A state may come before the `info` that names its light, so strangers get some room.
        listed = self._info_usable and light_id in self.info.lights
        if state and (listed or len(self.states) < payloads.MAX_LIGHTS):
            self.states[light_id] = state
        if (before and before.raw) == (state and state.raw):
            return
        self._meters.async_cancel()  # Whoever changes a light wants to see what it draws now.
        self._notify(light_id)
        if (before and before.playlist) != (state and state.playlist):
            self._notify(Signal.PLAYLIST)

    def _on_info(self, payload: bytes) -> None:
        info = None
        self._foreign_protocol = None
        try:
            info = payloads.parse_info(payload) if payload else None
        except payloads.ProtocolError as error:
            self._foreign_protocol = error.protocol
        self._info_usable = info is not None
        issues.async_update(self.hass, self.entry, info, self._foreign_protocol)
        if info:
            before = getattr(self, "info", None)
            self.info = info
            if before:
                self._announce(before)
        if payload:
            self._has_info.set()
        self._update_online()

    def _announce(self, before: Info) -> None:
        info = self.info
        self._notify(Signal.INFO)
        if (before.effects, before.palettes) != (info.effects, info.palettes):
            self._notify(Signal.CHOICES)
        for light in info.lights.values():
            if before.lights.get(light.id) != light:
                self._notify(light.id)


PixelbridgeConfigEntry = ConfigEntry[Coordinator]
