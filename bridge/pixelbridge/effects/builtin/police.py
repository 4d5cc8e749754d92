import numpy as np

from pixelbridge.effects import (
    BLACK,
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    effect,
    fill,
    layers,
)


@effect(
    "Police", "Alert", controls=(SPEED, Intensity("Flashes"), UsesPalette("Siren")), strobe=True
)
def police(frame: Frame) -> Pixels:
    """Bursts of flashes on one half, then on the other."""
    side, part = frame.turn(0.6)
    if part * frame.count(2, 6) % 1 >= 0.6:
        return fill(frame.canvas, BLACK)
    return layers(frame.once(_halves)[side % 2], frame.palette.pick(side)[None])


def _halves(frame: Frame) -> list[Numbers]:
    return [half[None].astype(np.float32) for half in (frame.x <= 0.5, frame.x >= 0.5)]
