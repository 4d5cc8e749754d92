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
    hashed,
    wave,
)
from pixelbridge.effects.chance import Lives


@effect(
    "Fairy Lights", "Holiday", controls=(SPEED, Intensity("Shimmer"), UsesPalette("Warm White"))
)
def fairy_lights(frame: Frame) -> Pixels:
    """A steady string of tiny lights, where one dips and recovers here and there."""
    lives, colors = frame.once(_bulbs)
    dip = wave(lives.ages(frame.phase)) * lives.traits(frame, _is_dipping)
    return dim(colors, const(1) - dip * const(0.85))


def _bulbs(frame: Frame) -> tuple[Lives, Pixels]:
    size = frame.canvas.size
    return Lives(size, 1.6, frame.seed), frame.palette(frame.randoms(size, 1))


def _is_dipping(frame: Frame, key: Numbers) -> Numbers:
    return hashed(key) < const(frame.between(0.05, 0.7) + 0.3 / frame.canvas.size)
