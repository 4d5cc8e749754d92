"""Cuts the strips into parts, and says which parts make up each light.

A part is the pixels of one segment on one strip, or a strip's rest: those in no segment. Parts
hold all the state. A light is only a set of parts, which is why it cannot disagree with another.
"""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from types import MappingProxyType
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from pixelbridge.common.errors import RefusedError
from pixelbridge.common.messages import tr
from pixelbridge.config.model import PixelMap, SegmentConfig, StripConfig
from pixelbridge.effects.canvas import Canvas
from pixelbridge.effects.space import Space
from pixelbridge.lights.geometry import UNUSED, Indices, Shape, segment_shape, strip_shape
from pixelbridge.values import did_you_mean, quoted

Selection = Indices | slice

_canvas = lru_cache(maxsize=128)(Canvas)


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
    gaps_of: PartKey | None = None  # set on the share of a rest that this part's spacing leaves


@dataclass(frozen=True, eq=False)
class Light:
    config: StripConfig | SegmentConfig
    width: int
    height: int
    white: bool
    parts: tuple[Part, ...]  # each has pixels
    space: Space | None = None  # of a map of points. Its pixels are then one row.
    map: PixelMap | None = None
    whites: tuple[int, int] | None = None  # the kelvin of its warm and cold white, if it has both

    @property
    def id(self) -> str:
        return self.config.id

    @property
    def canvas(self) -> Canvas:
        return self.space or _canvas(self.width, self.height)

    @property
    def is_strip(self) -> bool:
        return isinstance(self.config, StripConfig)

    @cached_property
    def strips(self) -> set[str]:
        return {self.id} if self.is_strip else {part.key.strip for part in self.parts}

    @cached_property
    def keys(self) -> list[PartKey]:
        """Where its state is. A strip's rest holds the strip's own look, even with no pixels."""
        keys = [part.key for part in self.parts]
        return list(dict.fromkeys([rest_of(self.id), *keys])) if self.is_strip else keys

    @cached_property
    def whole(self) -> dict[str, Part]:
        """By strip, all its pixels there as one part."""
        if not self.is_strip or len(self.parts) == 1:
            return {part.key.strip: part for part in self.parts}
        pixels = np.concatenate([as_indices(part.pixels) for part in self.parts])
        spots = np.concatenate([as_indices(part.spots[self.id]) for part in self.parts])
        order = np.argsort(pixels)
        placed = {self.id: as_selection(spots[order])}
        return {self.id: Part(rest_of(self.id), len(pixels), as_selection(pixels[order]), placed)}


@dataclass(frozen=True)
class _Cuts:
    """One strip, as far as its segments have been cut out of it."""

    spots: Indices  # of each pixel, in the strip's picture
    is_rest: NDArray[np.bool_]
    is_gap: NDArray[np.bool_]
    parts: tuple[Part, ...] = ()
    gaps: tuple[Part, ...] = ()

    def part(self, key: PartKey, pixels: Indices, spots: Indices | None = None) -> Part:
        # A ledmap may leave some out.
        placed = {key.strip: as_selection(self.spots[pixels].clip(0))}
        if spots is not None:
            placed[key.owner] = as_selection(spots)
        return Part(key, len(pixels), as_selection(pixels), placed)


