import math

import numpy as np

from pixelbridge.effects import PALETTE, Duration, Frame, Intensity, Pixels, dim, effect, smooth


@effect("Curtain", "Reveal", controls=(Duration(2), Intensity("Softness"), PALETTE))
def curtain(frame: Frame) -> Pixels:
    """Opens from the middle to both ends, and stays on."""
    edge = frame.between(0.02, 0.6) + 2 / frame.canvas.width
    opened = math.sin(frame.progress * math.pi / 2) * (1 + edge)
    distance = np.abs(frame.x * 2 - 1)
    return dim(frame.palette.ramp(distance), smooth((opened - distance) / edge))
