import math

import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    clamp,
    const,
    dim,
    effect,
)


@effect("Flag", "Matrix", controls=(SPEED, Intensity("Wind"), UsesPalette("Rainbow")), matrix=True)
def flag(frame: Frame) -> Pixels:
    """The palette's colours as stripes, rippling in the wind."""
    along, colors = frame.once(_at_rest)
    fold = along - frame.cycle(1.6) * math.tau
    wind = frame.between(0.2, 1)
    shade = np.cos(fold) * const(0.3 * wind) + const(0.99 - 0.3 * wind)
    if frame.canvas.height > 1:
        down = (frame.y - 0.1 + np.sin(fold) * (frame.x + 0.2) * (0.13 * wind)) / 0.8
        shade *= clamp((0.5 - np.abs(down - 0.5)) * frame.canvas.height + 0.5)
        colors = _stripes(frame, down)
    return dim(colors, shade)


def _at_rest(frame: Frame) -> tuple[Numbers, ...]:
    return frame.x * 10 + frame.y * 1.5, _stripes(frame, frame.x)


def _stripes(frame: Frame, down: Numbers) -> Pixels:
    return frame.palette.pick((clamp(down) * (len(frame.palette.stops) - 0.001)).astype(np.intp))
