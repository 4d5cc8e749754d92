from pixelbridge.effects import Duration, Frame, Intensity, Pixels, effect
from pixelbridge.effects.daylight import daylight


@effect("Sunset", "Reveal", controls=(Duration(1800, then="off"), Intensity("Spread")), line="up")
def sunset(frame: Frame) -> Pixels:
    """From daylight through gold and red to black, sinking towards the start."""
    return daylight(frame.canvas, 1 - frame.progress, frame.x, frame.between(0, 0.6))
