import math

import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    clamp,
    effect,
    mix,
    peak,
)

_SAND = np.array((0.5, 0.33, 0.12), np.float32)


@effect("Surf", "Nature", controls=(SPEED, Intensity("Tide"), UsesPalette("Ocean")), line="up")
def surf(frame: Frame) -> Pixels:
    """Waves that rush up the sand in a line of foam, and slide back."""
    number, age = frame.turn(5)
    reach = frame.between(0.35, 0.85) * (0.7 + 0.3 * frame.random(number))
    edge = 0.15 + reach * math.sin(math.pi * age**0.7) ** 2
    depth = edge - frame.x
    foam = peak(depth, 0.2) * frame.noise(2, 1.2) * (math.sin(math.pi * age) * 0.7 + 0.2)
    water = frame.palette.ramp(foam + 0.65 - depth)
    return mix(_SAND, water, clamp(depth * min(frame.canvas.width, 60) + 0.5))
