"""Small pieces that effects are built from."""

import math
from typing import Any

import numpy as np

# By name, as Python cannot cache a lookup in NumPy's module, which has a __getattr__.
from numpy import absolute, floor, maximum, minimum, ndarray, sin, sqrt, square

from pixelbridge.effects.canvas import Canvas, Numbers, Pixels, read_only

try:
    # The ufunc inside np.clip, whose checks take several times as long as it does.
    from numpy._core.umath import clip  # type: ignore[attr-defined, unused-ignore]
except ImportError:
    from numpy import clip  # type: ignore[assignment, unused-ignore]

BLACK: Pixels = read_only(np.zeros(3, np.float32))
WHITE: Pixels = read_only(np.ones(3, np.float32))

_CHANNELS = np.arange(3)
_FEW_PAIRS = 4096  # up to here, weighing every speck against every pixel is the quicker way
_FEW_TO_COPY = 512  # up to here, repeating numbers is quicker than broadcasting them
_FEW_PIXELS = 1024  # the same, for the three channels of a pixel
_PIXEL_OF_CHANNEL = np.arange(_FEW_PIXELS).repeat(3).reshape(-1, 3)
_MAX_CONSTANTS = 2048


class _Constants(dict[float, Numbers]):
    """Numbers as float32 arrays. NumPy converts a plain one in every call, at twice the time."""

    def __missing__(self, number: float) -> Numbers:
        if len(self) >= _MAX_CONSTANTS:
            self.clear()
        array = self[number] = read_only(np.array(number, np.float32))
        return array


const = _Constants().__getitem__
"""A number that is the same in every frame, in the form that NumPy is quickest with."""

_ZERO, _ONE, _PI, _HALF_PI = map(const, (0, 1, math.pi, math.pi / 2))


def stacked(values: Numbers, count: int) -> tuple[Numbers, Any]:
    """`values` in a row for each of `count` things, and the index that gives each row its own.

    With `rows, each = stacked(x, len(places))`, `rows - places[each]` is `x - places[:, None]`.
    """
    if count * len(values) > _FEW_TO_COPY:
        return values[None], np.s_[:, None]
    return np.tile(values, (count, 1)), np.arange(count).repeat(len(values)).reshape(count, -1)


def clamp(values: Numbers) -> Numbers:
    """Holds values to 0 to 1, in a fraction of the time that `np.clip` takes on a short strip."""
    held: Numbers = clip(values, _ZERO, _ONE)
    return held


def wrap(values: Numbers) -> Numbers:
    """`values % 1`, but several times as fast."""
    parts: Numbers = values - floor(values)
    return parts


def wave(turns: Numbers) -> Numbers:
    """Rises from 0 to 1 and falls again in each turn."""
    levels: Numbers = square(sin(turns * _PI))
    return levels


def smooth(values: Numbers) -> Numbers:
    """Like `clamp`, but eased at both ends."""
    levels: Numbers = square(sin(clip(values, _ZERO, _ONE) * _HALF_PI))
    return levels


def peak(distance: Numbers, reach: float | Numbers) -> Numbers:
    """1 at distance 0, falling to 0 at `reach` on either side."""
    levels: Numbers = maximum(_ONE - absolute(distance) / reach, _ZERO)
    return levels


def tail(behind_px: Numbers, length_px: float | Numbers) -> Numbers:
    """A head that slides smoothly into each pixel, and fades out over `length_px` behind it."""
    fading = _ONE - (behind_px - _ONE) / length_px
    levels: Numbers = clip(minimum(behind_px, fading), _ZERO, _ONE)
    return levels


def dim(colors: Pixels, levels: Numbers) -> Pixels:
    """One colour, or one for each pixel, at a level for each pixel."""
    pixels: Pixels
    count = len(levels)
    is_plain = type(colors) is ndarray and levels.ndim == 1
    if is_plain and count <= _FEW_PIXELS and colors.shape == (count, 3):
        # Quicker than broadcasting, which works through three numbers at a time.
        pixels = colors * levels[_PIXEL_OF_CHANNEL[:count]]
    else:
        pixels = colors * levels[:, None]
    return pixels


def mix(under: Pixels, over: Pixels, amounts: Numbers) -> Pixels:
    """`under` where the amount is 0, and `over` where it is 1."""
    pixels: Pixels = under + dim(over - under, amounts)
    return pixels


def layers(levels: Numbers, colors: Pixels) -> Pixels:
    """Adds a few layers, each a row of `levels` in one of `colors`."""
    pixels: Pixels = minimum(levels.T.dot(colors), _ONE)
    return pixels


def specks(canvas: Canvas, colors: Pixels, column: Numbers, row: Numbers | None = None) -> Pixels:
    """Points of light, each shared among the pixels it lies between. A line ignores `row`."""
    if canvas.height == 1 and column.size * canvas.width <= _FEW_PAIRS:
        near = maximum(_ONE - absolute(canvas.column - column[:, None]), _ZERO)
        each = colors if colors.ndim > 1 else colors[None].repeat(len(column), axis=0)
        return layers(sqrt(near), each)
    # A margin catches whatever lies off the canvas.
    stride, rows, first_row = canvas.width + 3, 1, 0
    left, right_share = _split(column, canvas.width)
    places = np.array((left, left + 1))
    shares = np.array((_ONE - right_share, right_share))
    if row is not None and canvas.height > 1:
        rows, first_row = canvas.height + 3, 1
        top, lower_share = _split(row, canvas.height)
        places += top * stride
        places = np.array((places, places + stride))
        shares = np.array((shares * (_ONE - lower_share), shares * lower_share))
    # The root keeps a speck's light about the same as it passes from one pixel to the next.
    light = sqrt(shares)[..., None] * colors
    sums = np.bincount(
        ((places * 3)[..., None] + _CHANNELS).ravel(), light.ravel(), rows * stride * 3
    )
    inside = sums.reshape(rows, stride, 3)[first_row : first_row + canvas.height, 1:-2]
    pixels: Pixels = minimum(inside.astype(np.float32), _ONE).reshape(-1, 3)
    return pixels


def _split(position: Numbers, count: int) -> tuple[Numbers, Numbers]:
    held = clip(position + _ONE, _ZERO, count + 1)
    whole = floor(held)
    return whole.astype(np.intp), held - whole


def fill(canvas: Canvas, color: Pixels, level: float = 1.0) -> Pixels:
    is_full = type(level) is float and level == 1
    # Any but a float32 colour is multiplied even by 1, which may change its type.
    if not (is_full and color.ndim and color.dtype is WHITE.dtype):
        color = color * level
    pixels: Pixels = color[None].repeat(canvas.size, 0)
    return pixels
