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
    layers,
    peak,
)
from pixelbridge.effects.chance import Lives
from pixelbridge.effects.shapes import stacked

_BALLS = np.arange(6)
_LANES = _BALLS.astype(np.float32)[:, None] + 0.5
_REBOUND = 0.78


@effect(
    "Bouncing Balls",
    "Physics",
    controls=(SPEED, Intensity("Balls"), UsesPalette("Carnival")),
    min_pixels=8,
    reversal="flip",
)
def bouncing_balls(frame: Frame) -> Pixels:
    """Balls that are thrown up, and bounce lower and lower until they rest."""
    canvas = frame.canvas
    lives, colors, across, each, radius = frame.once(_balls)
    # Each bounce lasts _REBOUND times the last, so the time left tells which one this is.
    left = const(1) - lives.ages(frame.phase) * const(0.96)
    vigour = const(_REBOUND) ** np.floor(np.log(left) / const(math.log(_REBOUND)))
    flown = (vigour - left) / const(1 - _REBOUND)
    height = flown * (vigour - flown) * const(4)
    if canvas.height == 1:
        return layers(peak(across - (height * const(canvas.width - 1))[each], radius), colors)
    down = canvas.row - (const(1) - height[:, None]) * const(canvas.height - 1)
    return layers(clamp(radius - np.sqrt(across * across + down * down)), colors)


def _balls(frame: Frame) -> tuple[Lives, Numbers, Numbers, Numbers, Numbers]:
    canvas = frame.canvas
    count = frame.count(1, 6, each_px=4)
    across, each = stacked(canvas.column, count)
    radius = max(canvas.width / 36, 1.2)
    if canvas.height > 1:
        across = across + 0.5 - _LANES[:count] * (canvas.width / count)
        radius = max(canvas.height / 12, 1) + 0.5
    return (
        Lives(count, 13, frame.seed),
        frame.palette.pick(_BALLS[:count]),
        across,
        each,
        const(radius),
    )
