from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, fill


@effect("Flashbulb", "Alert", controls=(SPEED, Intensity("Afterglow"), UsesPalette("Rainbow")))
def flashbulb(frame: Frame) -> Pixels:
    """The whole light flashes and dies away, each time in the next colour."""
    flash, part = frame.turn(1)
    level = min(max(1.5 - 1.5 * part / frame.between(0.08, 0.9), 0.0), 1.0)
    return fill(frame.canvas, frame.palette.pick(flash), level)
