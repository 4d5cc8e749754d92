from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    const,
    dim,
    effect,
    smooth,
)
from pixelbridge.effects.chance import Noise, Patches


@effect("Aurora", "Nature", controls=(SPEED, Intensity("Activity"), UsesPalette("Aurora")))
def aurora(frame: Frame) -> Pixels:
    """Curtains of light that drift, fold and shimmer."""
    curtain, rays, hue = frame.once(_noise).at(frame.phase)
    level = smooth(curtain * const(1.3) + const(frame.between(-0.45, 0.2)))
    return dim(frame.palette.ramp(hue * hue), level * (rays * const(0.5) + const(0.5)))


def _noise(frame: Frame) -> Noise:
    size_px = max(frame.canvas.width / 7, 3)
    return Noise(
        frame.canvas,
        frame.seed,
        Patches(size_px, 0.25, right=0.15),
        Patches(size_px / 6, 0.9, right=-1.2),
        Patches(size_px * 1.6, 0.12),
    )
