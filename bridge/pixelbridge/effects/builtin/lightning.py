from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    const,
    effect,
    peak,
)
from pixelbridge.effects.chance import Noise, Patches


@effect(
    "Lightning", "Nature", controls=(SPEED, Intensity("Strikes"), UsesPalette("Storm")), strobe=True
)
def lightning(frame: Frame) -> Pixels:
    """A dark sky, torn now and then by a stuttering flash."""
    number, part = frame.turn(1.6)
    start, strikes, lit = frame.once_per(number, _bolt)
    (sky,) = frame.once(_noise).at(frame.phase)
    heat, age = sky * const(0.12), (part - start) * 2
    if strikes and 0 <= age < 1:
        stroke, since = divmod(age * 6, 1)
        flash = (1 - age) * (1 - since) * (0.8 + frame.random(number, int(stroke)))
        heat += (sky + const(0.7)) * lit * flash
    return frame.palette.glow(heat + const(0.08))


def _bolt(frame: Frame, number: int) -> tuple[float, bool, Numbers]:
    """When in its turn it comes, whether it does, and how much it lights each pixel."""
    strikes = not number or frame.random(number) <= frame.between(0.15, 1)
    lit = peak(frame.x - frame.random(number, 7), 0.25 + frame.random(number, 8) * 0.7)
    return frame.random(number, 1) * 0.5, strikes, lit


def _noise(frame: Frame) -> Noise:
    return Noise(frame.canvas, frame.seed, Patches(max(frame.canvas.width / 8, 2), 0.3))
