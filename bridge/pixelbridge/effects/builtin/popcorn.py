import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    const,
    effect,
    hashed,
    layers,
    peak,
    specks,
)
from pixelbridge.effects.chance import Lives
from pixelbridge.effects.shapes import stacked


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
    lives, across, each, radius = frame.once(_kernels)
    age = lives.ages(frame.phase)
    flown = np.maximum(age * const(1.3) - const(0.3), const(0))
    height = np.maximum(flown * (lives.traits(frame, _kicks) - flown) * const(4), const(0))
    colors = frame.palette.glow(np.sqrt(height) + const(0.07))
    if canvas.height == 1:
        return layers(peak(across - height[each], radius), colors)
    key = lives.keys()
    column = (hashed(key, 1) + (hashed(key, 2) - 0.5) * flown * 0.6) * (canvas.width - 1)
    return specks(canvas, colors, column, (1 - height) * (canvas.height - 1))


def _kernels(frame: Frame) -> tuple[Lives, Numbers, Numbers, Numbers]:
    is_line = frame.canvas.height == 1
    count = frame.count(1, 12, each_px=6) if is_line else frame.count(2, 40, each_px=0.5)
    radius = const(max(0.02, 1 / frame.canvas.width))
    return Lives(count, 4, frame.seed), *stacked(frame.x, count), radius


def _kicks(frame: Frame, key: Numbers) -> Numbers:
    kicks: Numbers = hashed(key) * const(0.6) + const(0.4)
    return kicks
