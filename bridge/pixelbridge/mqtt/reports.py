"""What the bridge tells as it runs: telemetry, and preview frames."""

import base64
import math
from collections.abc import Callable, Mapping

from pixelbridge.api.payloads import Json
from pixelbridge.render.pipeline import Pipeline
from pixelbridge.render.renderer import Renderer

_SAMPLE_S = 1.0
_TELEMETRY_S = 10.0
_LEASE_S = 15.0
_PREVIEW_GAP_S = 0.1


class Telemetry:
    def __init__(self, renderer: Renderer, streams: Callable[[], list[Json]], now: float) -> None:
        self._renderer = renderer
        self._streams = streams
        self._sampled_at = now
        self._frames: dict[str, int] = {}
        self._fps: dict[str, float] = {}
        self._limiting: list[bool] = []
        self._send_at = now

    @property
    def next_due(self) -> float:
        return min(self._sampled_at + _SAMPLE_S, self._send_at)

    def send_by(self, moment: float) -> None:
        self._send_at = min(self._send_at, moment)

    def due(self, now: float) -> Json | None:
        pipelines = self._renderer.pipelines
        if now >= self._sampled_at + _SAMPLE_S:
            self._sample(pipelines, now)
        if now < self._send_at:
            return None
        self._send_at = now + _TELEMETRY_S
        strips = {
            strip_id: {
                "current_ma": round(pipeline.meter.current_ma, 1),
                "power_w": round(pipeline.meter.power_w, 3),
                "energy_kwh": round(pipeline.meter.energy_at(now), 8),
                "limiting": pipeline.limited_lately(now),
                "fps": round(self._fps.get(strip_id, 0.0), 1),
            }
            for strip_id, pipeline in pipelines.items()
        }
        return {"strips": strips, "streams": self._streams()}

    def _sample(self, pipelines: Mapping[str, Pipeline], now: float) -> None:
        frames = {strip_id: p.sink.frames_sent for strip_id, p in pipelines.items()}
        self._fps = {
            strip_id: max(count - self._frames.get(strip_id, 0), 0) / (now - self._sampled_at)
            for strip_id, count in frames.items()
        }
        self._frames, self._sampled_at = frames, now
        limiting = [pipeline.limited_lately(now) for pipeline in pipelines.values()]
        if limiting != self._limiting:
            self._limiting = limiting
            self.send_by(now)


class Preview:
    """Frames flow only while someone keeps asking for them."""

    def __init__(self, renderer: Renderer) -> None:
        self._renderer = renderer
        self._until = 0.0
        self._last: Json | None = None
        self.next_due = math.inf

    def start(self, now: float) -> None:
        self._until, self._last = now + _LEASE_S, None
        self.next_due = min(self.next_due, now)

    def due(self, now: float) -> Json | None:
        if now < self.next_due:
            return None
        self.next_due = now + _PREVIEW_GAP_S if now < self._until else math.inf
        strips = {
            strip_id: base64.b64encode(pipeline.as_srgb().tobytes()).decode()
            for strip_id, pipeline in self._renderer.pipelines.items()
        }
        if strips == self._last:
            return None
        self._last = strips
        return {"strips": strips}
