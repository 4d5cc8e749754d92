"""`pixelbridge forget`: removes a bridge's retained topics from the broker."""

import argparse
import queue
import secrets
from pathlib import Path

import voluptuous as vol

from pixelbridge.config import load_config
from pixelbridge.errors import PixelbridgeError
from pixelbridge.mqtt import failures
from pixelbridge.mqtt.client import Connection
from pixelbridge.mqtt.topics import ONLINE, Topics
from pixelbridge.values import identifier

_PATIENCE_S = 5.0

Messages = queue.SimpleQueue[tuple[str, bytes, bool]]


def _bridge_id(word: str) -> str:
    try:
        return identifier(word)
    except vol.Invalid as error:
        raise argparse.ArgumentTypeError(error.msg) from None


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("config", type=Path, metavar="CONFIG", help="names the broker and the id")
    parser.add_argument("--id", type=_bridge_id, help="another bridge's id, such as an old one")


def main(args: argparse.Namespace) -> int:
    config = load_config(args.config)
    topics = Topics(args.id or config.id, config.mqtt.discovery_prefix)
    messages: Messages = queue.SimpleQueue()
    connection = Connection(config.mqtt, on_message=lambda *message: messages.put(message))
    connection.connect()
    try:
        found = _retained(connection, topics, messages)
        if found.get(topics.own("status")) == ONLINE:
            raise PixelbridgeError(
                f'Bridge "{topics.bridge_id}" is online, and would publish its topics again. '
                "Stop it first."
            )
        for topic in found:
            connection.publish(topic, b"", retain=True)
        if left := sorted(_retained(connection, topics, messages)):
            raise PixelbridgeError(
                f"The broker kept {', '.join(left)}. Run this with a login that may write there."
            )
    finally:
        connection.close()
    print(f'Removed {len(found)} retained topics of "{topics.bridge_id}".')
    return 0


def _retained(connection: Connection, topics: Topics, messages: Messages) -> dict[str, bytes]:
    """A broker replays what it holds on subscribing, so all of it comes before our own marker."""
    connection.subscribe([topics.own("#"), topics.discovery("+")])
    marker = topics.own("presence"), secrets.token_hex(8).encode()
    connection.publish(*marker)
    found: dict[str, bytes] = {}
    while True:
        try:
            topic, payload, is_replay = messages.get(timeout=_PATIENCE_S)
        except queue.Empty:
            raise failures.denied(connection.config, marker[0]) from None
        if (topic, payload) == marker:
            return found
        if is_replay:
            found[topic] = payload
