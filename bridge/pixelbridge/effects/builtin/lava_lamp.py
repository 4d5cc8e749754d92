import math

import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Numbers, Pixels, UsesPalette, const, effect
from pixelbridge.effects.shapes import stacked

_BLOBS = np.arange(6)
_RATES = 0.21 + _BLOBS * 0.073
_STARTS = _BLOBS * 2.4


@effect(
    "Lava Lamp",
    "Ambient",
    controls=(SPEED, Intensity("Blob size"), UsesPalette("Lava")),
    min_pixels=8,
)
def lava_lamp(frame: Frame) -> Pixels:
    """Blobs of wax that wander, merge and part."""
    canvas = frame.canvas
    across, each, falloff = frame.once(_blobs)
    turns = _RATES * frame.phase + _STARTS
    squared = np.square(across - (np.sin(turns).astype(np.float32) * const(0.9))[each])
    if canvas.height > 1:
        rise = np.sin(turns * 1.31 + _BLOBS).astype(np.float32)
        squared += np.square(canvas.v - rise[:, None] * float(canvas.v[0]))
    heat = np.add.reduce(np.exp(np.maximum(squared * falloff, const(-20))))
    return frame.palette.ramp(np.tanh(heat))


def _blobs(frame: Frame) -> tuple[Numbers, ...]:
    canvas = frame.canvas
    size = frame.between(0.05, 0.18) + 0.3 / canvas.width
    if canvas.height > 1:
        size *= 2.4 * math.sqrt(min(canvas.height / canvas.width, 1))
    return *stacked(canvas.u, len(_BLOBS)), const(-1 / size**2)
