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
    ring = frame.once(_rings) + (1 - frame.cycle(6)) * 3
    return dim(frame.palette(np.floor(ring) / const(3)), smooth(wave(ring) * const(1.5)))


def _rings(frame: Frame) -> Numbers:
    across, down = np.abs(frame.canvas.u), frame.canvas.v + 0.05
    # Lifting each side of a circle by its distance from the middle makes a heart.
    lifted = down * 1.15 + across * 0.62
    size: Numbers = np.sqrt(across * across * 0.8 + lifted * lifted)
    return size * frame.between(0.8, 3)
