import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    effect,
    hashed,
    layers,
    peak,
    specks,
)


@effect(
    "Popcorn",
    "Physics",
    controls=(SPEED, Intensity("Kernels"), UsesPalette("Gold")),
    min_pixels=8,
    reversal="flip",
)
def popcorn(frame: Frame) -> Pixels:
    """Kernels that lie in the pan, then leap up and fall back."""
    canvas = frame.canvas
    is_line = canvas.height == 1
    age, key = frame.lives(
        frame.count(1, 12, each_px=6) if is_line else frame.count(2, 40, each_px=0.5), 4
    )
    kick = hashed(key) * 0.6 + 0.4
    flown = np.maximum(age * 1.3 - 0.3, 0)
    height = np.maximum(flown * (kick - flown) * 4, 0)
    colors = frame.palette.glow(np.sqrt(height) + 0.07)
    if is_line:
        kernels = peak(frame.x - height[:, None], max(0.02, 1 / canvas.width))
        return layers(kernels, colors)
    column = (hashed(key, 1) + (hashed(key, 2) - 0.5) * flown * 0.6) * (canvas.width - 1)
    return specks(canvas, colors, column, (1 - height) * (canvas.height - 1))
