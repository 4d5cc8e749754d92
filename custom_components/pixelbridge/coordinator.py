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
from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant, callback
from homeassistant.exceptions import ConfigEntryNotReady, HomeAssistantError
from homeassistant.helpers.debounce import Debouncer
from homeassistant.helpers.json import json_dumps
from homeassistant.util.ulid import ulid_now

from . import errors
from .client import payloads
from .client.batch import Batcher
from .client.commands import Commands, for_bridge
from .client.models import AudioState, Info, LightState, Response, StripTelemetry
from .client.pictures import Picture
from .const import (
    ANSWER_TIMEOUT_S,
    CONF_BRIDGE_ID,
    DOMAIN,
    LOGGER,
    SLOW_ANSWER_TIMEOUT_S,
    SLOW_REQUESTS,
)
from .house.adaptive_lighting import async_manual_choice
from .upkeep import issues

# A running effect changes the current all the time, and each reading is a row in the recorder.
METER_INTERVAL_S = 60.0
# A broker that replays what it retains has done so this long after we subscribe.
REPLAY_S = 1.0
_ONE_CHANGE_S = 0.1  # the states that one change brings have all arrived by then
_CHOOSING = ("look/recall", "playlist/start")


class Signal(Enum):
    """What can be listened for, besides a light, which goes by its id."""

    STATUS = auto()
    INFO = auto()
    CHOICES = auto()  # the part of `info` that every light draws on, such as its effects
    PLAYLIST = auto()
    TELEMETRY = auto()
    METERS = auto()  # telemetry, but rarely
    PREVIEW = auto()
    AUDIO = auto()
    SOUND_METERS = auto()


def segments_signal(strip_id: str) -> str:
    """For a change to any segment on that strip."""
    return f"{strip_id}/segments"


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
        self.audio: AudioState | None = None
        self.preview: dict[str, str] = {}
        self.sound_meters = b""  # the last payload, while a panel watches
        self.last_mixed: dict[str, Picture] = {}  # by strip, its last picture while it was Mixed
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
        self.batcher = Batcher(
            self._async_set_lights,
            hass.async_create_task,
            lambda light_id: bool(self.info.segments_on(light_id)),
            self._async_try_request,
        )
        self._put_off: dict[CALLBACK_TYPE, None] = {}
        self._catching_up = Debouncer(
            hass, LOGGER, cooldown=_ONE_CHANGE_S, immediate=False, function=self._catch_up
        )
        self._asking = Debouncer(
            hass, LOGGER, cooldown=REPLAY_S, immediate=False, function=self._async_ask_if_unheard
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
        self.entry.async_on_unload(
            mqtt.async_on_subscribe_done(self.hass, everything, 0, self._asking.async_schedule_call)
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

    @property
    def awaits_answer(self) -> bool:
        return bool(self._waiting)

    @property
    def is_changing(self) -> bool:
        """Whether `states` may be about to be out of date."""
        return self.awaits_answer or self.batcher.is_gathering

    @callback
    def async_when_change_is_whole(self, listener: CALLBACK_TYPE) -> None:
        """Calls it once, when the other lights of the same change have reported too."""
        self._put_off[listener] = None
        self._catching_up.async_schedule_call()

    async def async_request(
        self, name: str, payload: Mapping[str, Any] | None = None, *, language: str | None = None
    ) -> dict[str, Any]:
        """Ask the bridge, and return its answer. By then `info` and `states` are up to date.

        A refusal comes in `language`, or else in the house's, if the bridge has that.
        """
        self.batcher.send_now()
        if name not in _CHOOSING:
            return await self._async_request(name, payload, language)
        async with async_manual_choice(self):
            return await self._async_request(name, payload, language)

    async def _async_request(
        self, name: str, payload: Mapping[str, Any] | None, language: str | None = None
    ) -> dict[str, Any]:
        if not self.online:
            raise errors.failure("offline", bridge=self.entry.title)
        transaction = ulid_now()
        envelope = {"transaction": transaction}
        language = (language or self.hass.config.language).partition("-")[0]
        if language != "en" and language in self.info.raw.get("languages", ()):
            envelope["language"] = language
        message = json_dumps({**(payload or {}), **envelope})
        is_slow = name.startswith(SLOW_REQUESTS)
        self._waiting[transaction] = self.hass.loop.create_future()
        try:
            async with asyncio.timeout(SLOW_ANSWER_TIMEOUT_S if is_slow else ANSWER_TIMEOUT_S):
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

    async def async_command(self, commands: Commands, context: Context | None = None) -> None:
        """Set lights, by id, in one frame with all others that are set at the same moment."""
        await self.batcher.async_command(commands, context and context.id)

    async def _async_try_request(self, name: str, payload: Mapping[str, Any]) -> None:
        try:
            await self._async_request(name, payload)
        except HomeAssistantError as error:
            LOGGER.warning("A scene could not be restored in full: %s", error)

    async def _async_set_lights(self, commands: Commands) -> None:
        lights = for_bridge(commands, self.info, self.states)
        await self._async_request("lights/set", {"lights": lights})

    async def _async_ask_if_unheard(self) -> None:
        """RabbitMQ replays nothing to a subscription with a wildcard."""
        if not self.online:
            with suppress(HomeAssistantError):
                await mqtt.async_publish(
                    self.hass, payloads.topic(self.bridge_id, "request/announce"), "{}"
                )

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
    def _catch_up(self) -> None:
        listeners, self._put_off = self._put_off, {}
        for listener in listeners:
            listener()

    @callback
    def _stop(self) -> None:
        for debouncer in self._meters, self._catching_up, self._asking:
            debouncer.async_shutdown()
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
                self._catch_up()
                if (answer := self._waiting.get(response.transaction)) and not answer.done():
                    answer.set_result(response)
            case ["status"]:
                self._says_online = payload == b"online"
                self._update_online()
            case ["info"]:
                self._on_info(payload)
            case ["audio"]:
                self.audio = payloads.parse_audio(payload) if payload else None
                self._notify(Signal.AUDIO)
            case ["telemetry"] if payload:
                self.telemetry = payloads.parse_telemetry(payload)
                self._notify(Signal.TELEMETRY)
                self._meters.async_schedule_call()
            case ["preview"] if payload and self._listeners.get(Signal.PREVIEW):
                self.preview = payloads.parse_preview(payload)
                self._notify(Signal.PREVIEW)
            case ["meters"] if self._listeners.get(Signal.SOUND_METERS):
                self.sound_meters = payload
                self._notify(Signal.SOUND_METERS)

    def _on_state(self, light_id: str, payload: bytes) -> None:
        state = payloads.parse_state(payload) if payload else None
        before = self.states.pop(light_id, None)
        # A state may come before the `info` that names its light, so strangers get some room.
        listed = self._info_usable and light_id in self.info.lights
        if state and (listed or len(self.states) < payloads.MAX_LIGHTS):
            self.states[light_id] = state
        if (before and before.raw) == (state and state.raw):
            return
        # Whoever changes a light wants to see what it draws now. A playlist's steps never end.
        if not (before and before.playlist and state and state.playlist):
            self._meters.async_cancel()
        self._notify(light_id)
        for strip_id in self.info.lights[light_id].lies_on if listed else ():
            self._notify(segments_signal(strip_id))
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
