"""Randomness with no state: the same keys give the same numbers, on any machine."""

import math
from functools import cache

import numpy as np

from pixelbridge.effects.canvas import Canvas, Numbers, read_only

_TABLE_SIZE = 1 << 16
_WORD = (1 << 32) - 1

_NOISE_CELLS = 256
_SAMPLES_PER_CELL = 64
_NOISE_MASK = _NOISE_CELLS * _SAMPLES_PER_CELL - 1
# Noise is a blend of eight fixed curves. Their weights are sine and cosine pairs, which keeps the
# contrast constant, at unrelated rates, which keeps it from repeating.
_BLEND_RATES = np.repeat([1.0, 1.37, 1.93, 2.71], 2)
_BLEND_STARTS = np.repeat([0.0, 1.0, 2.0, 3.0], 2) + np.tile([0, math.pi / 2], 4)


def _scramble(keys: tuple[int, ...]) -> int:
    word = 0x2545F491
    for key in keys:
        word = (word + int(key)) * 0x9E3779B1 & _WORD
        word = (word ^ word >> 15) * 0x85EBCA77 & _WORD
        word ^= word >> 13
    return word


@cache
def _table() -> Numbers:
    words = np.arange(1, _TABLE_SIZE + 1, dtype=np.uint32)
    for _ in range(3):
        words *= np.uint32(0x9E3779B1)
        words ^= words >> 15
    return read_only((words >> 8).astype(np.float32) / np.float32(1 << 24))


def random(*keys: int) -> float:
    """One number from 0 up to 1."""
    return _scramble(keys) / (_WORD + 1)


def randoms(count: int, *keys: int) -> Numbers:
    """`count` numbers from 0 up to 1."""
    start = _scramble(keys) % (_TABLE_SIZE // 2)
    if start + count <= _TABLE_SIZE:
        return _table()[start : start + count]
    return np.resize(np.roll(_table(), -start), count)


def hashed(keys: Numbers, salt: int = 0) -> Numbers:
    """A number from 0 up to 1 for each of an array of integers."""
    return _table().take((keys + salt * 7919 % _TABLE_SIZE) & (_TABLE_SIZE - 1))


@cache
def _curves() -> Numbers:
    """Eight smooth, looping curves side by side: a cubic B-spline through random knots."""
    knots = (randoms(_NOISE_CELLS * 8, 0).reshape(_NOISE_CELLS, 1, 8) - 0.5) * 2
    t = np.arange(_SAMPLES_PER_CELL, dtype=np.float32)[:, None] / _SAMPLES_PER_CELL
    weights = ((1 - t) ** 3, 3 * t**3 - 6 * t**2 + 4, 3 * (t + t**2 - t**3) + 1, t**3)
    curves = np.zeros((_NOISE_CELLS, _SAMPLES_PER_CELL, 8), np.float32)
    for shift, weight in enumerate(weights):
        curves += np.roll(knots, -shift, axis=0) * (weight / 6)
    return read_only(curves.reshape(-1, 8))


def _along(line: Canvas, size_px: float, shift_px: float, start: int) -> Numbers:
    step = _SAMPLES_PER_CELL / size_px
    first = (start - shift_px * step) % (_NOISE_MASK + 1)
    return _curves().take((line.column * step + first).astype(np.intp) & _NOISE_MASK, axis=0)


def noise(
    canvas: Canvas, size_px: float, time: float, right_px: float, down_px: float, key: int
) -> Numbers:
    """Soft patches from 0 to 1, about `size_px` across, that change as `time` goes by 1."""
    start = key * 5101 % (_NOISE_MASK + 1)
    weights = np.sin(_BLEND_RATES * time + _BLEND_STARTS).astype(np.float32)
    if canvas.height == 1:
        field = _along(canvas, size_px, right_px + down_px, start).dot(weights)
    else:
        across = _along(canvas.top_row, size_px, right_px, start)
        down = _along(canvas.left_column, size_px, down_px, start + 7001)
        field = (down * (weights * 2.5)).dot(across.T).ravel()
    levels: Numbers = np.tanh(field) * 0.5 + 0.5
    return levels
