import math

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
    wave,
)


@effect(
    "Spring",
    "Physics",
    controls=(SPEED, Intensity("Coils"), UsesPalette("Copper")),
    line="up",
    min_pixels=8,
)
def spring(frame: Frame) -> Pixels:
    """A coil that is pulled out, let go, and left to settle."""
    time = frame.cycle(6) * 6
    if time < 1.5:
        stretch = math.sin(time * math.pi / 3) ** 2
    else:
        stretch = math.cos((time - 1.5) * 3.2) * ((6 - time) / 4.5) ** 2
    along = frame.x / (0.7 + 0.3 * stretch)
    return dim(frame.palette.ramp(along), wave(clamp(along) * frame.once(_coils)))


def _coils(frame: Frame) -> Numbers:
    return const(frame.count(2, 8, each_px=8))
