from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, const, effect
from pixelbridge.effects.chance import Noise, Patches


@effect("Clouds", "Nature", controls=(SPEED, Intensity("Cover"), UsesPalette("Sky")))
def clouds(frame: Frame) -> Pixels:
    """Clouds with ragged edges, sailing across a blue sky."""
    banks, wisps = frame.once(_noise).at(frame.phase)
    cloud = banks * const(1.6) + wisps * const(0.45)
    return frame.palette.ramp(cloud + const(frame.between(-1.3, -0.1)))


def _noise(frame: Frame) -> Noise:
    size_px = max(frame.canvas.width / 7, 3)
    return Noise(
        frame.canvas,
        frame.seed,
        Patches(size_px, 0.04, right=0.45),
        Patches(size_px / 4, 0.15, right=2.2),
    )
