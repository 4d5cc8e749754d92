import math

import numpy as np

from pixelbridge.effects import (
    PALETTE,
    Duration,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    const,
    dim,
    effect,
    smooth,
)


@effect("Curtain", "Reveal", controls=(Duration(2), Intensity("Softness"), PALETTE))
def curtain(frame: Frame) -> Pixels:
    """Opens from the middle to both ends, and stays on."""
    distance, colors = frame.once(_layout)
    edge = frame.between(0.02, 0.6) + 2 / frame.canvas.width
    opened = math.sin(frame.progress * math.pi / 2) * (1 + edge)
    return dim(colors, smooth((opened - distance) / const(edge)))


def _layout(frame: Frame) -> tuple[Numbers, ...]:
    distance = np.abs(frame.x * 2 - 1)
    return distance, frame.palette.ramp(distance)
