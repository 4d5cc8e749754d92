from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, dim, effect


@effect("Candle", "Ambient", controls=(SPEED, Intensity("Draught"), UsesPalette("Candlelight")))
def candle(frame: Frame) -> Pixels:
    """Warm flames that burn calmly, and gutter now and then."""
    gust = frame.noise(40, 0.5)
    flutter = frame.noise(9, 4.5, layer=1)
    flame = 1 - (gust * gust + 0.15) * flutter * frame.between(0.25, 0.86)
    return dim(frame.palette.ramp(flame * 1.3 - 0.5), flame)
