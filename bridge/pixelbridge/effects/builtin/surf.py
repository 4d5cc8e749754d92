import math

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
    fill,
    mix,
    peak,
)
from pixelbridge.effects.chance import Noise, Patches

_SAND = np.array((0.5, 0.33, 0.12), np.float32)


@effect("Surf", "Nature", controls=(SPEED, Intensity("Tide"), UsesPalette("Ocean")), line="up")
def surf(frame: Frame) -> Pixels:
    """Waves that rush up the sand in a line of foam, and slide back."""
    number, age = frame.turn(5)
    edge = 0.15 + frame.once_per(number, _reach) * math.sin(math.pi * age**0.7) ** 2
    sand, steepness, noise = frame.once(_beach)
    depth, (froth,) = edge - frame.x, noise.at(frame.phase)
    foam = peak(depth, const(0.2)) * froth * (math.sin(math.pi * age) * 0.7 + 0.2)
    water = frame.palette.ramp(foam + const(0.65) - depth)
    return mix(sand, water, clamp(depth * steepness + const(0.5)))


def _reach(frame: Frame, number: int) -> float:
    return frame.between(0.35, 0.85) * (0.7 + 0.3 * frame.random(number))


def _beach(frame: Frame) -> tuple[Pixels, Numbers, Noise]:
    canvas = frame.canvas
    return (
        fill(canvas, _SAND),
        const(min(canvas.width, 60)),
        Noise(canvas, frame.seed, Patches(2, 1.2)),
    )
