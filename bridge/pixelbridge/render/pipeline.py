"""One strip's way from its stage to its output, and the clock that paces it."""

import math
from dataclasses import dataclass, field
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from pixelbridge.config.model import StripConfig
from pixelbridge.outputs.base import Levels
from pixelbridge.render.colour import Drive
from pixelbridge.render.dither import TEMPORAL_MIN_FPS
from pixelbridge.render.meter import Meter
from pixelbridge.render.power import Limited, Limiter
from pixelbridge.render.stage import Stage

_LATELY_S = 10.0


class FrameSink(Protocol):
    """What rendering needs of a `Sender`."""

    wakes_when_latched: bool
    frame_time_s: float
    frames_sent: int
    failure: str | None

    @property
    def is_ready(self) -> bool: ...
    @property
    def held_ma(self) -> float: ...
    def submit(self, levels: Levels, lit_ma: float) -> None: ...
    def pause_until(self, moment: float) -> None: ...
    def close(self) -> None: ...


@dataclass(eq=False)
class Pipeline:
    strip: StripConfig
    stage: Stage
    limiter: Limiter
    sink: FrameSink
    meter: Meter
    is_powered: bool = True
    frame: Drive = field(init=False)
    sent: Limited = field(init=False)
    _next_at: float = 0.0
    _last_at: float = -math.inf
    _limited_at: float = -math.inf

    def __post_init__(self) -> None:
        self.frame = np.zeros((self.strip.pixels, self.strip.chip.channels), np.float32)
        self.sent = Limited(self.frame.astype(np.uint8), 0.0, 1.0)

    @property
    def next_frame_at(self) -> float:
        """While a frame waits for the wire there is no next: the sender wakes the loop."""
        if self.stage.is_stale:
            return 0.0
        return self._next_at if self.stage.is_moving and self.sink.is_ready else math.inf

    @property
    def is_limiting(self) -> bool:
        return self.sent.scale < 1

    def limited_lately(self, now: float) -> bool:
        """An effect may be limited only at its peaks, which counts as all along."""
        return self.is_limiting or (self.stage.is_lively and now - self._limited_at < _LATELY_S)

    def compose(self, now: float) -> None:
        self.frame = self.stage.compose(now)
        period = 1 / self.strip.max_fps
        on_time = self._next_at <= now < self._next_at + period
        self._next_at = (self._next_at if on_time else now) + period
        # Judged by the frames really made, so a slow board never dithers into a flicker.
        slowest_s = max(now - self._last_at, period, self.sink.frame_time_s)
        if self.stage.is_moving and slowest_s <= 1 / TEMPORAL_MIN_FPS:
            self.limiter.dither.alternate()
        self._last_at = now

    def send(self, now: float, supply_room_ma: float = math.inf) -> None:
        self.sent = self.limiter.limit(self.frame, supply_room_ma, hold=self.stage.is_lively)
        self.sink.submit(self.sent.levels, self.sent.lit_ma)
        if self.is_limiting:
            self._limited_at = now
        self.measure(now)

    def measure(self, now: float) -> None:
        is_live = self.is_powered and self.sink.failure is None
        current_ma = self.sent.lit_ma + self.limiter.idle_ma if is_live else 0.0
        self.meter.record(now, current_ma, self.strip.chip.supply_v)

    def as_srgb(self) -> NDArray[np.uint8]:
        shown = self.frame * np.float32(self.sent.scale)
        return self.stage.painters.colour.as_srgb(shown, self.stage.screen_tint())
