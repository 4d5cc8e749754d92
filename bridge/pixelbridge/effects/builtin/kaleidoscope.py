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


@effect(
    "Kaleidoscope",
    "Matrix",
    controls=(SPEED, Intensity("Detail"), UsesPalette("Jewels")),
    matrix=True,
    reversal="rewind",
)
def kaleidoscope(frame: Frame) -> Pixels:
    """Shards of colour, mirrored eight ways."""
    far, near = frame.once(_mirrored)
    turn = frame.cycle(17) * math.tau
    one, other = far * math.cos(turn), far * const(1.3)
    if frame.canvas.height > 1:
        one, other = one + near * (1.5 * math.sin(turn)), other - near * (2 * math.cos(turn))
    one, other = (
        np.sin(one + frame.cycle(5) * math.tau),
        np.sin(other - frame.cycle(3.7) * math.tau),
    )
    colors = frame.palette(one * const(0.3) + frame.cycle(11))
    return dim(colors, clamp(abs(one + other) * const(1.2)))


def _mirrored(frame: Frame) -> tuple[Numbers, ...]:
    across, down = np.abs(frame.canvas.u), np.abs(frame.canvas.v)
    detail = frame.between(2, 9)
    return np.maximum(across, down) * detail, np.minimum(across, down) * detail
