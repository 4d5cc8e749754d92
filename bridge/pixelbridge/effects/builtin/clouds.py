from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect


@effect("Clouds", "Nature", controls=(SPEED, Intensity("Cover"), UsesPalette("Sky")))
def clouds(frame: Frame) -> Pixels:
    """Clouds with ragged edges, sailing across a blue sky."""
    size_px = max(frame.canvas.width / 7, 3)
    banks = frame.noise(size_px, 0.04, right=0.45)
    wisps = frame.noise(size_px / 4, 0.15, right=2.2, layer=1)
    return frame.palette.ramp(banks * 1.6 + wisps * 0.45 + frame.between(-1.3, -0.1))
