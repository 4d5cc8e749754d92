"""Lights single channels of a strip whose channel order and length are not yet known."""

import threading
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from pixelbridge.board import Board
from pixelbridge.chips.profile import CHANNEL_LETTERS
from pixelbridge.common.errors import HardwareError, PixelbridgeError
from pixelbridge.common.messages import tr
from pixelbridge.config.drivers import REMOTE_DRIVERS
from pixelbridge.config.model import StripConfig
from pixelbridge.outputs import open_output
from pixelbridge.outputs.base import Levels, Output
from pixelbridge.outputs.questions import PATTERN_CHANNELS

_DIM_LEVEL = 32  # of 255
_MOST_LIT = PATTERN_CHANNELS // 3
RESEND_S = 0.5


class Probe:
    def __init__(self, strip: StripConfig, board: Board, room_ma: float) -> None:
        """`room_ma` is the most that a pattern may draw above the idle current."""
        self._strip = strip
        self._board = board
        self._room_ma = room_ma
        self._output: Output | None = None
        self._resender: _Resender | None = None
        self._shape = (strip.pixels, strip.chip.channels)

    @property
    def most_ma(self) -> float:
        """The most that a pattern of a question draws."""
        return min(self._room_ma, _MOST_LIT * max(self._strip.chip.channel_ma) * _DIM_LEVEL / 255)

    def shape_for(self, channels: int, lit: Sequence[int]) -> tuple[int, int]:
        """The pixels and channels of the frame that shows a pattern."""
        # A frame never gets shorter, or it would leave the last pattern lit beyond its end.
        return max(self._shape[0], max(lit) // channels + 1), channels

    def open(self, shape: tuple[int, int]) -> Output:
        """For frames of that shape, all of which `close` then darkens."""
        self._stop_resending()
        if self._output is None or shape != self._shape:
            self.close()
            chip = replace(self._strip.chip, order=f"{CHANNEL_LETTERS}X"[: shape[1]])
            strip = replace(self._strip, chip=chip, pixels=shape[0])
            self._output, self._shape = open_output(strip, self._board), shape
        return self._output

    def show(self, channels: int, lit: Sequence[int]) -> None:
        """Sends a frame that is dark but for these channels, counted as they go down the wire.

        A pixel is taken to have that many `channels`. A sixth cannot be lit.
        """
        level = self._level(len(lit))
        output = self.open(self.shape_for(channels, lit))
        levels = self._frame(lit, level)
        output.send(levels)
        if self._strip.driver in REMOTE_DRIVERS:
            self._resender = _Resender(output, levels)

    def close(self) -> None:
        """Leaves the strip dark."""
        self._stop_resending()
        output, self._output = self._output, None
        if output is not None:
            try:
                output.send(self._frame([], 0))
            finally:
                output.close()

    def _level(self, lit_count: int) -> int:
        chip = self._strip.chip
        share = self._room_ma / (lit_count * max(chip.channel_ma))
        level = min(_DIM_LEVEL, int(255 * share))
        if level == 0:
            raise PixelbridgeError(
                tr(
                    'The current limit of strip "{strip}" leaves too little to light a pattern. '
                    "Raise max_current_ma.",
                    strip=self._strip.id,
                )
            )
        # The low byte stays 0: a strip that has only 8 bits would show it as a level of its own.
        return level << 8 if chip.is_deep else level

    def _frame(self, lit: Sequence[int], level: int) -> Levels:
        kind = np.uint16 if self._strip.chip.is_deep else np.uint8
        on_wire = np.zeros(self._shape, kind)
        on_wire.flat[list(lit)] = level
        levels: Levels = np.ascontiguousarray(on_wire[:, : len(CHANNEL_LETTERS)])
        return levels

    def _stop_resending(self) -> None:
        if resender := self._resender:
            self._resender = None
            resender.stop()


class _Resender:
    """A controller drops a pattern that is not repeated, and misses one while it starts up."""

    def __init__(self, output: Output, levels: Levels) -> None:
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, args=(output, levels), daemon=True)
        self._thread.start()

    def stop(self) -> None:
        self._stopping.set()
        self._thread.join()

    def _run(self, output: Output, levels: Levels) -> None:
        with suppress(HardwareError):  # the next pattern meets it too, and reports it
            while not self._stopping.wait(RESEND_S):
                output.send(levels)
