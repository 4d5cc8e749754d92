"""Small pieces that effects are built from."""

import math

import numpy as np

from pixelbridge.effects.canvas import Canvas, Numbers, Pixels, read_only

BLACK: Pixels = read_only(np.zeros(3, np.float32))
WHITE: Pixels = read_only(np.ones(3, np.float32))

_ZERO = np.zeros((), np.float32)
_ONE = np.ones((), np.float32)


def clamp(values: Numbers) -> Numbers:
    """Holds values to 0 to 1, in a third of the time that `np.clip` takes on a short strip."""
    held: Numbers = np.minimum(np.maximum(values, _ZERO), _ONE)
    return held


def wrap(values: Numbers) -> Numbers:
    """`values % 1`, but several times as fast."""
    parts: Numbers = values - np.floor(values)
    return parts


def wave(turns: Numbers) -> Numbers:
    """Rises from 0 to 1 and falls again in each turn."""
    levels: Numbers = np.square(np.sin(turns * math.pi))
    return levels


def smooth(values: Numbers) -> Numbers:
    """Like `clamp`, but eased at both ends."""
    return wave(clamp(values) * 0.5)


def peak(distance: Numbers, reach: float | Numbers) -> Numbers:
    """1 at distance 0, falling to 0 at `reach` on either side."""
    levels: Numbers = np.maximum(_ONE - np.abs(distance) / reach, _ZERO)
    return levels


def tail(behind_px: Numbers, length_px: float | Numbers) -> Numbers:
    """A head that slides smoothly into each pixel, and fades out over `length_px` behind it."""
    fading = _ONE - (behind_px - _ONE) / length_px
    levels: Numbers = np.maximum(np.minimum(behind_px, fading), _ZERO)
    return np.minimum(levels, _ONE, out=levels)


def dim(colors: Pixels, levels: Numbers) -> Pixels:
    """One colour, or one for each pixel, at a level for each pixel."""
    pixels: Pixels = colors * levels[:, None]
    return pixels


def mix(under: Pixels, over: Pixels, amounts: Numbers) -> Pixels:
    """`under` where the amount is 0, and `over` where it is 1."""
    pixels: Pixels = under + (over - under) * amounts[:, None]
    return pixels


def lighten(one: Pixels, other: Pixels) -> Pixels:
    """Adds two pictures, as light adds."""
    pixels: Pixels = np.minimum(one + other, _ONE)
    return pixels


def layers(levels: Numbers, colors: Pixels) -> Pixels:
    """Adds a few layers, each a row of `levels` in one of `colors`."""
    pixels: Pixels = np.minimum(levels.T.dot(colors), _ONE)
    return pixels


def fill(canvas: Canvas, color: Pixels, level: float = 1.0) -> Pixels:
    pixels: Pixels = (color * level)[None].repeat(canvas.size, axis=0)
    return pixels
