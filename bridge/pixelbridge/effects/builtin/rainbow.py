from pixelbridge.effects import SPEED, Frame, Intensity, Numbers, Pixels, UsesPalette, effect
from pixelbridge.effects.palette import STEPS


@effect("Rainbow", "Flow", controls=(SPEED, Intensity("Repeats"), UsesPalette("Rainbow")))
def rainbow(frame: Frame) -> Pixels:
    """The whole palette, gliding along the light."""
    return frame.palette.at_steps(frame.once(_steps) + (1 - frame.cycle(6)) * STEPS)


def _steps(frame: Frame) -> Numbers:
    repeats = 2 ** frame.between(-3, 3)
    return frame.x * (repeats * STEPS)
