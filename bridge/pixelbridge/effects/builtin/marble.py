import math

import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, const, dim, effect
from pixelbridge.effects.chance import Noise, Patches


@effect("Marble", "Flow", controls=(SPEED, Intensity("Veins"), UsesPalette("Peacock")))
def marble(frame: Frame) -> Pixels:
    """Slow swirls of ink, parted by dark veins."""
    (ink,) = frame.once(_noise).at(frame.phase)
    veins = np.sqrt(abs(np.sin(ink * const(frame.between(4, 20)) + frame.cycle(4) * math.pi)))
    return dim(frame.palette.ramp(ink), veins)


def _noise(frame: Frame) -> Noise:
    size_px = max(frame.canvas.width / 4, 4)
    return Noise(frame.canvas, frame.seed, Patches(size_px, 0.13, right=0.1))
