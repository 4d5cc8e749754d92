"""The light of a low sun, which Sunrise and Sunset share."""

import numpy as np

from pixelbridge.effects.canvas import Canvas, Numbers, Pixels
from pixelbridge.effects.shapes import clamp

_HEIGHTS = np.array((0.0, 0.12, 0.3, 0.5, 0.75, 1.0))
_RED = np.array((0.0, 0.22, 0.5, 0.76, 0.95, 1.0))
_GREEN = np.array((0.0, 0.02, 0.13, 0.36, 0.66, 0.88))
_BLUE = np.array((0.0, 0.01, 0.02, 0.07, 0.3, 0.72))


def daylight(canvas: Canvas, sun: float, distance: Numbers, lag: float) -> Pixels:
    """From black with the sun at 0 to warm white at 1, later by `lag` at distance 1."""
    height = clamp(sun * (1 + lag) - clamp(distance) * lag)
    pixels = np.empty((canvas.size, 3), np.float32)
    # Not looked up in a palette, whose steps would show over half an hour.
    for channel, levels in enumerate((_RED, _GREEN, _BLUE)):
        pixels[:, channel] = np.interp(height, _HEIGHTS, levels)
    return pixels
