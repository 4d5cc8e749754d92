import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, peak


@effect("Pool Light", "Nature", controls=(SPEED, Intensity("Sparkle"), UsesPalette("Lagoon")))
def pool_light(frame: Frame) -> Pixels:
    """The net of light that ripples cast on the floor of a pool."""
    surface = frame.noise(max(frame.canvas.width / 14, 4), 0.55)
    lines = np.square(peak(surface - 0.5, frame.between(0.15, 0.6)))
    return frame.palette.ramp(lines)
