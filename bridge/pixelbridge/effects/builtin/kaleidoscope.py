import math

import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, clamp, dim, effect


@effect(
    "Kaleidoscope",
    "Matrix",
    controls=(SPEED, Intensity("Detail"), UsesPalette("Jewels")),
    matrix=True,
    reversal="rewind",
)
def kaleidoscope(frame: Frame) -> Pixels:
    """Shards of colour, mirrored eight ways."""
    across, down = np.abs(frame.canvas.u), np.abs(frame.canvas.v)
    detail = frame.between(2, 9)
    far, near = np.maximum(across, down) * detail, np.minimum(across, down) * detail
    turn = frame.cycle(17) * math.tau
    one = np.sin(far * math.cos(turn) + near * (1.5 * math.sin(turn)) + frame.cycle(5) * math.tau)
    other = np.sin(far * 1.3 - near * (2 * math.cos(turn)) - frame.cycle(3.7) * math.tau)
    return dim(frame.palette(one * 0.3 + frame.cycle(11)), clamp(np.abs(one + other) * 1.2))
