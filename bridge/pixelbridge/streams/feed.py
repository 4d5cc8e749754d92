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

UNIVERSE_SLOTS = 512
_STRAGGLER_S = 0.005  # how long a frame waits for packets that may never come


class MalformedError(Exception):
    """A packet that its protocol does not allow."""


class Feed:
    """Used by its listener's thread alone, but for `pixels`, which the render thread sets."""

    def __init__(self, config: StreamConfig, deliver: Deliver) -> None:
        self.config = config
        self.timeout_s = config.timeout_s
        self.pixels = 0
        self.packets = self.malformed = self.refused = 0
        self.show_at = math.inf
        self._deliver = deliver
        self._levels = np.zeros((0, 3), np.uint8)
        self._until = -math.inf
        self._last_offset = 0
        self._slot_channels = 4 if config.rgbw else 3
        self._universe_pixels = UNIVERSE_SLOTS // self._slot_channels

    @property
    def universes(self) -> range:
        count = math.ceil(self.pixels / self._universe_pixels)
        return range(self.config.universe, self.config.universe + count)

    def is_live(self, now: float) -> bool:
        return now < self._until

    def canvas(self, channels: int, now: float) -> NDArray[np.uint8]:
        """The frame being gathered. A new stream starts from dark."""
        shape = self.pixels, channels
        if self._levels.shape != shape or not self.is_live(now):
            self._levels = np.zeros(shape, np.uint8)
        self._until = now + self.timeout_s
        return self._levels

    def write(self, offset: int, data: bytes, channels: int, now: float) -> None:
        """`offset` is in bytes. What lies past the end of the light is dropped."""
        room = self.canvas(channels, now).reshape(-1)[offset : offset + len(data)]
        room[:] = np.frombuffer(data, np.uint8, len(room))

    def gather(self, offset: int, data: bytes, channels: int, now: float) -> None:
        """Writes a piece of a frame whose end the sender does not mark.

        The frame is shown when it reaches the end of the light, starts over, or falls silent.
        """
        if offset >= self.pixels * channels:
            return
        if self.show_at < math.inf and offset <= self._last_offset:
            self.show()
        self._last_offset = offset
        self.write(offset, data, channels, now)
        if offset + len(data) >= self._levels.size:
            self.show()
        else:
            self.show_at = now + _STRAGGLER_S

    def gather_universe(self, universe: int, slots: bytes, now: float) -> None:
        if universe in self.universes:
            size = self._universe_pixels * self._slot_channels
            offset = (universe - self.config.universe) * size
            self.gather(offset, slots[:size], self._slot_channels, now)

    def show(self) -> None:
        self.show_at = math.inf
        self._deliver(StreamFrame(self.config.protocol, self._levels.copy()), self._until)

    def end(self) -> None:
        self.show_at, self._until = math.inf, -math.inf
        self._deliver(None, 0.0)


class Decoder(Protocol):
    def __init__(self, feed: Feed) -> None: ...

    def take(self, packet: bytes, now: float) -> None:
        """Raises `MalformedError`. A sound packet that holds no pixels for us is passed over."""
