import numpy as np

from pixelbridge.effects import (
    SPEED,
    WHITE,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    effect,
    hashed,
    mix,
)


@effect("Glitter", "Sparkle", controls=(SPEED, Intensity("Glints"), UsesPalette("Berry")))
def glitter(frame: Frame) -> Pixels:
    """White glints on a slowly turning wash of colour."""
    age, key = frame.lives(frame.canvas.size, 0.45)
    glint = (1 - age) * (hashed(key) < frame.between(0.01, 0.2))
    return mix(frame.palette(frame.x * 0.5 + frame.cycle(20)) * np.float32(0.7), WHITE, glint)
