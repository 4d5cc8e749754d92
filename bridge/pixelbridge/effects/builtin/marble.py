import math

import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, dim, effect


@effect("Marble", "Flow", controls=(SPEED, Intensity("Veins"), UsesPalette("Peacock")))
def marble(frame: Frame) -> Pixels:
    """Slow swirls of ink, parted by dark veins."""
    ink = frame.noise(max(frame.canvas.width / 4, 4), 0.13, right=0.1)
    veins = np.sqrt(np.abs(np.sin(ink * frame.between(4, 20) + frame.cycle(4) * math.pi)))
    return dim(frame.palette.ramp(ink), veins)
