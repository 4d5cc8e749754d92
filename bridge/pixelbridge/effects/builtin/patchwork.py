import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    clamp,
    const,
    effect,
    hashed,
    mix,
)
from pixelbridge.effects.chance import Lives


@effect("Patchwork", "Ambient", controls=(SPEED, Intensity("Patches"), UsesPalette("Jewels")))
def patchwork(frame: Frame) -> Pixels:
    """Blocks of colour, each melting into a new one in its own time."""
    lives, patch = frame.once(_patches)
    age = lives.ages(frame.phase)
    old, new = lives.traits(frame, _colors)
    return mix(old, new, clamp(age * const(3))).take(patch, 0)


def _patches(frame: Frame) -> tuple[Lives, Numbers]:
    canvas = frame.canvas
    across = round(frame.between(2, 18) if canvas.height == 1 else frame.between(2, 7))
    patch = (frame.x * across).astype(np.intp)
    if canvas.height > 1:
        patch += (frame.y * across).astype(np.intp) * across
    return Lives(int(patch[-1]) + 1, 3.5, frame.seed), patch


def _colors(frame: Frame, key: Numbers) -> tuple[Pixels, Pixels]:
    return frame.palette(hashed(key)), frame.palette(hashed(key + 1))
