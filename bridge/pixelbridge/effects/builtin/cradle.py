import math

import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, layers, peak

_BALLS = np.arange(5)


@effect(
    "Cradle",
    "Physics",
    controls=(SPEED, Intensity("Swing"), UsesPalette("Ice")),
    line="across",
    min_pixels=8,
)
def cradle(frame: Frame) -> Pixels:
    """Newton's cradle: a ball strikes the row, and the far one flies out."""
    number, part = frame.turn(1.8)
    swing = math.sin(math.tau * part) * frame.between(0.2, 0.7)
    moving = 1 + number // 2 % 2
    places = np.array((-0.28, -0.14, 0, 0.14, 0.28), np.float32)
    places[slice(-moving, None) if swing > 0 else slice(moving)] += swing
    radius = max(0.075, 1 / frame.canvas.width)
    balls = np.sqrt(peak(frame.canvas.u - places[:, None], radius))
    return layers(balls, frame.palette.ramp(_BALLS * 0.25))
