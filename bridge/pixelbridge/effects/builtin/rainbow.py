from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect


@effect("Rainbow", "Flow", controls=(SPEED, Intensity("Repeats"), UsesPalette("Rainbow")))
def rainbow(frame: Frame) -> Pixels:
    """The whole palette, gliding along the light."""
    repeats = 2 ** frame.between(-3, 3)
    return frame.palette(frame.x * repeats + (1 - frame.cycle(6)))
