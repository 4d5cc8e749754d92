from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect


@effect("Embers", "Ambient", controls=(SPEED, Intensity("Heat"), UsesPalette("Embers")))
def embers(frame: Frame) -> Pixels:
    """A bed of coals that brighten where the air reaches them."""
    coals = frame.noise(1.6, 0.35)
    air = frame.noise(max(frame.canvas.width / 5, 3), 0.3, right=0.4, layer=1)
    return frame.palette.glow(coals * (air + 0.25) * frame.between(0.5, 1.3) + 0.1)
