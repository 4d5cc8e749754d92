"""Lays the frames of strips out as small pictures: a line, a matrix, or a map from the front."""

from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from pixelbridge.config.model import SegmentConfig
from pixelbridge.lights.geometry import Indices, segment_shape
from pixelbridge.lights.layout import Layout, Light, PartKey, as_indices
from pixelbridge.render.rehearsal import Frames

Levels = NDArray[np.uint8]

_LONGEST_LINE, _LONGEST_SIDE = 150, 64


def thumbnails(
    layout: Layout, frames: Frames, held: Collection[PartKey]
) -> Iterator[tuple[str, Levels]]:
    """Each light's id and picture: the segments that are flat or solid, and then the strips."""
    left = {strip_id: np.ones(len(frame), bool) for strip_id, frame in frames.items()}
    for light in map(layout.light, layout.segments):
        is_drawn = light.strips <= frames.keys() and any(key in held for key in light.keys)
        if is_drawn and _has_rows(light):
            yield light.id, _from_the_front(layout, light, frames)
            for part in light.parts:
                left[part.key.strip][part.pixels] = False
    for strip_id, is_left in left.items():
        light = layout.lights[strip_id]
        if not any(part.key in held and is_left[part.pixels].any() for part in light.parts):
            continue
        if _has_rows(light):
            yield strip_id, _from_the_front(layout, light, frames)
        else:
            colors = frames[strip_id][is_left]
            columns = np.arange(len(colors))
            yield strip_id, _shrunk(colors, columns, columns * 0, _LONGEST_LINE)


def _has_rows(light: Light) -> bool:
    return light.canvas.dimensions > 1


def _from_the_front(layout: Layout, light: Light, frames: Frames) -> Levels:
    width, config = light.width, light.config
    placed = {
        strip_id: (as_indices(part.pixels), as_indices(part.spots[light.id]))
        for strip_id, part in light.whole.items()
    }
    if isinstance(config, SegmentConfig) and config.mirror and not light.map:
        shape = segment_shape(replace(config, mirror=False), layout.strips)  # with both halves
        width = shape.width
        placed = {k: (p[s >= 0], s[s >= 0]) for k, (p, s) in shape.spots.items() if k in frames}
    colors = np.concatenate([frames[strip_id][pixels] for strip_id, (pixels, _) in placed.items()])
    spots = np.concatenate([each for _, each in placed.values()])
    if space := light.space:
        places = space.points[spots, :2]
        columns, rows = np.rint((places - places.min(axis=0)) / space.pitch).astype(np.intp).T
    else:
        rows, columns = np.divmod(spots, width)
    return _shrunk(colors, columns, rows, _LONGEST_SIDE)


def _shrunk(colors: Levels, columns: Indices, rows: Indices, longest: int) -> Levels:
    """Of the pixels that share a place, the brightest shows, so that sparks are not lost."""
    side = int(max(columns.max(), rows.max())) + 1
    if side > longest:
        columns, rows = columns * longest // side, rows * longest // side
    picture = np.zeros((int(rows.max()) + 1, int(columns.max()) + 1, 3), np.uint8)
    order = colors.sum(axis=1, dtype=np.uint16).argsort(kind="stable")
    picture[rows[order], columns[order]] = colors[order]
    return picture
