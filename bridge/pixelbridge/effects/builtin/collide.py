import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    clamp,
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
    offset = frame.x - (0.3 + 0.4 * frame.random(number))
    distance = np.abs(offset)
    if part < 0.45:
        gap = 0.72 * (1 - (part / 0.45) ** 1.6)
        level = tail((distance - gap) * width + 1, width * 0.12 * (1 - part) + 1)
        return dim(frame.palette.ramp(offset * 2 + 0.5), level)
    age = (part - 0.45) / 0.55
    radius = frame.between(0.2, 0.9) * (1 - (1 - age) ** 3) + 1 / width
    debris = clamp(frame.randoms(width, number) + (1 - age * 2))
    return frame.palette.glow(clamp((1 - distance / radius) * 3) * debris * (1 - age * 0.6))
