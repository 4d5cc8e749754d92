from pixelbridge.effects import (
    PALETTE,
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    const,
    dim,
    effect,
    tail,
    wrap,
)


@effect("Comet", "Chase", controls=(SPEED, Intensity("Tail length"), PALETTE), line="across")
def comet(frame: Frame) -> Pixels:
    """A bright head with a fading tail, circling the light."""
    along, lap_px, length, length_px = frame.once(_layout)
    behind = wrap(frame.cycle(3) - along)
    return dim(frame.palette.ramp(behind / length), tail(behind * lap_px, length_px))


def _layout(frame: Frame) -> tuple[Numbers, ...]:
    lap_px = max(frame.canvas.width, 4)
    length = frame.between(0.04, 0.7)
    return frame.canvas.column / lap_px, const(lap_px), const(length), const(length * lap_px)
