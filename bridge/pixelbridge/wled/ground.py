"""The plain colours of a preset, merged into one image that lies below its effects."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from pixelbridge.effects.bitmap import MAX_SIDE_PX, Bitmap
from pixelbridge.effects.canvas import Numbers
from pixelbridge.lights.area import WHOLE
from pixelbridge.lights.look import BLACK, Look
from pixelbridge.values import Rgbww, without_white
from pixelbridge.wled.pieces import Piece, resized
from pixelbridge.wled.placing import Size, area_of
from pixelbridge.wled.presets import Span

Paint = tuple[Rgbww, float]  # a colour, and its share of full light
DARK: Paint = (BLACK, 0.0)
_HIDDEN = -1


class Ground:
    def __init__(self, size: Size) -> None:
        self._size = size
        self._paints = {DARK: 0}
        self._cells = np.zeros(size.width * size.height, np.intp)

    def paint(self, piece: Piece, inside: Numbers) -> None:
        colors = piece.dots.colors if piece.dots else (piece.look.color,)
        numbers = np.array([self._number((c, piece.share) if any(c) else DARK) for c in colors])
        self._cells[inside] = numbers[piece.dots.cells[inside] if piece.dots else 0]

    def hide(self, inside: Numbers) -> None:
        """For places that something else covers."""
        self._cells[inside] = _HIDDEN

    def pieces(self, most: int) -> list[Piece] | None:
        """Rectangles of one colour each, the dark ones too. None if there are over `most`."""
        paints, found = list(self._paints), dict[tuple[int, Span, int], int]()
        for row, columns, number in self._runs():
            # By its colour, its columns and the row after its last, each rectangle's first row.
            found[number, columns, row + 1] = found.pop((number, columns, row), row)
            if len(found) > most:
                return None
        return [
            Piece(
                Look(True, color=paints[number][0]),
                paints[number][1],
                area_of(columns, Span(top, bottom), self._size, WHOLE),
            )
            for (number, columns, bottom), top in found.items()
        ]

    @property
    def has_white(self) -> bool:
        return any(any(color[3:]) for color, _ in self._paints)

    def as_picture(self, gamma: float) -> tuple[Bitmap, float]:
        """The picture, with no name yet, and the share of full light at which to show it."""
        top = max(share for _, share in self._paints)
        colors = np.array([without_white(color) for color, _ in self._paints])
        dimmed = np.array([share / top for _, share in self._paints]) ** (1 / gamma)
        levels = np.rint(colors * dimmed[:, None]).astype(np.uint8)
        size = Size(*(min(side, MAX_SIDE_PX) for side in self._size))
        cells = resized(self._cells.clip(0).reshape(self._size[::-1]), size)
        return Bitmap("", size.width, size.height, levels[cells][None]), top

    def _number(self, paint: Paint) -> int:
        return self._paints.setdefault(paint, len(self._paints))

    def _runs(self) -> Iterator[tuple[int, Span, int]]:
        for row, cells in enumerate(self._cells.reshape(self._size[::-1])):
            edges = [0, *(np.flatnonzero(np.diff(cells)) + 1).tolist(), len(cells)]
            for start, stop in pairwise(edges):
                if cells[start] != _HIDDEN:
                    yield row, Span(start, stop), int(cells[start])
