"""Switches a supply off while its strips are dark."""

import math
from collections.abc import Callable, Sequence
from typing import Protocol

from pixelbridge.common.errors import HardwareError
from pixelbridge.config.model import Relay
from pixelbridge.render.pipeline import Pipeline

_RETRY_S = 5.0


class Line(Protocol):
    def set(self, on: bool) -> None: ...
    def close(self) -> None: ...


class PowerSwitch:
    """If its line fails, frames are still sent: the supply may well be on.

    The line is then tried again, as at boot its device may not be ready yet.
    """

    def __init__(
        self, relay: Relay, open_line: Callable[[Relay], Line], line: Line | None = None
    ) -> None:
        self.relay = relay
        self.is_held_on = False  # for a strip that is being tried out
        self.pipelines: Sequence[Pipeline] = ()
        self.failure: str | None = None
        self.off_at = math.inf
        self._is_on: bool | None = None
        self._awake_at = math.inf
        self._line = line
        self._open_line = open_line
        self._retry_at: float | None = None
        if line is None:
            self._open()

    def attach(self, pipelines: Sequence[Pipeline], now: float) -> None:
        self.pipelines = pipelines
        self._tell_strips(now)

    def update(self, now: float) -> None:
        if self.failure:
            self._retry(now)
        if self.is_held_on or any(pipeline.wants_power for pipeline in self.pipelines):
            self.off_at = math.inf
            self._switch(True, now)
        elif self._is_on is None or now >= self.off_at:
            self.off_at = math.inf
            self._switch(False, now)
        elif self._is_on:
            self.off_at = min(self.off_at, now + self.relay.off_delay_s)

    def close(self, now: float) -> None:
        if not any(pipeline.sent.lit_ma > 0 for pipeline in self.pipelines):
            self._switch(False, now)
        if self._line:
            self._line.close()

    def _open(self) -> None:
        try:
            self._line = self._open_line(self.relay)
        except HardwareError as error:
            self._fail(error)
        else:
            self.failure = self._is_on = None

    def _retry(self, now: float) -> None:
        if self._retry_at is None:
            self._retry_at = now + _RETRY_S
        elif now >= self._retry_at:
            self._retry_at = now + _RETRY_S
            if self._line:
                self._line.close()
                self._line = None
            self._open()

    def _switch(self, on: bool, now: float) -> None:
        if on == self._is_on or self._line is None or self.failure:
            return
        self._is_on = on
        self._awake_at = now + self.relay.wake_ms / 1000 if on else math.inf
        self._tell_strips(now)
        try:
            self._line.set(on)
            for pipeline in () if on else self.pipelines:
                pipeline.inherited_ma = 0.0
        except HardwareError as error:
            self._fail(error)
            self._tell_strips(now)

    def _tell_strips(self, now: float) -> None:
        for pipeline in self.pipelines:
            pipeline.sink.pause_until(self._awake_at)
            pipeline.is_powered = self._awake_at < math.inf
            pipeline.measure(now)

    def _fail(self, error: HardwareError) -> None:
        self.failure = str(error)
        self._awake_at = 0.0
