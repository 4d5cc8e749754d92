"""Gathers a stream's packets into frames for one light."""

import math
from collections.abc import Callable
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from pixelbridge.config.model import StreamConfig
from pixelbridge.lights.overlays import StreamFrame

# Given a frame and when it times out, or no frame when the stream ends.
Deliver = Callable[[StreamFrame | None, float], None]

_STRAGGLER_S = 0.005  # how long a frame waits for packets that may never come


class MalformedError(Exception):
    """A packet that its protocol does not allow."""


class Feed:
    """Used by its listener's thread alone, but for `pixels`, which the render thread sets."""

    def __init__(self, config: StreamConfig, deliver: Deliver) -> None:
        self.config = config
        self.pixels = 0
        self.packets = self.malformed = self.refused = 0
        self.show_at = math.inf
        self._deliver = deliver
        self._levels = np.zeros((0, 3), np.uint8)
        self._until = 0.0

    def is_live(self, now: float) -> bool:
        return now < self._until

    def canvas(self, channels: int, now: float) -> NDArray[np.uint8]:
        """The frame being gathered. A new stream starts from dark."""
        shape = self.pixels, channels
        if self._levels.shape != shape or not self.is_live(now):
            self._levels = np.zeros(shape, np.uint8)
        self._until = max(self._until, now + self.config.timeout_s)
        return self._levels

    def write(self, offset: int, data: bytes, channels: int, now: float) -> None:
        """`offset` is in bytes. What lies past the end of the light is dropped."""
        room = self.canvas(channels, now).reshape(-1)[offset : offset + len(data)]
        room[:] = np.frombuffer(data, np.uint8, len(room))

    def show(self, now: float, timeout_s: float | None = None) -> None:
        self.show_at = math.inf
        self._until = now + (timeout_s or self.config.timeout_s)
        self._deliver(StreamFrame(self.config.protocol, self._levels.copy()), self._until)

    def write_universe(self, universe: int, data: bytes, now: float) -> None:
        """Shows the frame at the light's last universe, or soon if the sender skips that."""
        channels = 4 if self.config.rgbw else 3
        size = 512 // channels * channels
        self.write((universe - self.config.universe) * size, data[:size], channels, now)
        if universe == self.universes[-1]:
            self.show(now)
        else:
            self.show_at = min(self.show_at, now + _STRAGGLER_S)

    @property
    def universes(self) -> range:
        count = math.ceil(max(self.pixels, 1) / (128 if self.config.rgbw else 170))
        return range(self.config.universe, self.config.universe + count)

    def end(self) -> None:
        self.show_at, self._until = math.inf, 0.0
        self._deliver(None, 0.0)


class Decoder(Protocol):
    def __init__(self, feed: Feed) -> None: ...

    def take(self, packet: bytes, now: float) -> None:
        """Raises `MalformedError`. A sound packet that holds no pixels for us is passed over."""
