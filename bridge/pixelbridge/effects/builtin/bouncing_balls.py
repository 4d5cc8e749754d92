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
    layers,
    peak,
)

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
    count = frame.count(1, 6, each_px=4)
    age, _ = frame.lives(count, 13)
    # Each bounce lasts _REBOUND times the last, so the time left tells which one this is.
    left = 1 - age[:, None] * 0.96
    vigour = _REBOUND ** np.floor(np.log(left) / math.log(_REBOUND))
    flown = (vigour - left) / (1 - _REBOUND)
    height = flown * (vigour - flown) * 4
    if canvas.height == 1:
        balls = peak(canvas.column - height * (canvas.width - 1), max(canvas.width / 36, 1.2))
    else:
        across = canvas.column + 0.5 - _LANES[:count] * (canvas.width / count)
        down = canvas.row - (1 - height) * (canvas.height - 1)
        balls = clamp(max(canvas.height / 12, 1) + 0.5 - np.sqrt(across * across + down * down))
    return layers(balls, frame.palette.pick(_BALLS[:count]))
