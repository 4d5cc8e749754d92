import math

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    clamp,
    dim,
    effect,
    wave,
)


@effect("Spring", "Physics", controls=(SPEED, Intensity("Coils"), UsesPalette("Copper")), line="up")
def spring(frame: Frame) -> Pixels:
    """A coil that is pulled out, let go, and left to settle."""
    time = frame.cycle(6) * 6
    if time < 1.5:
        stretch = math.sin(time * math.pi / 3) ** 2
    else:
        stretch = math.cos((time - 1.5) * 6.5) * ((6 - time) / 4.5) ** 2
    along = frame.x / (0.62 + 0.38 * stretch)
    coils = round(frame.between(2, min(frame.canvas.width / 6 + 3, 14)))
    return dim(
        frame.palette.ramp(along),
        wave(clamp(along) * (coils - 0.5 / frame.canvas.width)) * (along < 1.05),
    )
