"""A DDP controller on loopback, and a person who answers the probe's questions."""

import json
import socket

from pixelbridge.lights.library import Library
from pixelbridge.lights.state import Snapshot
from pixelbridge.storage.backup import Backup, encode_backup
from tests.bridge.outputs.far_side import address_of, waiting_packets
from tests.support.broker import wait_for

CHIP = {"chip": "ws2812e"}
VIRTUAL = CHIP | {"driver": "virtual"}
_BRIDGE = {"id": "old", "name": "Old", "version": "0.1.0"}
_EMPTY = Backup(_BRIDGE, "2026-01-01T00:00:00Z", Library(), Snapshot(), {}, Library(), ())
EMPTY_BACKUP = json.loads(json.dumps(encode_backup(_EMPTY)))


class Controller:
    def __init__(self):
        self._socket = socket.socket(type=socket.SOCK_DGRAM)
        self._socket.bind(("127.0.0.1", 0))
        self.keys = CHIP | {"driver": "ddp"} | address_of(self._socket)
        self.frames = []

    def pixels(self):
        for packet in waiting_packets(self._socket):
            self.frames.append([tuple(packet[at : at + 3]) for at in range(10, len(packet), 3)])
        return self.frames[-1] if self.frames else None

    def wait_for(self, expected):
        try:
            wait_for(lambda: self.pixels() == expected, "the pixels")
        except TimeoutError:
            raise AssertionError(f"The controller shows {self.pixels()}") from None

    def close(self):
        self._socket.close()


def ok(answer):
    assert answer["status"] == "ok", answer
    return answer


def seen(question, levels, order, pixels):
    """The answer for a strip of that order and length, which was sent these levels in turn."""
    size = len(order)
    strip = [levels[at : at + size] for at in range(0, min(len(levels), pixels * size), size)]
    if question["id"] == "length":
        lit = [number for number, pixel in enumerate(strip, 1) if any(pixel)]
        return "nothing" if not lit else "last" if lit == [pixels] else "more"
    colours = {"".join(c for c, level in zip(order, p, strict=False) if level) for p in strip[:8]}
    names = {"R": "red", "G": "green", "B": "blue", "W": "white", "": "nothing"}
    return names.get(colours.pop(), "mixed") if len(colours) == 1 else "mixed"


def answer_all(watcher, keys, look):
    """`look` answers a question. Returns the last answer of the bridge."""
    answers = []
    while "question" in (step := ok(watcher.ask("strip/probe", **keys, answers=answers))):
        answers.append(look(step["question"]))
    return step
