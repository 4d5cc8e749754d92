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
    tail,
)


@effect(
    "Collide",
    "Chase",
    controls=(SPEED, Intensity("Blast"), UsesPalette("Synthwave")),
    line="across",
    min_pixels=8,
)
def collide(frame: Frame) -> Pixels:
    """Two sparks race in from the ends, and burst where they meet."""
    number, part = frame.turn(3)
    width = frame.canvas.width
    distance, colors, grain = frame.once_per(number, _meeting)
    if part < 0.45:
        gap = 0.72 * (1 - (part / 0.45) ** 1.6)
        behind_px = (distance - gap) * const(width) + const(1)
        return dim(colors, tail(behind_px, width * 0.12 * (1 - part) + 1))
    age = (part - 0.45) / 0.55
    radius = frame.between(0.2, 0.9) * (1 - (1 - age) ** 3) + 1 / width
    blast = clamp((const(1) - distance / radius) * const(3))
    return frame.palette.glow(blast * clamp(grain + (1 - age * 2)) * (1 - age * 0.6))


def _meeting(frame: Frame, number: int) -> tuple[Numbers, ...]:
    offset = frame.x - (0.3 + 0.4 * frame.random(number))
    grain = frame.randoms(frame.canvas.width, number)
    return np.abs(offset), frame.palette.ramp(offset * 2 + 0.5), grain
