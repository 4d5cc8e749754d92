import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    dim,
    effect,
    smooth,
    wave,
)


@effect(
    "Hearts",
    "Matrix",
    controls=(SPEED, Intensity("Hearts"), UsesPalette("Valentine")),
    matrix=True,
    reversal="rewind",
)
def hearts(frame: Frame) -> Pixels:
    """Hearts that grow out of one another."""
    canvas = frame.canvas
    across, down = np.abs(canvas.u), canvas.v + 0.05
    # Lifting each side of a circle by its distance from the middle makes a heart.
    lifted = down * 1.15 + across * 0.62
    size = np.sqrt(across * across * 0.8 + lifted * lifted)
    ring = size * frame.between(0.8, 3) + (1 - frame.cycle(6)) * 3
    return dim(frame.palette(np.floor(ring) / 3), smooth(wave(ring) * 1.5))
