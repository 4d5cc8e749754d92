from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    const,
    effect,
    wave,
)
from pixelbridge.effects.chance import Noise, Patches


@effect("Ocean", "Nature", controls=(SPEED, Intensity("Swell"), UsesPalette("Ocean")))
def ocean(frame: Frame) -> Pixels:
    """Swells that roll through each other, and whiten where they meet."""
    place, cross_place = frame.once(_places)
    swell = wave(place - frame.cycle(4.1))
    cross = wave(cross_place + swell * const(0.2) + frame.cycle(5.9))
    (chop,) = frame.once(_noise).at(frame.phase)
    height = (swell + cross * const(0.6)) * (chop + const(0.6))
    return frame.palette.ramp(height * const(frame.between(0.2, 0.58)))


def _places(frame: Frame) -> tuple[Numbers, ...]:
    place = frame.x * min(frame.canvas.width / 14, 4.3) + frame.y * 0.7
    return place, place * 1.7


def _noise(frame: Frame) -> Noise:
    size_px = max(frame.canvas.width / 20, 2)
    return Noise(frame.canvas, frame.seed, Patches(size_px, 0.6, right=0.8))
