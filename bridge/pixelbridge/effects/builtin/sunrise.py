from pixelbridge.effects import Duration, Frame, Intensity, Pixels, effect
from pixelbridge.effects.daylight import daylight


@effect("Sunrise", "Reveal", controls=(Duration(1800, then=(255, 224, 184)), Intensity("Spread")))
def sunrise(frame: Frame) -> Pixels:
    """From black through red and gold to daylight, spreading from the middle."""
    return daylight(frame.canvas, frame.progress, frame.canvas.radius, frame.between(0, 0.6))
