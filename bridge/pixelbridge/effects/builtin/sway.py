from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect


@effect("Sway", "Ambient", controls=(SPEED, Intensity("Reach"), UsesPalette("Sunset")))
def sway(frame: Frame) -> Pixels:
    """A gradient that leans slowly one way and then the other."""
    lean = (frame.swing(7) - 0.5) * frame.between(0.2, 1.4)
    return frame.palette.ramp(frame.x + lean)
