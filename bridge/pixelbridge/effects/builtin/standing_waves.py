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
    dim,
    effect,
)


@effect("Standing Waves", "Flow", controls=(SPEED, Intensity("Harmonics"), UsesPalette("Twilight")))
def standing_waves(frame: Frame) -> Pixels:
    """A plucked string: lobes that swell and trade places about still points."""
    first, second = frame.once(_harmonics)
    shape = first * (frame.swing(3) * 2 - 1) + second * (frame.swing(4.7) - 0.5)
    colors = frame.palette.ramp(shape * const(0.5) + const(0.5))
    return dim(colors, np.tanh(abs(shape) * const(2.5)))


def _harmonics(frame: Frame) -> tuple[Numbers, ...]:
    along = frame.x * (math.pi * frame.count(2, 14, each_px=6))
    return np.sin(along), np.sin(along * 2.01)
