"""Which spot of an effect's picture each pixel of a light shows."""

import json
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from pixelbridge.config.model import Matrix, PixelMap, PixelRange, SegmentConfig, StripConfig
from pixelbridge.config.skip import between
from pixelbridge.effects.space import Space

Indices = NDArray[np.intp]
UNUSED = -1  # a gap that spacing leaves, which stays the strip's
DEAD = -2


@dataclass(frozen=True)
class Shape:
    """A picture's size, and by strip, the pixels in a light's ranges with the spot of each."""

    width: int
    height: int
    spots: Mapping[str, tuple[Indices, Indices]]
    space: Space | None = None


def as_segment(light: StripConfig | SegmentConfig) -> SegmentConfig:
    if isinstance(light, SegmentConfig):
        return light
    whole = PixelRange(light.id, 0, light.pixels)
    return SegmentConfig(light.id, light.name, (whole,), light.reverse, matrix=light.matrix)


def strip_shape(strip: StripConfig, pixel_map: PixelMap | None = None) -> Shape:
    return segment_shape(as_segment(strip), {strip.id: strip}, pixel_map)


def map_order(light: StripConfig | SegmentConfig) -> list[tuple[str, int]]:
    """The strip and number of each pixel, skipped ones too, in the order of a map's rows."""
    pixels = [
        (run.strip, pixel)
        for run in as_segment(light).ranges
        for pixel in range(run.start, run.end)[:: -1 if run.reverse else 1]
    ]
    return pixels[::-1] if light.reverse else pixels


@lru_cache(maxsize=64)
def map_digest(pixel_map: PixelMap) -> str:
    """Changes when the map does."""
    return f"{zlib.crc32(json.dumps(pixel_map.keys, sort_keys=True).encode()):08x}"


def segment_shape(
    segment: SegmentConfig, strips: Mapping[str, StripConfig], pixel_map: PixelMap | None = None
) -> Shape:
    """A map takes the place of any matrix."""
    runs = [np.arange(r.start, r.end)[:: -1 if r.reverse else 1] for r in segment.ranges]
    alive = np.concatenate([_alive(run, strips[run.strip]) for run in segment.ranges])
    matrix, space = segment.matrix, None
    counted = matrix and matrix.width * matrix.height
    if pixel_map:
        counted = pixel_map.pixels or len(alive)
    # Dead pixels keep their place in a matrix or a map that counts them. Elsewhere the gap closes.
    placed = np.ones_like(alive) if counted == len(alive) else alive
    if pixel_map:
        from pixelbridge.lights import map_shapes

        width, height, order, space = map_shapes.placed(pixel_map, int(placed.sum()))
    else:
        width, height, order = fold(matrix) if matrix else _line(segment, int(placed.sum()))
    if segment.reverse:
        order = order[::-1]
    if segment.mirror:
        width, order = _mirror(order, width, from_centre=segment.reverse)
    spots = np.full(len(alive), DEAD)
    spots[placed] = order
    spots[~alive] = DEAD

    pixels = np.concatenate(runs)
    strip_of = np.repeat([r.strip for r in segment.ranges], [r.length for r in segment.ranges])
    by_strip = {}
    for strip_id in dict.fromkeys(r.strip for r in segment.ranges):
        here = np.flatnonzero(strip_of == strip_id)
        here = here[np.argsort(pixels[here])]
        by_strip[strip_id] = (pixels[here], spots[here])
    return Shape(width, height, by_strip, space)


def _alive(run: PixelRange, strip: StripConfig) -> NDArray[np.bool_]:
    alive = np.ones(run.length, bool)
    if dead := [*run.skip, *between(strip.skip, run.start, run.end)]:
        alive[np.array(dead) - run.start] = False
    return alive[::-1] if run.reverse else alive


def _line(segment: SegmentConfig, count: int) -> tuple[int, int, Indices]:
    stride = segment.grouping + segment.spacing
    group, within = np.divmod((np.arange(count) - segment.offset) % count, stride)
    return -(-count // stride), 1, np.where(within < segment.grouping, group, UNUSED)


def fold(matrix: Matrix) -> tuple[int, int, Indices]:
    """The picture's width and height, and the spot of each pixel."""
    quarter_turns = matrix.rotation // 90
    width, height = matrix.width, matrix.height
    if quarter_turns % 2:
        width, height = height, width
    panel = np.rot90(np.arange(width * height).reshape(height, width), -quarter_turns)
    if matrix.start.startswith("bottom"):
        panel = panel[::-1]
    if matrix.start.endswith("right"):
        panel = panel[:, ::-1]
    runs = (panel.T if matrix.vertical else panel).copy()
    if matrix.serpentine:
        runs[1::2] = runs[1::2, ::-1]
    return width, height, runs.ravel()


def _mirror(order: Indices, width: int, *, from_centre: bool) -> tuple[int, Indices]:
    half = (width + 1) // 2
    row, column = np.divmod(order, width)
    column = np.minimum(column, width - 1 - column)
    if from_centre:
        column = half - 1 - column
    return half, np.where(order == UNUSED, UNUSED, row * half + column)
