from pixelbridge.effects import Duration, Frame, Intensity, Numbers, Pixels, clamp, effect
from pixelbridge.effects.daylight import daylight


@effect("Sunrise", "Reveal", controls=(Duration(1800, then=(255, 224, 184)), Intensity("Spread")))
def sunrise(frame: Frame) -> Pixels:
    """From black through red and gold to daylight, spreading from the middle."""
    return daylight(frame.progress, *frame.once(_delays))


def _delays(frame: Frame) -> tuple[float, Numbers]:
    lag = frame.between(0, 0.6)
    return lag, clamp(frame.canvas.radius) * lag
