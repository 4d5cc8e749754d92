"""Keeps the lights of a sync group on the same effect, in step, across bridges.

An effect is a function of its phase, so bridges share no frames: only the effect's settings, and
the wall-clock time at which its phase was 0. Everything else here runs on monotonic time.
"""

import logging
import math
import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import voluptuous as vol

from pixelbridge import values
from pixelbridge.control.controller import Controller
from pixelbridge.effects import speed_rate
from pixelbridge.errors import RefusedError
from pixelbridge.lights.look import Command, Motion
from pixelbridge.lights.summary import Summary
from pixelbridge.limits import MAX_COMMAND_BYTES
from pixelbridge.mqtt.commands import parse_command, state_payload
from pixelbridge.mqtt.payloads import Json, as_text, decode, encode
from pixelbridge.mqtt.presence import TOKEN
from pixelbridge.mqtt.topics import sync_topic
from pixelbridge.render.painters import seed_of

_LOG = logging.getLogger(__name__)

_OWN_KEYS = ("state", "brightness", "reverse")  # each light keeps these to itself
_LISTEN_S = 1.0  # for the group's retained message, before a light offers its own effect
_CLOCK_STEP_S = 0.005
_BIG = values.number(-1e12, 1e12)


@dataclass(frozen=True)
class _Beat:
    look: Json  # as a command
    started: float  # wall-clock seconds
    phase_at_start: float


@dataclass
class _Group:
    offer_at: float
    members: dict[str, Json] = field(default_factory=dict)  # what each was last seen to show
    beat: _Beat | None = None
    unechoed: bytes | None = None  # our last message, until the broker has sent it back


class SyncGroups:
    def __init__(
        self,
        controller: Controller,
        publish: Callable[[str, bytes], None],
        wall_clock: Callable[[], float] = time.time,
    ) -> None:
        self._controller = controller
        self._publish = publish
        self._wall_clock = wall_clock
        self._groups: dict[str, _Group] = {}
        self._to_wall = self._offset()

    @property
    def topics(self) -> set[str]:
        return set(self._groups)

    def regroup(self, now: float) -> None:
        old, self._groups = self._groups, {}
        known = {(t, light): seen for t, g in old.items() for light, seen in g.members.items()}
        for light_id in self._controller.layout.lights:
            if name := self._controller.settings_of(light_id).sync_group:
                topic = sync_topic(name)
                fresh = replace(old[topic], members={}) if topic in old else _Group(now + _LISTEN_S)
                group = self._groups.setdefault(topic, fresh)
                group.members[light_id] = known.get((topic, light_id)) or self._shared(light_id)
        for topic, group in self._groups.items():
            if any((topic, light_id) not in known for light_id in group.members):
                self._follow(topic, now)

    def reconnected(self, now: float) -> None:
        for topic, group in self._groups.items():
            group.offer_at = now + _LISTEN_S
            if group.unechoed:
                self._publish(topic, group.unechoed)

    def receive(self, topic: str, payload: bytes, now: float) -> None:
        """Every bridge ends on the last message in the broker's order, its own or not."""
        group = self._groups.get(topic)
        if group is None or not payload:
            return
        group.offer_at = math.inf
        if group.unechoed:
            group.unechoed = None if payload == group.unechoed else group.unechoed
            return
        try:
            beat = _read_beat(payload)
            self._command(beat)
        except (RefusedError, vol.Invalid) as error:
            _LOG.warning("Cannot follow %s: %s", topic, error)
            return
        group.beat = beat
        self._follow(topic, now)

    def update(self, now: float, *, lights_changed: bool) -> None:
        if not self._groups:
            return
        offset = self._offset()
        stepped = abs(offset - self._to_wall) > _CLOCK_STEP_S
        self._to_wall = offset if stepped else self._to_wall
        for topic, group in self._groups.items():
            leader = self._leader(group) if lights_changed else None
            if now >= group.offer_at:  # the broker has no message for the group
                group.offer_at = math.inf
                running = (m for m, seen in group.members.items() if seen["effect"] != "off")
                leader = leader or next(running, None)
            if leader:
                self._lead(topic, leader)
            if leader or lights_changed or stepped:
                self._follow(topic, now)

    def _offset(self) -> float:
        # A thread switch between the two readings would look like a step, so the best one counts.
        return max(self._wall_clock() - time.monotonic() for _ in range(3))

    def _shared(self, light_id: str) -> Json:
        key = self._controller.layout.lights[light_id].keys[0]
        look = self._controller.states.looks[key]
        state = state_payload(Summary(look), white=False)
        # With no effect there is nothing to keep in step, and each shows its own colour.
        shared = {key: value for key, value in state.items() if key not in _OWN_KEYS}
        return shared if look.effect else {"effect": state["effect"]}

    def _motion(self, light_id: str) -> Motion:
        return self._controller.states.motions[self._controller.layout.lights[light_id].keys[0]]

    def _leader(self, group: _Group) -> str | None:
        """A member that was told something new, or has started an effect that runs once."""
        for light_id, seen in group.members.items():
            effect = self._controller.catalog.effects.get(seen["effect"])
            restarted = effect and effect.own_duration_s and self._motion(light_id).seed is None
            if self._shared(light_id) != seen or (restarted and group.beat):
                return light_id
        return None

    def _lead(self, topic: str, light_id: str) -> None:
        group, motion = self._groups[topic], self._motion(light_id)
        beat = _Beat(self._shared(light_id), motion.started + self._to_wall, motion.phase_at_start)
        group.beat, group.unechoed = beat, encode({"from": TOKEN, **vars(beat)})
        self._publish(topic, group.unechoed)

    def _follow(self, topic: str, now: float) -> None:
        controller, group = self._controller, self._groups[topic]
        if group.beat is None:
            return
        try:
            command = self._command(group.beat)
        except RefusedError:  # a reload has taken the effect away
            group.beat = None
            return
        rate = speed_rate(command.changes.get("speed", 128))
        started = group.beat.started - self._to_wall
        motion = Motion(started, rate, group.beat.phase_at_start, seed_of(topic))
        for light_id in group.members:
            light = controller.layout.lights[light_id]
            looks, first = controller.states.after(light, command), light.keys[0]
            if looks[first] != controller.states.looks[first]:
                controller.set_looks(looks, None, now, motion=motion)
            elif command.changes.get("effect") and self._motion(light_id) != motion:
                # Only its clock is off, so segments that have taken over their part keep it.
                keys = [first] if light.is_strip else light.keys
                same = {key: controller.states.looks[key] for key in keys}
                controller.set_looks(same, None, now, motion=motion)
            group.members[light_id] = self._shared(light_id)

    def _command(self, beat: _Beat) -> Command:
        catalog = self._controller.catalog
        command = parse_command({k: v for k, v in beat.look.items() if k not in _OWN_KEYS}, catalog)
        if command.look is not None:
            catalog.effect(command.look)  # raises, naming the nearest
        return Command(command.changes)


def _read_beat(payload: bytes) -> _Beat:
    data = decode(as_text(payload, MAX_COMMAND_BYTES))
    if not isinstance(data, dict) or not isinstance(data.get("look"), dict):
        raise vol.Invalid("its message has no look")
    return _Beat(data["look"], _BIG(data.get("started")), _BIG(data.get("phase_at_start")))
