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
    hashed,
    tail,
    wrap,
)


@effect("Confetti", "Sparkle", controls=(SPEED, Intensity("Linger"), UsesPalette("Carnival")))
def confetti(frame: Frame) -> Pixels:
    """Handfuls of colour that land all at once, and fade away."""
    throw, part = frame.turn(0.7)
    since, colors = frame.once_per(throw, _landed)
    age = wrap((since + part) * const(0.2))
    return dim(colors, tail(age * const(60), const(frame.between(10, 58))))


def _landed(frame: Frame, throw: int) -> tuple[Numbers, ...]:
    # Each pixel is hit by one throw in five.
    since = np.floor(frame.randoms(frame.canvas.size) * const(5)) + const(throw % 5)
    keys = (throw - since.astype(np.int64) % 5) * 4099 + frame.canvas.index
    return since, frame.palette(hashed(keys))
