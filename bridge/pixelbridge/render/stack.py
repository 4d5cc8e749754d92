"""Draws looks that have layers: the looks in one pass, and then each depth of layers in one."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from pixelbridge.lights.area import WHOLE, Area
from pixelbridge.lights.geometry import Indices
from pixelbridge.lights.layout import Light, Part, Selection, as_indices, as_selection
from pixelbridge.lights.look import Layer
from pixelbridge.lights.state import Appearance
from pixelbridge.render.blends import blend_for
from pixelbridge.render.colour import Drive, StripColour
from pixelbridge.render.passes import Pass, Surface
from pixelbridge.render.sources import Source

_FILTERS = ("over", "multiply", "screen", "mask")  # which take the layer as a share of white


class Pile(NamedTuple):
    """The sources of one region."""

    sources: tuple[Source, ...]

    @property
    def still_at(self) -> float:
        return max((source.still_at for source in self.sources), default=-math.inf)


class _Placed(NamedTuple):
    """A layer on one region."""

    region: int
    part: Part  # the pixels of the region that it lies on
    layer: Layer
    shown: Appearance
    light: Light  # that it is drawn on
    brightness: int  # of the look below


class _Sheet:
    """Layers of one blend, on pixels that no two of them share, laid end to end."""

    def __init__(self, surface: Surface, placed: Sequence[_Placed], ceiling: float) -> None:
        colour, counts = surface.colour, [each.part.count for each in placed]
        self._blend = blend_for(placed[0].layer.blend, colour, ceiling, sum(counts))
        self._pixels = as_selection(np.concatenate([as_indices(it.part.pixels) for it in placed]))

        def spread(rows: Sequence[float] | Sequence[Drive]) -> Drive:
            # In full, as NumPy is quicker with arrays of one shape.
            columns = np.array(rows, np.float32).reshape(len(placed), -1)
            return np.broadcast_to(columns, (len(placed), colour.channels)).repeat(counts, axis=0)

        opacities = [each.layer.opacity / 255 for each in placed]
        self._opacity = spread(opacities) if min(opacities) < 1 else None
        levels = [colour.effect_level(each.layer.look.brightness) for each in placed]
        self._dimmer = spread(levels) / np.float32(colour.effect_level(255))
        self._pass: Pass | None = None
        self.sources: dict[int, Source] = {}
        if placed[0].layer.look.effect:
            self._pass = _packed_pass(surface, placed)
            self.sources = dict(zip((it.region for it in placed), self._pass.sources, strict=True))
            self._is_dimmed = any(each.layer.look.brightness < 255 for each in placed)
        else:
            self._dimmer *= spread([_plain(colour, each) for each in placed])

    def paint(self, frame: Drive, now: float) -> None:
        top = self._dimmer
        if self._pass:
            top = self._pass.light(now) * top if self._is_dimmed else self._pass.light(now)
        below = frame[self._pixels]
        blended = self._blend(below, top)
        if self._opacity is not None:
            blended = below + (blended - below) * self._opacity
        frame[self._pixels] = blended


def _plain(colour: StripColour, placed: _Placed) -> Drive:
    """A plain colour dims lower than an effect does, and a span must match the look beside it."""
    look, brightness = placed.layer.look, placed.brightness
    if placed.layer.blend in _FILTERS:
        return colour.mix(look)
    dimmed = colour.solid(look.changed({"brightness": brightness}))
    return dimmed / np.float32(colour.effect_level(brightness))


class Stack:
    """Serves a plan as a `Pass` does."""

    def __init__(self, surface: Surface, regions: Sequence[tuple[Part, Appearance]]) -> None:
        colour = surface.colour
        effects = {number: each for number, each in enumerate(regions) if each[1].look.effect}
        self._pass = Pass(surface, [*effects.values()]) if effects else None
        self._plain = np.zeros((surface.pixels, colour.channels), np.float32)
        self._is_plain = np.zeros(self._plain.shape, bool)
        for part, shown in regions:
            if not (look := shown.look).effect:
                self._plain[part.pixels] = colour.solid(look) / colour.effect_level(look.brightness)
                self._is_plain[part.pixels] = True
        self._has_plain = len(effects) < len(regions)
        ceiling = max(float(self._plain.max()), 1.0)
        self._sheets = [
            _Sheet(surface, placed, ceiling)
            for _, placed in sorted(_by_depth(surface, regions).items())
        ]
        drawn = [dict(zip(effects, self._pass.sources if self._pass else (), strict=True))]
        drawn += [sheet.sources for sheet in self._sheets]
        self.sources = [
            Pile(tuple(each[number] for each in drawn if number in each))
            for number in range(len(regions))
        ]

    def light(self, now: float) -> Drive:
        """Other regions' pixels hold anything."""
        if self._pass is None:
            frame = self._plain.copy()
        elif self._has_plain:
            frame = np.where(self._is_plain, self._plain, self._pass.light(now))
        else:
            frame = self._pass.light(now).copy()
        for sheet in self._sheets:
            sheet.paint(frame, now)
        return frame


def _by_depth(
    surface: Surface, regions: Sequence[tuple[Part, Appearance]]
) -> dict[tuple[int, str, bool], list[_Placed]]:
    sheets: dict[tuple[int, str, bool], list[_Placed]] = {}
    for number, (part, look) in enumerate(regions):
        for depth, (layer, shown) in enumerate(look.layers):
            across = surface.lights[shown.canvas_light_id]
            light, spots = _area_of(across, layer.area, depth)
            pixels, own = part.pixels, part.spots[across.id]
            if spots is not None:
                own = spots[own]
                pixels, own = as_indices(pixels)[own >= 0], own[own >= 0]
            if count := layer.opacity and (part.count if spots is None else len(as_indices(own))):
                placed = _Placed(
                    number,
                    Part(part.key, count, pixels, {light.id: own}),
                    layer,
                    shown._replace(canvas_light_id=light.id),
                    light,
                    look.look.brightness,
                )
                sheets.setdefault((depth, layer.blend, shown.is_plain), []).append(placed)
    return sheets


@lru_cache(maxsize=32)
def _area_of(light: Light, area: Area, depth: int) -> tuple[Light, Indices | None]:
    """A light the size of the area, and the spot in it of each of this one's spots, or -1.

    The whole light needs no such list. On a map, the area is cut out of the whole picture.
    """
    canvas = light.canvas
    own = replace(light, config=replace(light.config, id=f"{light.id}/{depth}"))
    if area == WHOLE:
        return own, None
    if light.space:
        return own, np.where(area.holds(canvas), canvas.index, -1)
    width, height, spots = area.picture(light.width, light.height)
    return replace(own, width=width, height=height), spots


def _packed_pass(surface: Surface, placed: Sequence[_Placed]) -> Pass:
    regions, start = [], 0
    for each in placed:
        pixels: Selection = slice(start, start + each.part.count)
        regions.append((replace(each.part, pixels=pixels), each.shown))
        start += each.part.count
    lights = {each.light.id: each.light for each in placed}
    return Pass(surface._replace(pixels=start, lights=lights), regions)
