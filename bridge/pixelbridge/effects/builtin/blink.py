from pixelbridge.effects import SPEED, Color, Frame, Intensity, Pixels, effect, fill


@effect("Blink", "Alert", controls=(SPEED, Intensity("Time on"), Color(), Color("Background")))
def blink(frame: Frame) -> Pixels:
    """On and off, once a second."""
    is_on = frame.cycle(1) < frame.between(0.1, 0.897)
    return fill(frame.canvas, frame.colors[0 if is_on else 1])
