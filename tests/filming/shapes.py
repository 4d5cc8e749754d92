"""Where the pixels of some lights are, in a picture of a given size."""

import numpy as np


def _fitted(x, y, size, fill=0.8):
    places = np.column_stack((x, y)).astype(float)
    places -= (places.min(axis=0) + places.max(axis=0)) / 2
    scale = min(size / np.maximum(np.ptp(places, axis=0), 1e-9)) * fill
    return places * scale + np.array(size) / 2


def spiral(count, size, fill=0.8):
    """Evenly spaced along a wire that winds outwards."""
    along = np.sqrt(np.linspace(0.04, 1, count))
    angle = along * np.sqrt(count) * 2.2
    return _fitted(along * np.cos(angle), along * np.sin(angle), size, fill)


def tree(count, size, fill=0.9):
    """A string round a cone, whose near and far sides cross in the picture."""
    radius = np.sqrt(np.linspace(1, 0.02, count))
    angle = (1 - radius) * 2 * np.pi * 11
    sag = np.random.default_rng(1).normal(0, 0.015, count)
    return _fitted(radius * np.sin(angle), 3 * radius + sag, size, fill)


def rows(count, size, fill=0.8, width=16):
    row, column = np.divmod(np.arange(count), width)
    return _fitted(column, row, size, fill)


def line(count, size, fill=0.9):
    return _fitted(np.arange(count), np.arange(count) * 0.2, size, fill)
