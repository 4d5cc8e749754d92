import math

import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, layers, peak

_BALLS = np.arange(8)
_REBOUND = 0.78


@effect(
    "Bouncing Balls",
    "Physics",
    controls=(SPEED, Intensity("Balls"), UsesPalette("Carnival")),
    line="up",
)
def bouncing_balls(frame: Frame) -> Pixels:
    """Balls that are thrown up, and bounce lower and lower until they rest."""
    count = round(frame.between(1, 8))
    age, _ = frame.lives(count, 7)
    # Each bounce lasts _REBOUND times the last, so the time left tells which one this is.
    left = 1 - age * 0.96
    vigour = _REBOUND ** np.floor(np.log(left) / math.log(_REBOUND))
    flown = (vigour - left) / (1 - _REBOUND)
    height = flown * (vigour - flown) * (4 * max(frame.canvas.width - 1, 1))
    balls = peak(frame.canvas.column - height[:, None], max(frame.canvas.width / 60, 1.2))
    return layers(balls, frame.palette.pick(_BALLS[:count]))
