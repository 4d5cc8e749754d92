import math

import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, dim, effect, mix

_SCREEN = np.array((0.42, 0.46, 0.54), np.float32)


@effect("Television", "Ambient", controls=(SPEED, Intensity("Action")), line="across")
def television(frame: Frame) -> Pixels:
    """The cuts and shifting glow of a screen, so that a room looks lived in."""
    # Bending time makes some shots long and others short.
    time = frame.phase * 0.55
    shot = int(time + 0.5 * math.sin(time * 1.3) + 0.1 * math.sin(time * 3.1))
    tints = frame.randoms(6, shot).reshape(2, 3) * np.float32(0.45) + _SCREEN
    movement = frame.noise(max(frame.canvas.width / 2, 2), 1.1, layer=shot % 64)
    exposure = 0.7 + 0.3 * frame.random(shot)
    level = (1 - movement * frame.between(0.1, 0.9)) * exposure
    return dim(mix(tints[0], tints[1], frame.x), level)
