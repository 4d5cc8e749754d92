"""Plans what presets depend on: the custom palettes, and the light's map."""

import itertools
import operator
from typing import NamedTuple, Self

import voluptuous as vol

from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_NAME_LENGTH
from pixelbridge.config.maps import MAP
from pixelbridge.config.model import Config, PixelMap
from pixelbridge.config.segments import check_light_map
from pixelbridge.control.engine import Engine
from pixelbridge.effects import Palette
from pixelbridge.effects.catalog import Catalog
from pixelbridge.lights.layout import Layout, Light
from pixelbridge.lights.library import Library
from pixelbridge.lights.palette_stops import palette_from, written_stops
from pixelbridge.values import explained, folded
from pixelbridge.wled.backup import Backup, Gaps, Ledmap
from pixelbridge.wled.maps import from_gaps, from_ledmap
from pixelbridge.wled.reasons import LeftOutError, reason
from pixelbridge.wled.report import Report

_CUSTOM_PALETTES = 129  # the most that WLED can number


class ChosenMap(NamedTuple):
    map: PixelMap
    number: int
    is_new: bool


class Snapshot(NamedTuple):
    """What a plan rests on. The engine replaces each of these whole, so any thread can read it."""

    config: Config
    catalog: Catalog
    layout: Layout
    library: Library

    @classmethod
    def of(cls, engine: Engine) -> Self:
        return cls(engine.config, engine.catalog, engine.layout, engine.library)

    def is_same(self, other: Self) -> bool:
        return all(map(operator.is_, self, other))


class Palettes(NamedTuple):
    made: dict[str, Palette]  # to store
    names: dict[int, str]  # of each custom one, those of earlier imports too
    unlike: set[str]  # the names of those that are kept, although their files differ


def plan_palettes(
    backup: Backup, before: Snapshot, light: Light, prefix: str, report: Report
) -> Palettes:
    def name_of(number: int, prefix: str) -> str:
        stem = f"{prefix} {light.config.name}".strip()[: MAX_NAME_LENGTH - 12].strip()
        return f"{stem} palette {number}"

    there = {folded(name): each for name, each in before.catalog.palettes.items()}
    names = {
        number: there[key].name
        for start in ("", prefix)
        for number in range(_CUSTOM_PALETTES)
        if (key := folded(name_of(number, start))) in there
    }
    named = {each.number for each in backup.palettes}
    free = (number for number in itertools.count() if number not in named)
    made, seen, unlike = dict[str, Palette](), dict[int, object](), set[str]()
    for file, given, stops in backup.palettes:
        if stops in seen.values() and (given is None or seen.get(given) == stops):
            continue
        number = next(free) if given is None or given in seen else given
        seen[number] = stops
        old = there.get(folded(name_of(number, prefix)))
        name = old.name if old else name_of(number, prefix)
        palette = palette_from(name, stops)
        is_equal = old is not None and written_stops(old) == written_stops(palette)
        if entry := report.open("palette", file, number, name):
            if not is_equal and name in before.config.palettes:
                entry.leave_out(reason("in_config"))
            elif report.judge(entry, (), old is not None, is_equal):
                made[name], names[number] = palette, name
        kept = None if name in made else there.get(folded(names.get(number, "")))
        if kept and written_stops(kept) != written_stops(palette):
            unlike.add(kept.name)
    return Palettes(made, names, unlike)


def plan_map(
    backup: Backup, layout: Layout, light: Light, width: int | None, report: Report
) -> ChosenMap | None:
    """As on WLED, the first ledmap wins over the others and over the gaps.

    `width` is that of WLED's matrix.
    """
    chosen, chosen_file = None, None
    is_on_network = any(layout.strips[each].host for each in light.strips)
    may_map_twice = is_on_network and (backup.settings is None or backup.settings.maps_streams)
    sources: list[Ledmap | Gaps] = [*sorted(backup.ledmaps, key=lambda it: it.number), *backup.gaps]
    for source in dict.fromkeys(sources):
        number = source.number if isinstance(source, Ledmap) else None
        if not (entry := report.open("map", source.file, number, light.config.name)):
            continue
        try:
            if chosen_file is not None:
                raise LeftOutError(reason("one_map", file=chosen_file))
            pixel_map = _fitted(source, backup, layout, light, width)
        except LeftOutError as error:
            entry.leave_out(*error.reasons)
            continue
        is_flat = "width" not in pixel_map.keys and -1 in pixel_map.keys["ledmap"]
        # Gaps only add to the matrix that they were laid on.
        replaces_matrix = light.config.matrix and (number is not None or backup.settings)
        is_equal = light.map is not None and light.map.keys == pixel_map.keys
        is_taken = bool(light.map or replaces_matrix)
        reasons = [reason("map_no_width")] * is_flat + [reason("mapped_twice")] * may_map_twice
        is_new = report.judge(entry, reasons, is_taken, is_equal, "has_map")
        chosen_file = source.file
        chosen = ChosenMap(pixel_map, number or 0, is_new) if is_new or is_equal else None
    return chosen


def _fitted(
    source: Ledmap | Gaps, backup: Backup, layout: Layout, light: Light, width: int | None
) -> PixelMap:
    if isinstance(source, Ledmap):
        keys = from_ledmap(source, width or (light.width if light.height > 1 else None))
    else:
        keys = from_gaps(source, backup.settings, light.config.matrix)
    try:
        pixel_map = MAP(keys)
        check_light_map(light.config, layout.strips, pixel_map)
    except vol.Invalid as error:
        raise LeftOutError(reason("map_misfit", detail=explained(error))) from None
    except RefusedError as error:
        raise LeftOutError(reason("map_misfit", detail=str(error))) from None
    return pixel_map
