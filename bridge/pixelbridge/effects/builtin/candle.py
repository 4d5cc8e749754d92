from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, const, dim, effect
from pixelbridge.effects.chance import Noise, Patches


@effect("Candle", "Ambient", controls=(SPEED, Intensity("Draught"), UsesPalette("Candlelight")))
def candle(frame: Frame) -> Pixels:
    """Warm flames that burn calmly, and gutter now and then."""
    gust, flutter = frame.once(_noise).at(frame.phase)
    flame = const(1) - (gust * gust + const(0.15)) * flutter * const(frame.between(0.25, 0.86))
    return dim(frame.palette.ramp(flame * const(1.3) - const(0.5)), flame)


def _noise(frame: Frame) -> Noise:
    return Noise(frame.canvas, frame.seed, Patches(40, 0.5), Patches(9, 4.5))
