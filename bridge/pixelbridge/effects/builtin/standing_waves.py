import math

import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, dim, effect


@effect("Standing Waves", "Flow", controls=(SPEED, Intensity("Harmonics"), UsesPalette("Twilight")))
def standing_waves(frame: Frame) -> Pixels:
    """A plucked string: lobes that swell and trade places about still points."""
    lobes = frame.count(2, 14, each_px=6)
    along = frame.x * (math.pi * lobes)
    first, second = frame.swing(3) * 2 - 1, frame.swing(4.7) - 0.5
    shape = np.sin(along) * first + np.sin(along * 2.01) * second
    return dim(frame.palette.ramp(shape * 0.5 + 0.5), np.tanh(np.abs(shape) * 2.5))
