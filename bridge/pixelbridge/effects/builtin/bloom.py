import math

import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Numbers, Pixels, UsesPalette, effect


@effect("Bloom", "Flow", controls=(SPEED, Intensity("Rings"), UsesPalette("Tropical")))
def bloom(frame: Frame) -> Pixels:
    """Colour wells up in the middle in surges, and spills out to both ends."""
    surge = frame.cycle(2)
    push = frame.cycle(8) - math.sin(math.tau * surge) / (4 * math.tau)
    return frame.palette(frame.once(_rings) + (push + 4))


def _rings(frame: Frame) -> Numbers:
    rings: Numbers = np.sqrt(frame.canvas.radius) * frame.between(-0.4, -2.4)
    return rings
