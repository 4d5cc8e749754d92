from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, const, effect, peak
from pixelbridge.effects.chance import Noise, Patches


@effect("Pool Light", "Nature", controls=(SPEED, Intensity("Sparkle"), UsesPalette("Lagoon")))
def pool_light(frame: Frame) -> Pixels:
    """The net of light that ripples cast on the floor of a pool."""
    (surface,) = frame.once(_noise).at(frame.phase)
    lines = peak(surface - const(0.5), const(frame.between(0.15, 0.6)))
    return frame.palette.ramp(lines * lines)


def _noise(frame: Frame) -> Noise:
    return Noise(frame.canvas, frame.seed, Patches(max(frame.canvas.width / 14, 4), 0.55))
