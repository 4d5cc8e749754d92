from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    clamp,
    const,
    effect,
    fill,
    mix,
)


@effect("Wipe", "Chase", controls=(SPEED, Intensity("Softness"), UsesPalette("Carnival")))
def wipe(frame: Frame) -> Pixels:
    """Paints each colour over the last, from one end to the other."""
    step, part = frame.turn(2)
    old, new = frame.once_per(step, _coats)
    edge = 1 / frame.canvas.width + 0.6 * frame.intensity**3
    return mix(old, new, clamp((part * (1 + edge) - frame.x) / const(edge)))


def _coats(frame: Frame, step: int) -> list[Pixels]:
    return [fill(frame.canvas, frame.palette.pick(n)) for n in (step, step + 1)]
