from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, const, effect
from pixelbridge.effects.chance import Noise, Patches


@effect("Embers", "Ambient", controls=(SPEED, Intensity("Heat"), UsesPalette("Embers")))
def embers(frame: Frame) -> Pixels:
    """A bed of coals that brighten where the air reaches them."""
    coals, air = frame.once(_noise).at(frame.phase)
    heat = coals * (air + const(0.25)) * const(frame.between(0.5, 1.3))
    return frame.palette.glow(heat + const(0.1))


def _noise(frame: Frame) -> Noise:
    air_px = max(frame.canvas.width / 5, 3)
    return Noise(frame.canvas, frame.seed, Patches(1.6, 0.35), Patches(air_px, 0.3, right=0.4))
