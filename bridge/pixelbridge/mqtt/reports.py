"""What the bridge tells as it runs: telemetry, preview frames, and the music's meters."""

import base64
import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping

from pixelbridge.api.payloads import Json
from pixelbridge.control.engine import Engine
from pixelbridge.effects.sound import SILENCE, Sound
from pixelbridge.render.pipeline import Pipeline
from pixelbridge.render.renderer import Renderer

_SAMPLE_S = 1.0
_TELEMETRY_S = 10.0
_LEASE_S = 15.0
_LEASED_GAP_S = 0.1
# So few and so coarse that words cannot be made out from them.
_METER_BANDS, _METER_STEPS = 8, 20
_STILL_LISTENING_S = 1.0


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


class _Leased(ABC):
    """A report that flows only while someone keeps asking for it, and only when it changes."""

    def __init__(self) -> None:
        self._until = 0.0
        self._last: Json | None = None
        self.next_due = math.inf

    def start(self, now: float) -> None:
        self._until, self._last = now + _LEASE_S, None
        self.next_due = min(self.next_due, now)

    def due(self, now: float) -> Json | None:
        if now < self.next_due:
            return None
        self.next_due = now + _LEASED_GAP_S if now < self._until else math.inf
        report = self._report(now)
        if report == self._last:
            return None
        self._last = report
        return report

    @abstractmethod
    def _report(self, now: float) -> Json: ...


class Preview(_Leased):
    def __init__(self, renderer: Renderer) -> None:
        super().__init__()
        self._renderer = renderer

    def _report(self, now: float) -> Json:
        strips = {
            strip_id: base64.b64encode(pipeline.as_srgb().tobytes()).decode()
            for strip_id, pipeline in self._renderer.pipelines.items()
        }
        return {"strips": strips}


class Meters(_Leased):
    """The sound as the lights get it, which is after the delay."""

    def __init__(self, engine: Engine) -> None:
        super().__init__()
        self._engine = engine

    def start(self, now: float) -> None:
        """Asking again and again brings no finer picture of the sound."""
        due = self.next_due
        super().start(now)
        self.next_due = now if due == math.inf else due

    def _report(self, now: float) -> Json:
        sound = self._sound(now)
        has_beat = sound.bpm > 0
        return {
            "level": _percent(sound.level),
            "bands": [_percent(it) for it in sound.spectrum.reshape(_METER_BANDS, -1).max(axis=1)],
            "bpm": round(sound.bpm) if has_beat else None,
            "beats": round(float(sound.beats), 2) if has_beat else None,
        }

    def _sound(self, now: float) -> Sound:
        engine, signals = self._engine, self._engine.renderer.signals
        audio, settings = engine.config.audio, engine.audio_settings
        if not (audio and settings and settings.listening and signals.hear):
            return SILENCE
        if settings.detect or audio.send or not audio.is_microphone:
            return signals.hear(now)
        # To ask for a later moment than a light has would open the microphone, or hold it open.
        is_heard = now - signals.listened_at < _STILL_LISTENING_S
        return signals.hear(signals.listened_at) if is_heard else SILENCE


def _percent(level: float) -> int:
    return round(min(max(float(level), 0.0), 1.0) * _METER_STEPS) * 100 // _METER_STEPS
