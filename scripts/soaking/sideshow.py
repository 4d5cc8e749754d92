"""A playlist, a sync group and a stream, which must all be running again after each fault."""

import socket
import struct
import threading
from collections.abc import Callable

from scripts.devkit.process import LOOPBACK

from .model import Action, Json, Pixel

PLAYED, STREAMED, SYNCED = "porch", "tv", "gate"  # the last is on a second bridge
LOOKS: dict[str, Pixel] = {"red": (255, 0, 0), "blue": (0, 0, 255)}
PIXELS = 3

_STEP_S = 0.4
_STREAM_GAP_S = 0.1
_DDP_HEADER = struct.pack(">BBBBIH", 0x41, 0, 0x0B, 1, 0, 3 * PIXELS)


class Sideshow:
    def __init__(self) -> None:
        self._socket = socket.socket(socket.AF_INET, socket.SOCK_DGRAM)
        with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as probe:
            probe.bind((LOOPBACK, 0))
            self.port: int = probe.getsockname()[1]
        self._sent: Pixel = (1, 0, 0)
        self._shared: set[Pixel] = set()
        self._done = threading.Event()
        self._sender = threading.Thread(target=self._stream, daemon=True)
        self._sender.start()

    def close(self) -> None:
        self._done.set()
        self._sender.join()
        self._socket.close()

    def expect_anew(self, number: int) -> None:
        self._sent, self._shared = (1 + number % 255, number // 255 % 256, 7), set()

    def is_running(self, shown: Callable[[str], list[Pixel]]) -> bool:
        """True once both bridges have shown every step together, and the stream's last colour."""
        played = shown(PLAYED)
        if played and played == shown(SYNCED):
            self._shared.update(played)
        return self._shared >= {*LOOKS.values()} and shown(STREAMED) == [self._sent] * PIXELS

    def _stream(self) -> None:
        while not self._done.wait(_STREAM_GAP_S):
            self._socket.sendto(_DDP_HEADER + bytes(self._sent) * PIXELS, (LOOPBACK, self.port))


def opening() -> list[Action]:
    """A Blink between two equal colours is an effect, which the group shares, and is plain."""
    actions = [Action("set", {"state": "ON"}, STREAMED)]
    for name, color in LOOKS.items():
        look: Json = {"state": "ON", "effect": "Blink", "colors": [color, color]}
        actions.append(Action("set", look, PLAYED))
        actions.append(Action("look/save", {"name": name, "lights": [PLAYED]}))
    steps = [{"look": name, "duration": _STEP_S, "transition": 0} for name in LOOKS]
    actions.append(Action("playlist/save", {"name": "show", "steps": steps}))
    return [*actions, Action("playlist/start", {"playlist": "show"})]
