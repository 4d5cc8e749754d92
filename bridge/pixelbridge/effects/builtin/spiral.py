from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    effect,
    peak,
    wave,
)


@effect(
    "Spiral",
    "Matrix",
    controls=(SPEED, Intensity("Twist"), UsesPalette("Galaxy")),
    matrix=True,
    min_pixels=8,
)
def spiral(frame: Frame) -> Pixels:
    """A galaxy whose arms wheel about a bright core."""
    turns, fade, core = frame.once(_galaxy)
    return frame.palette.glow(wave(turns - frame.cycle(2.5)) * fade + core)


def _galaxy(frame: Frame) -> tuple[Numbers, ...]:
    radius = frame.canvas.radius
    turns = frame.canvas.angle * 2 + radius * frame.between(0.4, 3)
    return turns, 1 - radius * 0.45, peak(radius, 0.3) * 0.6
