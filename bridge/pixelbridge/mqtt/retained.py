"""Keeps the broker's retained topics the same as the bridge."""

import math
from collections.abc import Sequence

from pixelbridge.api.describe import info, light_states
from pixelbridge.api.payloads import encode
from pixelbridge.board.finding import Finding
from pixelbridge.control.changes import Changes
from pixelbridge.control.engine import Engine
from pixelbridge.mqtt.client import Connection
from pixelbridge.mqtt.discovery import discovery_payload
from pixelbridge.mqtt.topics import Topics

_GAP_S = 0.05  # a flood of commands is answered with its latest state, this often


class Retained:
    def __init__(
        self, engine: Engine, connection: Connection, topics: Topics, board: str | None
    ) -> None:
        self._engine = engine
        self._connection = connection
        self._topics = topics
        self._board = board
        self._published: dict[str, bytes] = {}
        self._behind = Changes()
        self._published_at = -math.inf
        self.findings: Sequence[Finding] = ()
        self.is_claimed = False  # by the integration, whose lights discovery would double

    @property
    def next_due(self) -> float:
        behind = self._behind
        return (
            self._published_at + _GAP_S
            if behind.info or behind.lights or behind.commanded
            else math.inf
        )

    def note(self, changes: Changes) -> None:
        self._behind.lights |= changes.lights
        self._behind.commanded |= changes.commanded
        self._behind.info |= changes.info

    def found(self, topic: str) -> None:
        """A topic of ours that the broker holds. It is cleared unless it is still wanted."""
        self._published.setdefault(topic, b"")
        self._behind.info = True

    def start_over(self) -> None:
        """The broker may have lost everything, or hold what another bridge wrote."""
        self._published = dict.fromkeys(self._published, b"")
        self.note(Changes(lights=set(self._engine.layout.lights), info=True))

    def postpone(self, now: float) -> None:
        self._published_at = now

    def publish(self, now: float) -> None:
        behind, self._behind = self._behind, Changes()
        self._published_at = now
        lights = self._engine.layout.lights
        if behind.info:
            self._describe()
        for light_id in behind.commanded & lights.keys():
            self._published[self._topics.state(light_id)] = b""
        for light_id, state in light_states(self._engine, behind.lights | behind.commanded):
            self._put(self._topics.state(light_id), encode(state))

    def _describe(self) -> None:
        engine, topics = self._engine, self._topics
        lights = engine.layout.lights
        wanted = {topics.own("info"): encode(info(engine, self._board, self.findings))}
        if engine.config.mqtt.discovery and not self.is_claimed:
            for light in lights.values():
                wanted[topics.discovery(light.id)] = encode(
                    discovery_payload(engine, light, topics)
                )
        for topic, payload in wanted.items():
            self._put(topic, payload)
        for topic in self._published.keys() - wanted.keys() - set(map(topics.state, lights)):
            del self._published[topic]
            self._connection.publish(topic, b"", retain=True)

    def _put(self, topic: str, payload: bytes) -> None:
        if self._published.get(topic) != payload:
            self._published[topic] = payload
            self._connection.publish(topic, payload, retain=True)
