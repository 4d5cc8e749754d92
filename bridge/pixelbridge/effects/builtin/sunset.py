from pixelbridge.effects import Duration, Frame, Intensity, Numbers, Pixels, effect
from pixelbridge.effects.daylight import daylight


@effect("Sunset", "Reveal", controls=(Duration(1800, then="off"), Intensity("Spread")), line="up")
def sunset(frame: Frame) -> Pixels:
    """From daylight through gold and red to black, sinking towards the start."""
    return daylight(1 - frame.progress, *frame.once(_delays))


def _delays(frame: Frame) -> tuple[float, Numbers]:
    lag = frame.between(0, 0.6)
    return lag, frame.x * lag
