"""The sink of a strip whose output is closed for the moment, so that it can be tried out."""

from pixelbridge.outputs.base import Levels
from pixelbridge.render.pipeline import FrameSink


class Standby:
    """It drops every frame."""

    def __init__(self, closing: FrameSink) -> None:
        self._closing = closing
        self.wakes_when_latched = self.wakes_when_free = False
        self.frame_time_s = self.free_at = 0.0
        self.frames_sent = closing.frames_sent
        self.failure = closing.failure

    @property
    def is_ready(self) -> bool:
        return True

    @property
    def held_ma(self) -> float:
        return self._closing.held_ma

    def submit(self, levels: Levels, lit_ma: float) -> None:
        pass

    def pause_until(self, moment: float) -> None:
        pass

    def close(self) -> None:
        pass
