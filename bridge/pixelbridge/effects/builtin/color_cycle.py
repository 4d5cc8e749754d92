from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, fill


@effect("Color Cycle", "Ambient", controls=(SPEED, Intensity("Hold"), UsesPalette("Rainbow")))
def color_cycle(frame: Frame) -> Pixels:
    """The whole light fades from one colour to the next."""
    step, part = frame.turn(2.5)
    fade = min(part / frame.between(1, 0.1), 1)
    count = len(frame.palette.stops)
    return fill(frame.canvas, frame.palette((step % count + fade) / count))
