"""Fades from whatever a part shows now, even mid-fade, to its next look."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from pixelbridge.lights.layout import Part
from pixelbridge.render.colour import LIGHTNESS_GAMMA, Drive
from pixelbridge.render.painters import Painter, Running, Solid

_MOST_EFFECTS = 4  # fading out at once, each of which costs a drawing
_UNSEEN_WEIGHT = 1e-4

Blend = tuple[tuple[float, Painter], ...]  # weights that add up to 1


@dataclass(frozen=True)
class Fade:
    """Effects go on moving as they fade out, so the source is a blend and not a snapshot."""

    target: Painter
    source: Blend = ()
    start: float = 0.0
    duration: float = 0.0

    def to(self, target: Painter, now: float, duration: float) -> Self:
        source = _simplified(self._blend(now)) if duration > 0 else ()
        return replace(self, target=target, source=source, start=now, duration=duration)

    def keeping(self, wanted: Callable[[Painter], bool]) -> Self:
        """The same fade, without those of its sources that can no longer be painted."""
        return replace(self, source=_simplified(tuple(s for s in self.source if wanted(s[1]))))

    def is_over(self, now: float) -> bool:
        return not self.source or now >= self.start + self.duration

    def paint(self, part: Part, now: float) -> Drive:
        if self.is_over(now):
            return self.target.paint(part, now)
        layers = [painter.paint(part, now) * np.float32(w) for w, painter in self._blend(now)]
        return sum(layers[1:], layers[0])

    def _blend(self, now: float) -> Blend:
        if self.is_over(now):
            return ((1.0, self.target),)
        level = sum(weight * painter.level for weight, painter in self.source)
        arrived = _even_weight(level, self.target.level, (now - self.start) / self.duration)
        return (*((w * (1 - arrived), p) for w, p in self.source), (arrived, self.target))


def _even_weight(start: float, end: float, progress: float) -> float:
    """Light mixes linearly, but the weight follows the eye, so that lightness changes evenly."""
    if abs(end - start) < 1e-3:
        return progress
    low, high = start ** (1 / LIGHTNESS_GAMMA), end ** (1 / LIGHTNESS_GAMMA)
    level: float = (low + (high - low) * progress) ** LIGHTNESS_GAMMA
    return min(max((level - start) / (end - start), 0.0), 1.0)


def _simplified(blend: Blend) -> Blend:
    running = [(w, p) for w, p in blend if isinstance(p, Running) and w > _UNSEEN_WEIGHT]
    kept: list[tuple[float, Painter]] = [*sorted(running, key=lambda x: -x[0])[:_MOST_EFFECTS]]
    solids = [(w, p) for w, p in blend if isinstance(p, Solid) and w > 0]
    if solids:
        weight = sum(w for w, _ in solids)
        merged = np.sum([p.drive * np.float32(w / weight) for w, p in solids], axis=0)
        kept.append((weight, Solid(merged)))
    total = sum(w for w, _ in kept)
    return tuple((w / total, painter) for w, painter in kept)
