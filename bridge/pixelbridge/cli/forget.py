"""`pixelbridge forget`: removes a bridge's retained topics from the broker."""

import argparse
import queue
import secrets
import time
from collections.abc import Iterator
from contextlib import closing, suppress
from pathlib import Path

import voluptuous as vol

from pixelbridge.common.errors import PixelbridgeError
from pixelbridge.config.model import MqttConfig
from pixelbridge.install.accounts import load_for_caller
from pixelbridge.mqtt import failures
from pixelbridge.mqtt.client import Connection
from pixelbridge.mqtt.topics import ONLINE, Topics
from pixelbridge.values import identifier, quoted

_PATIENCE_S = 4.0


def _bridge_id(word: str) -> str:
    try:
        return identifier(word)
    except vol.Invalid as error:
        raise argparse.ArgumentTypeError(error.msg) from None


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("config", type=Path, metavar="CONFIG", help="names the broker and the id")
    parser.add_argument("--id", type=_bridge_id, help="another bridge's id, such as an old one")


def main(args: argparse.Namespace) -> int:
    config = load_for_caller(args.config)
    topics = Topics(args.id or config.id, config.mqtt.discovery_prefix)
    with closing(_Session(config.mqtt, topics)) as session:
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
            for topic in new:
                session.connection.publish(topic, b"", retain=True)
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


class _Session:
    def __init__(self, config: MqttConfig, topics: Topics) -> None:
        self._topics = topics
        self._messages: queue.SimpleQueue[tuple[str, bytes, bool]] = queue.SimpleQueue()
        self.connection = Connection(config, on_message=lambda *got: self._messages.put(got))
        self.connection.connect()

    def retained(self) -> dict[str, bytes]:
        """A broker replays what it holds on subscribing, so all of it comes before our marker."""
        self.connection.subscribe([self._topics.own("#"), self._topics.discovery("+")])
        marker = self._topics.own("presence"), secrets.token_hex(8).encode()
        self.connection.publish(*marker)
        found: dict[str, bytes] = {}
        for topic, payload, is_replay in self._arriving():
            if (topic, payload) == marker:
                return found
            if is_replay:
                found[topic] = payload
        raise failures.denied(self.connection.config, marker[0])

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
