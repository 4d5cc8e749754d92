"""Cuts the strips into parts, and says which parts make up each light.

A part is the pixels of one segment on one strip, or a strip's rest: those in no segment. Parts
hold all the state. A light is only a set of parts, which is why it cannot disagree with another.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from pixelbridge.config.model import SegmentConfig, StripConfig
from pixelbridge.errors import RefusedError
from pixelbridge.lights.geometry import UNUSED, Indices, Shape, segment_shape, strip_shape
from pixelbridge.values import did_you_mean, quoted

Selection = Indices | slice


class PartKey(NamedTuple):
    owner: str  # a segment, or for a strip's rest, the strip
    strip: str


def rest_of(strip_id: str) -> PartKey:
    return PartKey(strip_id, strip_id)


@dataclass(frozen=True, eq=False)
class Part:
    key: PartKey
    count: int
    pixels: Selection
    spots: dict[str, Selection]  # in the picture of its owner, and in that of its strip


@dataclass(frozen=True, eq=False)
class Light:
    config: StripConfig | SegmentConfig
    width: int
    height: int
    white: bool
    parts: tuple[Part, ...]  # each has pixels

    @property
    def id(self) -> str:
        return self.config.id

    @property
    def is_strip(self) -> bool:
        return isinstance(self.config, StripConfig)

    @property
    def strips(self) -> set[str]:
        return {self.id} if self.is_strip else {part.key.strip for part in self.parts}

    @property
    def keys(self) -> list[PartKey]:
        """Where its state is. A strip's rest holds the strip's own look, even with no pixels."""
        keys = [part.key for part in self.parts]
        return list(dict.fromkeys([rest_of(self.id), *keys])) if self.is_strip else keys


class Layout:
    def __init__(
        self,
        strips: Iterable[StripConfig],
        segments: Iterable[SegmentConfig],
        before: Self | None = None,
    ) -> None:
        """`before` is a layout of the same strips, whose unchanged segments need no new shape."""
        self.strips = {strip.id: strip for strip in strips}
        self.segments = {segment.id: segment for segment in segments}
        shapes = {strip.id: strip_shape(strip) for strip in self.strips.values()}
        self._shapes: dict[str, Shape] = shapes
        strip_spots = {strip_id: shape.spots[strip_id][1] for strip_id, shape in shapes.items()}
        free = {strip_id: spots >= 0 for strip_id, spots in strip_spots.items()}

        def cut(key: PartKey, pixels: Indices, spots: Indices) -> Part:
            in_picture = {key.strip: strip_spots[key.strip][pixels], key.owner: spots}
            selections = {light: _selection(found) for light, found in in_picture.items()}
            return Part(key, len(pixels), _selection(pixels), selections)

        parts: list[Part] = []
        for segment in self.segments.values():
            if before and before.segments.get(segment.id) is segment:
                shapes[segment.id] = before._shapes[segment.id]
            else:
                shapes[segment.id] = segment_shape(segment, self.strips)
            for strip_id, (pixels, spots) in shapes[segment.id].spots.items():
                free[strip_id][pixels[spots != UNUSED]] = False
                lit = spots >= 0
                parts.append(cut(PartKey(segment.id, strip_id), pixels[lit], spots[lit]))
        for strip_id, is_free in free.items():
            rest = cut(rest_of(strip_id), np.flatnonzero(is_free), strip_spots[strip_id][is_free])
            parts.insert(0, rest)
        self.parts = {part.key: part for part in parts if part.count}
        self.keys = list(dict.fromkeys([*map(rest_of, self.strips), *self.parts]))

        members: dict[str, list[Part]] = {light_id: [] for light_id in shapes}
        for part in self.parts.values():
            for light_id in part.spots:
                members[light_id].append(part)
        configs: dict[str, StripConfig | SegmentConfig] = {**self.strips, **self.segments}
        self.lights = {
            light_id: Light(
                configs[light_id],
                shape.width,
                shape.height,
                all(self.strips[strip_id].chip.channels == 4 for strip_id in shape.spots),
                tuple(members[light_id]),
            )
            for light_id, shape in shapes.items()
        }

    def light(self, light_id: str) -> Light:
        if light_id not in self.lights:
            hint = did_you_mean(light_id, self.lights)
            raise RefusedError("unknown_light", f"There is no light {quoted(light_id)}.{hint}")
        return self.lights[light_id]


def _selection(indices: Indices) -> Selection:
    """A slice where one will do, as NumPy then copies nothing."""
    if len(indices) and (indices[1:] - indices[:-1] == 1).all():
        return slice(int(indices[0]), int(indices[-1]) + 1)
    return indices
