from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    clamp,
    const,
    effect,
    fill,
    mix,
)


@effect("Dissolve", "Sparkle", controls=(SPEED, Intensity("Softness"), UsesPalette("Neon")))
def dissolve(frame: Frame) -> Pixels:
    """Each colour gives way to the next, one pixel at a time."""
    step, part = frame.turn(2.5)
    order, old, new = frame.once_per(step, _change)
    return mix(old, new, clamp((part * 1.5 - order) / const(frame.between(0.02, 0.4))))


def _change(frame: Frame, step: int) -> tuple[Numbers, ...]:
    old, new = (fill(frame.canvas, frame.palette.pick(n)) for n in (step, step + 1))
    return frame.randoms(frame.canvas.size, step), old, new
