"""The light of a low sun, which Sunrise and Sunset share."""

import numpy as np

from pixelbridge.effects.canvas import Numbers, Pixels
from pixelbridge.effects.shapes import clamp

_HEIGHTS = np.array((0.0, 0.12, 0.3, 0.5, 0.75, 1.0))
_RED = (0.0, 0.22, 0.5, 0.76, 0.95, 1.0)
_GREEN = (0.0, 0.02, 0.13, 0.36, 0.66, 0.88)
_BLUE = (0.0, 0.01, 0.02, 0.07, 0.3, 0.72)

# `np.interp`, taken apart so that all three channels share the search for a pixel's stretch.
_LEVELS = np.array((_RED, _GREEN, _BLUE))
_SLOPES = np.column_stack((np.diff(_LEVELS) / np.diff(_HEIGHTS), np.zeros(3)))
_ENDS = _HEIGHTS[1:]


def daylight(sun: float, lag: float, delays: Numbers) -> Pixels:
    """From black with the sun at 0 to warm white at 1, each pixel delayed by up to `lag`."""
    height = clamp(sun * (1 + lag) - delays).astype(np.float64)
    # Not looked up in a palette, whose steps would show over half an hour.
    stretch = _ENDS.searchsorted(height, "right")
    levels = _SLOPES.take(stretch, 1) * (height - _HEIGHTS[stretch]) + _LEVELS.take(stretch, 1)
    pixels: Pixels = levels.T.astype(np.float32, "C")
    return pixels
