import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    dim,
    effect,
    hashed,
    tail,
    wrap,
)


@effect("Confetti", "Sparkle", controls=(SPEED, Intensity("Linger"), UsesPalette("Carnival")))
def confetti(frame: Frame) -> Pixels:
    """Handfuls of colour that land all at once, and fade away."""
    throw, part = frame.turn(0.7)
    # Each pixel is hit by one throw in five.
    since = np.floor(frame.randoms(frame.canvas.size) * 5) + throw % 5
    age = wrap((since + part) * 0.2)
    landed = (throw - since.astype(np.int64) % 5) * 4099 + frame.canvas.index
    return dim(frame.palette(hashed(landed)), tail(age * 60, frame.between(10, 58)))
