"""Keeps the broker's retained topics the same as the bridge."""

import logging
import math
from collections.abc import Sequence

from pixelbridge.api.describe import audio_state, info, light_states
from pixelbridge.api.payloads import Json, encode
from pixelbridge.board.finding import Finding
from pixelbridge.control.changes import Changes
from pixelbridge.control.engine import Engine
from pixelbridge.lights.layout import Light
from pixelbridge.mqtt.client import Connection
from pixelbridge.mqtt.discovery import discovered_state, discovery_payload, offered_effects
from pixelbridge.mqtt.fitting import shorter_infos
from pixelbridge.mqtt.topics import Topics

_LOG = logging.getLogger(__name__)

_GAP_S = 0.05  # a flood of commands is answered with its latest state, this often
_MOST_ADDED_EFFECTS = 32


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
        self._added_effects: dict[str, list[str]] = {}  # by light
        self._logged: set[tuple[str, str]] = set()
        self.findings: Sequence[Finding] = ()
        self.is_claimed = False  # by the integration, whose lights discovery would double

    @property
    def next_due(self) -> float:
        behind = self._behind
        return (
            self._published_at + _GAP_S
            if behind.info or behind.audio or behind.lights or behind.commanded
            else math.inf
        )

    @property
    def sample_topic(self) -> str:
        """It stands for all of standard discovery, as RabbitMQ replays nothing to a wildcard."""
        config = self._engine.config
        return self._topics.discovery(config.strips[0].id if config.strips else config.id)

    def note(self, changes: Changes) -> None:
        self._behind.lights |= changes.lights
        self._behind.commanded |= changes.commanded
        self._behind.info |= changes.info
        self._behind.audio |= changes.audio

    def found(self, topic: str) -> None:
        """A topic of ours that the broker holds. It is cleared unless it is still wanted."""
        self._published.setdefault(topic, b"")
        if topic == self.sample_topic:
            for light_id in self._engine.layout.lights:
                self._published.setdefault(self._topics.discovery(light_id), b"")
                self._published.setdefault(self._topics.discovered_state(light_id), b"")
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
        lights, topics = self._engine.layout.lights, self._topics
        if behind.info:
            self._describe()
            if self._is_discoverable:  # which it may just have become
                behind.lights |= lights.keys()
        if (behind.info or behind.audio) and (audio := audio_state(self._engine)):
            self._put(topics.own("audio"), encode(audio))
        for light_id, state in light_states(self._engine, behind.lights | behind.commanded):
            is_owed = light_id in behind.commanded
            self._put(topics.state(light_id), encode(state), even_if_same=is_owed)
            if self._is_discoverable:
                self._tell_discovered(lights[light_id], state, is_owed)

    @property
    def _is_discoverable(self) -> bool:
        return self._engine.config.mqtt.discovery and not self.is_claimed

    def _describe(self) -> None:
        lights, topics = self._engine.layout.lights, self._topics
        if payload := self._fitting_info():
            self._put(topics.own("info"), payload)
        wanted = {topics.own("info"), *map(topics.state, lights)}
        if self._engine.config.audio:
            wanted.add(topics.own("audio"))
        self._added_effects = {k: v for k, v in self._added_effects.items() if k in lights}
        if self._is_discoverable:
            wanted.update(map(topics.discovery, lights), map(topics.discovered_state, lights))
            for light in lights.values():
                self._describe_discovered(light)
        # A discovered light goes before its state, as its reader cannot parse an empty one.
        for topic in sorted(self._published.keys() - wanted, key=lambda t: t.endswith("/state")):
            del self._published[topic]
            self._connection.publish(topic, b"", retain=True)

    def _fitting_info(self) -> bytes | None:
        """`info` within the broker's packet limit, with findings about the broker added."""
        connection, topic = self._connection, self._topics.own("info")
        limits = connection.limits

        def described(*more: Finding) -> Json:
            self._engine.findings = [*self.findings, *limits.findings, *more]
            return info(self._engine, self._board, self._engine.findings)

        whole = encode(described())
        if connection.fits(topic, whole):
            self._log(limits.findings)
            return whole
        shorter = shorter_infos(described(limits.too_small_for_info(len(whole), is_shortened=True)))
        found = next((each for each in map(encode, shorter) if connection.fits(topic, each)), None)
        finding = limits.too_small_for_info(len(whole), is_shortened=found is not None)
        self._log([*limits.findings, finding])
        return found

    def _log(self, findings: Sequence[Finding]) -> None:
        for finding in findings:
            if (finding.id, finding.severity) not in self._logged:
                level = logging.ERROR if finding.severity == "error" else logging.WARNING
                _LOG.log(level, "%s %s", finding.message, finding.fix)
        self._logged = {(finding.id, finding.severity) for finding in findings}

    def _describe_discovered(self, light: Light) -> None:
        added = self._added_effects.get(light.id, ())
        payload = discovery_payload(self._engine, light, self._topics, added)
        self._put(self._topics.discovery(light.id), encode(payload))

    def _tell_discovered(self, light: Light, state: Json, is_owed: bool) -> None:
        # openHAB drops a state whose effect is not in the list, such as Mixed.
        added, effect = self._added_effects.get(light.id, []), state["effect"]
        if effect not in added and effect not in offered_effects(self._engine, light):
            self._added_effects[light.id] = [*added, effect][-_MOST_ADDED_EFFECTS:]
            self._describe_discovered(light)
        payload = encode(discovered_state(self._engine, light, state))
        self._put(self._topics.discovered_state(light.id), payload, even_if_same=is_owed)

    def _put(self, topic: str, payload: bytes, *, even_if_same: bool = False) -> None:
        if even_if_same or self._published.get(topic) != payload:
            self._published[topic] = payload
            self._connection.publish(topic, payload, retain=True)
