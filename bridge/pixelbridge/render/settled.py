"""Paints all the parts of a strip that are not fading, in one go."""

from collections.abc import Iterable

import numpy as np

from pixelbridge.effects import Numbers
from pixelbridge.lights.layout import Part
from pixelbridge.render.colour import Drive, StripColour
from pixelbridge.render.painters import Painter, Picture, Running


class Settled:
    """On a short segment, NumPy's cost is in the call and not in the pixels.

    So plain colours are painted only once, and the effects' pictures are laid end to end, to be
    put in their places and through the gamma curve together.
    """

    def __init__(
        self, pixels: int, colour: StripColour, painters: Iterable[tuple[Part, Painter]]
    ) -> None:
        self._colour = colour
        self._plain = np.zeros((pixels, colour.channels), np.float32)
        self._levels = np.zeros_like(self._plain)
        self._sources = np.zeros(pixels, np.intp)
        self._running: list[Running] = []
        self._places: dict[Picture, Numbers] = {}
        laid = 0
        for part, painter in painters:
            if not isinstance(painter, Running):
                self._plain[part.pixels] = painter.drive
                continue
            picture = painter.picture
            if picture not in self._places:
                self._places[picture] = picture.canvas.index + laid
                laid += picture.canvas.size
            self._sources[part.pixels] = self._places[picture][part.spots[picture.light]]
            self._levels[part.pixels] = painter.level
            self._running.append(painter)
        self._has_plain = bool(self._plain.any())
        self._is_in_order = laid == pixels and np.array_equal(self._sources, np.arange(pixels))

    def paint(self, now: float) -> Drive:
        """A new frame, which is dark at every other part."""
        if not self._running:
            return self._plain.copy()
        pictures = [picture.at(now) for picture in self._places]
        drawn = np.concatenate(pictures) if len(pictures) > 1 else pictures[0]
        frame = self._colour.linear(drawn if self._is_in_order else drawn.take(self._sources, 0))
        frame *= self._levels
        if self._has_plain:
            frame += self._plain
        return frame

    def is_still(self, now: float) -> bool:
        return all(painter.is_still(now) for painter in self._running)
