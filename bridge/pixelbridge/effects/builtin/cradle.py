import math

import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    const,
    effect,
    layers,
    peak,
)
from pixelbridge.effects.shapes import stacked

_BALLS = np.arange(5)
_AT_REST = np.array((-0.28, -0.14, 0, 0.14, 0.28), np.float32)


@effect(
    "Cradle",
    "Physics",
    controls=(SPEED, Intensity("Swing"), UsesPalette("Ice")),
    line="across",
    min_pixels=8,
)
def cradle(frame: Frame) -> Pixels:
    """Newton's cradle: a ball strikes the row, and the far one flies out."""
    along, each, colors, radius = frame.once(_balls)
    number, part = frame.turn(1.8)
    swing = math.sin(math.tau * part) * frame.between(0.2, 0.7)
    moving = 1 + number // 2 % 2
    places = _AT_REST.copy()
    for ball in range(-moving, 0) if swing > 0 else range(moving):
        places[ball] += np.float32(swing)
    return layers(np.sqrt(peak(along - places[each], radius)), colors)


def _balls(frame: Frame) -> tuple[Numbers, ...]:
    radius = const(max(0.075, 1 / frame.canvas.width))
    return *stacked(frame.canvas.u, len(_BALLS)), frame.palette.ramp(_BALLS * 0.25), radius
