import math

import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect

_BLOBS = np.arange(6)[:, None]
_RATES = 0.21 + _BLOBS * 0.073


@effect(
    "Lava Lamp",
    "Ambient",
    controls=(SPEED, Intensity("Blob size"), UsesPalette("Lava")),
    min_pixels=8,
)
def lava_lamp(frame: Frame) -> Pixels:
    """Blobs of wax that wander, merge and part."""
    canvas = frame.canvas
    turns = _RATES * frame.phase + _BLOBS * 2.4
    squared = np.square(canvas.u - np.sin(turns).astype(np.float32) * 0.9)
    size = frame.between(0.05, 0.18) + 0.3 / canvas.width
    if canvas.height > 1:
        rise = np.sin(turns * 1.31 + _BLOBS).astype(np.float32)
        squared += np.square(canvas.v - rise * float(canvas.v[0]))
        size *= 2.4 * math.sqrt(min(canvas.height / canvas.width, 1))
    heat = np.exp(np.maximum(squared * (-1 / size**2), -20)).sum(axis=0)
    return frame.palette.ramp(np.tanh(heat))
