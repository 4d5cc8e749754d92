"""`pixelbridge forget`: removes a bridge's retained topics from the broker."""

import argparse
import json
import queue
import secrets
import time
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from functools import partial
from pathlib import Path

import voluptuous as vol

from pixelbridge.board import detect
from pixelbridge.common.errors import PixelbridgeError
from pixelbridge.config.model import MqttConfig
from pixelbridge.install.accounts import load_for_caller, with_stored_strips
from pixelbridge.mqtt import failures
from pixelbridge.mqtt.client import Connection, publish_once
from pixelbridge.mqtt.topics import ONLINE, Topics
from pixelbridge.values import identifier, quoted

_PATIENCE_S = 4.0
_QUIET_S = 0.15


def _bridge_id(word: str) -> str:
    try:
        return identifier(word)
    except vol.Invalid as error:
        raise argparse.ArgumentTypeError(error.msg) from None


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("config", type=Path, metavar="CONFIG", help="names the broker and the id")
    parser.add_argument("--id", type=_bridge_id, help="another bridge's id, such as an old one")


def main(args: argparse.Namespace) -> int:
    config = with_stored_strips(load_for_caller(args.config), detect())
    topics = Topics(args.id or config.id, config.mqtt.discovery_prefix)
    lights = [light.id for strip in config.strips for light in strip.lights]
    with closing(_Session(config.mqtt, topics, lights)) as session:
        found = session.retained()
        says_online = found.get(topics.own("status")) == ONLINE
        if says_online and session.bridge_answers():
            raise PixelbridgeError(
                f'Bridge "{topics.bridge_id}" is online, and would publish its topics again. '
                "Stop it first."
            )
        removed: set[str] = set()
        # A broker may cut a long replay short, so it is asked until nothing new comes.
        while new := found.keys() - removed:
            session.clear(new)
            removed |= new
            found = session.retained()
    if found:
        raise PixelbridgeError(
            f"The broker kept {', '.join(map(quoted, sorted(found)))}. "
            "Run this with a login that may write there."
        )
    print(f'Removed {len(removed)} retained topics of "{topics.bridge_id}".')
    if says_online:
        print(
            "If it lost power just now, its last will is yet to come: run this again in a minute."
        )
    return 0


def _lights_in(info: bytes) -> list[str]:
    try:
        strips = json.loads(info)["strips"]
        return [identifier(light["id"]) for each in strips for light in (each, *each["segments"])]
    except (ValueError, LookupError, TypeError, RecursionError, vol.Invalid):
        return []


class _Session:
    def __init__(self, config: MqttConfig, topics: Topics, light_ids: Iterable[str]) -> None:
        self._topics = topics
        self._light_ids = set(light_ids)
        self._messages: queue.SimpleQueue[tuple[str, bytes, bool]] = queue.SimpleQueue()
        self.connection = Connection(config, on_message=lambda *got: self._messages.put(got))
        self.connection.connect()

    def retained(self) -> dict[str, bytes]:
        """Topics are also asked for by name, as RabbitMQ replays nothing to a wildcard."""
        topics, limits = self._topics, self.connection.limits
        wildcards = [topics.own("#"), topics.discovery("+")] if limits.has_wildcards else []
        names = ("info", "status", "audio", "integration", "presence", "response/telemetry/get")
        found = self._replayed([*wildcards, *map(topics.own, names)])
        self._light_ids.update(_lights_in(found.get(topics.own("info"), b"")))
        kinds = (topics.state, topics.command, topics.discovered_state, topics.discovery)
        named = {topic_of(light_id) for light_id in self._light_ids for topic_of in kinds}
        return found | self._replayed(named - found.keys())

    def clear(self, topics: Iterable[str]) -> None:
        for topic in topics:
            self.connection.publish(topic, b"", retain=True)
        self._replayed([])  # on aedes, a subscription sent right behind would still find them

    def _replayed(self, filters: Iterable[str]) -> dict[str, bytes]:
        """A broker replays what it holds on subscribing, so it comes before our marker.

        aedes replays one topic at a time and lets the marker pass, so a silence must follow too.
        """
        self.connection.subscribe(filters)
        marker = self._topics.own("presence"), secrets.token_hex(8).encode()
        found: dict[str, bytes] = {}
        # ioBroker gives no client its own messages back.
        for send in self.connection.publish, partial(publish_once, self.connection.settled_config):
            send(*marker)
            for topic, payload, is_replay in self._arriving():
                if (topic, payload) == marker:
                    return found | dict(self._late_replays())
                if is_replay and payload:
                    found[topic] = payload
        raise failures.denied(self.connection.config, marker[0])

    def _late_replays(self) -> Iterator[tuple[str, bytes]]:
        deadline = time.monotonic() + _QUIET_S
        with suppress(queue.Empty):
            while (left_s := deadline - time.monotonic()) > 0:
                topic, payload, is_replay = self._messages.get(timeout=left_s)
                if is_replay and payload:
                    deadline = time.monotonic() + _QUIET_S
                    yield topic, payload

    def bridge_answers(self) -> bool:
        """A broker that was restored from disk says `online` of a bridge that is long gone."""
        self.connection.publish(self._topics.own("request/telemetry/get"), b"{}")
        answer = self._topics.own("response/telemetry/get")
        return any(topic == answer and not is_replay for topic, _, is_replay in self._arriving())

    def close(self) -> None:
        self.connection.close()

    def _arriving(self) -> Iterator[tuple[str, bytes, bool]]:
        deadline = time.monotonic() + _PATIENCE_S
        with suppress(queue.Empty):
            while True:
                yield self._messages.get(timeout=max(deadline - time.monotonic(), 0))
