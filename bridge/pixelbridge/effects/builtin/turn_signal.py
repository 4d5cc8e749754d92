from pixelbridge.effects import (
    PALETTE,
    SPEED,
    Frame,
    Intensity,
    Pixels,
    clamp,
    dim,
    effect,
    palette_ramp,
)


@effect("Turn Signal", "Alert", controls=(SPEED, Intensity("Sweep"), PALETTE), line="across")
def turn_signal(frame: Frame) -> Pixels:
    """Sweeps on, holds and fades, to point the way."""
    part = frame.cycle(1.3)
    lit_px = part / frame.between(0.15, 0.6) * frame.canvas.width
    level = clamp(lit_px - frame.canvas.column)
    fade = max((0.85 - part) * 7, 0)
    return dim(frame.once(palette_ramp), level * fade if fade < 1 else level)
