"""Randomness with no state: the same keys give the same numbers, on any machine."""

from functools import cache, lru_cache
from math import cos, sin

import numpy as np

from pixelbridge.effects.canvas import Canvas, Numbers, read_only

_TABLE_SIZE = 1 << 16
_WORD = (1 << 32) - 1

_NOISE_CELLS = 128
_SAMPLES_PER_CELL = 128
_NOISE_SAMPLES = _NOISE_CELLS * _SAMPLES_PER_CELL
# Arrays, as NumPy converts a plain number anew in every call.
_LAST = np.full((), _TABLE_SIZE - 1, np.int64)
_HALF = np.full((), 0.5, np.float32)


@lru_cache(maxsize=1024)  # most effects ask with the same keys in every frame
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
    if salt:
        keys = keys + salt * 7919 % _TABLE_SIZE
    levels: Numbers = _table().take(keys & _LAST)
    return levels


@lru_cache(maxsize=64)
def _paces(count: int, key: int) -> tuple[Numbers, Numbers]:
    return randoms(count, key).astype(np.float64) * 0.5 + 0.75, np.arange(count) * 4099


def lives(count: int, time: float, key: int) -> tuple[Numbers, Numbers]:
    """The age and key of `count` things that each start anew about when `time` goes by 1."""
    paces, names = _paces(count, key)
    # The head start spreads the ages out from the first frame.
    ages = paces * (time + 4000)
    life = np.floor(ages)
    return (ages - life).astype(np.float32), life.astype(np.int64) + names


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


@lru_cache(maxsize=128)
def _samples(pixels: int, size_px: float) -> Numbers:
    return (np.arange(pixels) * (_SAMPLES_PER_CELL / size_px)).astype(np.intp) % _NOISE_SAMPLES


def _along(pixels: int, size_px: float, start: float) -> Numbers:
    first = int(start * _SAMPLES_PER_CELL) % _NOISE_SAMPLES
    return _curves().take(_samples(pixels, size_px) + first, axis=0, mode="wrap")


def noise(canvas: Canvas, size_px: float, time: float, left: float, top: float) -> Numbers:
    """Soft patches from 0 to 1, about `size_px` across. `left` and `top` count in patches."""
    # A blend of eight fixed curves. Their weights are sine and cosine pairs, which keeps the
    # contrast constant, at unrelated rates, which keeps the pattern from repeating.
    a, b, c, d = time, time * 1.37, time * 1.93, time * 2.71
    weights = np.array((sin(a), cos(a), sin(b), cos(b), sin(c), cos(c), sin(d), cos(d)), np.float32)
    if canvas.height == 1:
        field = _along(canvas.width, size_px, left + top).dot(weights)
    else:
        down = _along(canvas.height, size_px, top + 53) * (weights * 2.5)
        field = down.dot(_along(canvas.width, size_px, left).T).ravel()
    levels: Numbers = np.tanh(field) * _HALF + _HALF
    return levels
