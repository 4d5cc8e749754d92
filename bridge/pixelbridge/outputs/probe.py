"""Lights single bytes of a strip whose channel order and length are not yet known."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from pixelbridge.board import Board
from pixelbridge.chips.library import with_overrides
from pixelbridge.config.model import StripConfig
from pixelbridge.outputs import open_output
from pixelbridge.outputs.base import Output

_DIM_LEVEL = 32


class Probe:
    def __init__(self, strip: StripConfig, board: Board, room_ma: float) -> None:
        """`room_ma` is the most that a pattern may draw above the idle current."""
        self._strip = strip
        self._board = board
        self._room_ma = room_ma
        self._output: Output | None = None
        self._shape = (strip.pixels, strip.chip.channels)

    def show(self, channels: int, lit_bytes: Sequence[int]) -> None:
        """Sends a frame that is dark but for these bytes, counted as they go down the wire."""
        # A frame never gets shorter, or it would leave the last pattern lit beyond its end.
        shape = max(self._shape[0], max(lit_bytes) // channels + 1), channels
        if self._output is None or shape != self._shape:
            self.close()
            chip = with_overrides(self._strip.chip, {"order": "RGBW"[:channels]})
            strip = replace(self._strip, chip=chip, pixels=shape[0])
            self._output, self._shape = open_output(strip, self._board), shape
        full_ma = len(lit_bytes) * max(self._strip.chip.channel_ma)
        levels = np.zeros(shape, np.uint8)
        levels.flat[list(lit_bytes)] = min(_DIM_LEVEL, int(255 * self._room_ma / full_ma))
        self._output.send(levels)

    def close(self) -> None:
        """Leaves the strip dark."""
        output, self._output = self._output, None
        if output is not None:
            try:
                output.send(np.zeros(self._shape, np.uint8))
            finally:
                output.close()
