"""Small pieces that effects are built from."""

import math

import numpy as np

from pixelbridge.effects.canvas import Canvas, Numbers, Pixels, read_only

BLACK: Pixels = read_only(np.zeros(3, np.float32))
WHITE: Pixels = read_only(np.ones(3, np.float32))

# Arrays, as NumPy converts a plain number anew in every call.
_ZERO = np.zeros((), np.float32)
_ONE = np.ones((), np.float32)
_PI = np.full((), math.pi, np.float32)
_HALF_PI = np.full((), math.pi / 2, np.float32)
_CHANNELS = np.arange(3)
_FEW_PAIRS = 4096  # up to here, weighing every speck against every pixel is the quicker way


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
    levels: Numbers = np.square(np.sin(turns * _PI))
    return levels


def smooth(values: Numbers) -> Numbers:
    """Like `clamp`, but eased at both ends."""
    levels: Numbers = np.square(np.sin(clamp(values) * _HALF_PI))
    return levels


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


def layers(levels: Numbers, colors: Pixels) -> Pixels:
    """Adds a few layers, each a row of `levels` in one of `colors`."""
    pixels: Pixels = np.minimum(levels.T.dot(colors), _ONE)
    return pixels


def specks(canvas: Canvas, colors: Pixels, column: Numbers, row: Numbers | None = None) -> Pixels:
    """Points of light, each shared among the pixels it lies between. A line ignores `row`."""
    if canvas.height == 1 and column.size * canvas.width <= _FEW_PAIRS:
        near = peak(canvas.column - column[:, None], _ONE)
        each = colors if colors.ndim > 1 else colors[None].repeat(len(column), axis=0)
        return layers(np.sqrt(near), each)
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
    light = np.sqrt(shares)[..., None] * colors
    sums = np.bincount(
        ((places * 3)[..., None] + _CHANNELS).ravel(), light.ravel(), rows * stride * 3
    )
    inside = sums.reshape(rows, stride, 3)[first_row : first_row + canvas.height, 1:-2]
    pixels: Pixels = np.minimum(inside.astype(np.float32), _ONE).reshape(-1, 3)
    return pixels


def _split(position: Numbers, count: int) -> tuple[Numbers, Numbers]:
    held = np.minimum(np.maximum(position + _ONE, _ZERO), count + 1)
    part, whole = np.modf(held)
    return whole.astype(np.intp), part


def fill(canvas: Canvas, color: Pixels, level: float = 1.0) -> Pixels:
    pixels: Pixels = (color * level)[None].repeat(canvas.size, axis=0)
    return pixels
