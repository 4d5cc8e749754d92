from pixelbridge.effects import PALETTE, SPEED, Frame, Intensity, Pixels, dim, effect, tail, wrap


@effect("Comet", "Chase", controls=(SPEED, Intensity("Tail length"), PALETTE), line="across")
def comet(frame: Frame) -> Pixels:
    """A bright head with a fading tail, circling the light."""
    lap_px = max(frame.canvas.width, 4)
    behind = wrap(frame.cycle(3) - frame.canvas.column / lap_px)
    length = frame.between(0.04, 0.7)
    return dim(frame.palette.ramp(behind / length), tail(behind * lap_px, length * lap_px))
