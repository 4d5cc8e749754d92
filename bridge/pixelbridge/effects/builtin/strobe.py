from pixelbridge.effects import SPEED, Color, Frame, Intensity, Pixels, effect, fill


@effect(
    "Strobe",
    "Alert",
    controls=(SPEED, Intensity("Flash length"), Color(), Color("Background")),
    strobe=True,
)
def strobe(frame: Frame) -> Pixels:
    """Hard, fast flashes."""
    is_on = frame.cycle(0.2) < frame.between(0.17, 0.5)
    return fill(frame.canvas, frame.colors[0 if is_on else 1])
