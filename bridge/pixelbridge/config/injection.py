"""How a strip's current divides among the points where power is fed in."""

import numpy as np
from numpy.typing import NDArray

from pixelbridge.config.model import StripConfig


def injection_shares(strip: StripConfig) -> NDArray[np.float64]:
    """For each of `strip.injection`, the share of each pixel's current that it carries.

    A pixel between two points draws from both in proportion to its nearness, as the copper's
    resistance grows with length. One beyond the outermost point draws from that alone.
    """
    fed_at = [point.pixel for point in strip.injection]  # ascending
    pixels = np.arange(strip.pixels)
    shares = [np.interp(pixels, fed_at, only_one) for only_one in np.eye(len(fed_at))]
    return np.array(shares, dtype=np.float64).reshape(len(fed_at), strip.pixels)
