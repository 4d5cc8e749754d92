"""The part of a light that a layer lies on, and how its picture is laid out there."""

from typing import NamedTuple

import numpy as np

from pixelbridge.effects.canvas import Canvas, Numbers
from pixelbridge.effects.space import Space
from pixelbridge.lights.geometry import Indices

Extent = int | str  # pixels, or a share of the light such as "25%"


class Area(NamedTuple):
    """On a matrix or a map, `start` and `length` count columns. With no end it runs to the edge."""

    start: Extent = 0
    length: Extent | None = None
    top: Extent = 0
    height: Extent | None = None
    grouping: int = 1
    spacing: int = 0
    offset: int = 0
    mirror: bool = False
    mirror_y: bool = False
    flip_x: bool = False
    flip_y: bool = False
    transpose: bool = False

    def on(self, width: int, height: int) -> tuple[range, range]:
        """Its columns and rows on a light of that size. They may be empty."""
        return _span(self.start, self.length, width), _span(self.top, self.height, height)

    def picture(self, width: int, height: int) -> tuple[int, int, Indices]:
        """The width and height that its effect draws, and the spot in that of each of the light's.

        Those outside it, or in its spacing, have -1.
        """
        columns, rows = self.on(width, height)
        wide, x = self._along(len(columns), self.offset, self.mirror, self.flip_x)
        high, y = self._along(len(rows), 0, self.mirror_y, self.flip_y)
        y = y[:, None]
        spots = np.full((height, width), -1, np.intp)
        spots[rows.start : rows.stop, columns.start : columns.stop] = np.where(
            (x < 0) | (y < 0), -1, x * high + y if self.transpose else y * wide + x
        )
        return (high, wide, spots.ravel()) if self.transpose else (wide, high, spots.ravel())

    def holds(self, canvas: Canvas) -> Numbers:
        """Whether each spot of the canvas is within it."""
        inside = self.picture(canvas.grid.width, canvas.grid.height)[2] >= 0
        return inside[canvas.cells if isinstance(canvas, Space) else slice(None)]

    def _along(self, count: int, offset: int, mirror: bool, flip: bool) -> tuple[int, Indices]:
        places = np.roll(np.arange(count), offset)
        if mirror:
            places = np.minimum(places, count - 1 - places)
        group, within = np.divmod(places, self.grouping + self.spacing)
        size = int(group.max(initial=-1)) + 1
        return size, np.where(within < self.grouping, size - 1 - group if flip else group, -1)


WHOLE = Area()


def _span(start: Extent, length: Extent | None, size: int) -> range:
    """Both ends are rounded alike, so that neighbouring shares neither overlap nor leave a gap."""
    first = _pixels(start, size)
    last = size if length is None else first + _pixels(length, size)
    low, high = (min(int(end + 0.5 + 1e-9), size) for end in (first, last))
    if low == high and first < size:  # a small share of a short light still gets a pixel
        low = int(first)
        high = low + 1
    return range(low, high)


def _pixels(extent: Extent, size: int) -> float:
    return float(extent[:-1]) * size / 100 if isinstance(extent, str) else extent
