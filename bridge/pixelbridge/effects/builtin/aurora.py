from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, dim, effect, smooth


@effect("Aurora", "Nature", controls=(SPEED, Intensity("Activity"), UsesPalette("Aurora")))
def aurora(frame: Frame) -> Pixels:
    """Curtains of light that drift, fold and shimmer."""
    size_px = max(frame.canvas.width / 7, 3)
    curtain = frame.noise(size_px, 0.25, right=0.15)
    rays = frame.noise(size_px / 6, 0.9, right=-1.2, layer=1)
    hue = frame.noise(size_px * 1.6, 0.12, layer=2)
    level = smooth(curtain * 1.3 + frame.between(-0.45, 0.2)) * (rays * 0.5 + 0.5)
    return dim(frame.palette.ramp(hue * hue), level)
