import math

import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Numbers, Pixels, const, dim, effect, mix
from pixelbridge.effects.chance import Noise, Patches

_SCREEN = np.array((0.42, 0.46, 0.54), np.float32)


@effect("Television", "Ambient", controls=(SPEED, Intensity("Action")), line="across")
def television(frame: Frame) -> Pixels:
    """The cuts and shifting glow of a screen, so that a room looks lived in."""
    # Bending time makes some shots long and others short.
    time = frame.phase * 0.55
    shot = int(time + 0.5 * math.sin(time * 1.3) + 0.1 * math.sin(time * 3.1))
    colors, exposure, noise = frame.once_per(shot, _scene)
    (movement,) = noise.at(frame.phase)
    return dim(colors, (const(1) - movement * const(frame.between(0.1, 0.9))) * exposure)


def _scene(frame: Frame, shot: int) -> tuple[Pixels, Numbers, Noise]:
    tints = frame.randoms(6, shot).reshape(2, 3) * const(0.45) + _SCREEN
    exposure = np.array(0.7 + 0.3 * frame.random(shot), np.float32)
    noise = Noise(
        frame.canvas, frame.seed + shot % 64, Patches(max(frame.canvas.width / 2, 2), 1.1)
    )
    return mix(tints[0], tints[1], frame.x), exposure, noise
