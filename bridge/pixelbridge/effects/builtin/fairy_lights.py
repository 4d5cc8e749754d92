from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    dim,
    effect,
    hashed,
    wave,
)


@effect(
    "Fairy Lights", "Holiday", controls=(SPEED, Intensity("Shimmer"), UsesPalette("Warm White"))
)
def fairy_lights(frame: Frame) -> Pixels:
    """A steady string of tiny lights, where one dips and recovers here and there."""
    size = frame.canvas.size
    age, key = frame.lives(size, 1.6)
    dip = wave(age) * (hashed(key) < frame.between(0.05, 0.7) + 0.3 / size)
    return dim(frame.palette(frame.randoms(size, 1)), 1 - dip * 0.85)