class Layout:
    def __init__(
        self,
        strips: Iterable[StripConfig],
        segments: Iterable[SegmentConfig],
        before: Self | None = None,
        maps: Mapping[str, PixelMap] = MappingProxyType({}),
    ) -> None:
        """`before` is a layout of the same strips. If segments were only added, it is built on.

        `maps` take the place of those in the lights' configs.
        """
        self.maps = maps
        self.strips = {strip.id: strip for strip in strips}
        self.segments = {segment.id: segment for segment in segments}
        listed, kept = list(self.segments.values()), [*before.segments.values()] if before else []
        if before is None or listed[: len(kept)] != kept or before.maps != maps:
            before, kept = None, []
        self.is_extension = before is not None
        self.lights: dict[str, Light] = dict(before.lights) if before else {}
        self.parts: dict[PartKey, Part] = dict(before.parts) if before else {}
        # By strip, the pieces that are painted apart: its parts, with the gaps out of its rest.
        self.regions: dict[str, tuple[Part, ...]] = dict(before.regions) if before else {}
        # By a rest that is nothing but gaps, the parts that leave them.
        self.gap_makers: dict[PartKey, list[PartKey]] = dict(before.gap_makers) if before else {}
        self._cuts: dict[str, _Cuts] = dict(before._cuts) if before else {}
        changed = set() if before else {self._add_strip(each) for each in self.strips.values()}
        for segment in listed[len(kept) :]:
            changed |= self._add_segment(segment)
        for strip_id in changed:
            self._finish(strip_id)

    @cached_property
    def keys(self) -> list[PartKey]:
        return list(dict.fromkeys([*map(rest_of, self.strips), *self.parts]))

    def strips_showing(self, keys: Collection[PartKey]) -> set[str]:
        """Those on which the parts lie, or gaps that they leave."""
        across = (self.segments.get(key.owner) for key in keys if key.owner != key.strip)
        spaced = {run.strip for each in across if each and each.spacing for run in each.ranges}
        return {key.strip for key in keys} | spaced

    def _map_of(self, config: StripConfig | SegmentConfig) -> PixelMap | None:
        return self.maps.get(config.id, config.map)

    def _add_strip(self, strip: StripConfig) -> str:
        shape = strip_shape(strip, self._map_of(strip))
        spots = shape.spots[strip.id][1]
        self._cuts[strip.id] = _Cuts(spots, spots >= 0, np.zeros(strip.pixels, bool))
        self.lights[strip.id] = self._light(strip, shape, ())
        return strip.id

    def _add_segment(self, segment: SegmentConfig) -> set[str]:
        """Returns the strips that it lies on."""
        shape = segment_shape(segment, self.strips, self._map_of(segment))
        parts = {}
        # What a strip's ledmap hides stays dark, unless the segment has nothing else.
        placed = {k: (s >= 0) & (self._cuts[k].spots[p] >= 0) for k, (p, s) in shape.spots.items()}
        has_placed = any(each.any() for each in placed.values())
        for strip_id, (pixels, spots) in shape.spots.items():
            if (lit := placed[strip_id] if has_placed else spots >= 0).any():
                key = PartKey(segment.id, strip_id)
                parts[strip_id] = self._cuts[strip_id].part(key, pixels[lit], spots[lit])
                self.parts[key] = parts[strip_id]
        self.lights[segment.id] = self._light(segment, shape, tuple(parts.values()))
        for strip_id, (pixels, spots) in shape.spots.items():
            cuts, own = self._cuts[strip_id], parts.get(strip_id)
            is_rest, is_gap, gaps = cuts.is_rest.copy(), cuts.is_gap, cuts.gaps
            is_rest[pixels[spots != UNUSED]] = False
            if (
                segment.spacing
                and parts
                and len(unused := pixels[(spots == UNUSED) & is_rest[pixels]])
            ):
                is_gap = is_gap.copy()
                is_gap[unused] = True
                maker = own or next(iter(parts.values()))
                gaps += (replace(cuts.part(rest_of(strip_id), unused), gaps_of=maker.key),)
            cut_out = (*cuts.parts, own) if own else cuts.parts
            self._cuts[strip_id] = _Cuts(cuts.spots, is_rest, is_gap, cut_out, gaps)
        return set(shape.spots)

    def _finish(self, strip_id: str) -> None:
        """Gives the strip what its segments have left."""
        cuts, key = self._cuts[strip_id], rest_of(strip_id)
        rest = plain = cuts.part(key, np.flatnonzero(cuts.is_rest))
        if cuts.gaps:
            plain = cuts.part(key, np.flatnonzero(cuts.is_rest & ~cuts.is_gap))
            if not plain.count:
                self.gap_makers[key] = [gaps.gaps_of for gaps in cuts.gaps if gaps.gaps_of]
        if rest.count:
            self.parts[key] = rest
        else:
            self.parts.pop(key, None)
        parts = (rest, *cuts.parts) if rest.count else cuts.parts
        self.lights[strip_id] = replace(self.lights[strip_id], parts=parts)
        self.regions[strip_id] = (*[plain] * bool(plain.count), *cuts.parts, *cuts.gaps)

    def _light(
        self, config: StripConfig | SegmentConfig, shape: Shape, parts: tuple[Part, ...]
    ) -> Light:
        chips = [self.strips[strip_id].chip for strip_id in shape.spots]
        channels = min(chip.channels for chip in chips)
        whites = (round(chips[0].white_kelvin), round(chips[0].cold_kelvin))
        return Light(
            config,
            shape.width,
            shape.height,
            channels > 3,
            parts,
            shape.space,
            self._map_of(config),
            whites if channels == 5 else None,
        )

    def light_without(self, light_id: str, spared: Collection[str]) -> Light:
        """A strip, less the parts of those segments."""
        light = self.light(light_id)
        for other in map(self.light, sorted(spared)):
            if other.is_strip or not light.is_strip:
                message = tr(
                    "Only a strip can leave out a segment, so {name} cannot leave out {other}.",
                    name=quoted(light_id),
                    other=quoted(other.id),
                )
                raise RefusedError("invalid_value", message)
        if not spared:
            return light
        return replace(light, parts=tuple(it for it in light.parts if it.key.owner not in spared))

    def light(self, light_id: str) -> Light:
        if light_id not in self.lights:
            hint = did_you_mean(light_id, self.lights)
            raise RefusedError(
                "unknown_light", tr("There is no light {name}.", name=quoted(light_id)) + hint
            )
        return self.lights[light_id]


def as_selection(indices: Indices) -> Selection:
    """A slice where one will do, as NumPy then copies nothing."""
    if len(indices) and (indices[1:] - indices[:-1] == 1).all():
        return slice(int(indices[0]), int(indices[-1]) + 1)
    return indices


def as_indices(selection: Selection) -> Indices:
    return np.arange(selection.start, selection.stop) if isinstance(selection, slice) else selection
