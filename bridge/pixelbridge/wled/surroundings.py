"""Plans what presets depend on: the custom palettes, and the light's map."""

import itertools
from collections.abc import Mapping
from typing import NamedTuple

import voluptuous as vol

from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_NAME_LENGTH
from pixelbridge.config.maps import MAP
from pixelbridge.config.model import PixelMap
from pixelbridge.config.segments import check_light_map
from pixelbridge.control.engine import Engine
from pixelbridge.effects import Palette
from pixelbridge.lights.layout import Light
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


def plan_palettes(
    backup: Backup, engine: Engine, light: Light, report: Report
) -> tuple[dict[str, Palette], Mapping[int, str]]:
    """The palettes to store, and the name of each custom one, those of earlier imports too."""
    stem = light.config.name[: MAX_NAME_LENGTH - 12].strip()
    there = {folded(name): each for name, each in engine.catalog.palettes.items()}
    names = {
        number: there[key].name
        for number in range(_CUSTOM_PALETTES)
        if (key := folded(f"{stem} palette {number}")) in there
    }
    named = {each.number for each in backup.palettes}
    free = (number for number in itertools.count() if number not in named)
    made, seen = dict[str, Palette](), dict[int, object]()
    for file, given, stops in backup.palettes:
        if stops in seen.values() and (given is None or seen.get(given) == stops):
            continue
        number = next(free) if given is None or given in seen else given
        seen[number] = stops
        name = names.get(number, f"{stem} palette {number}")
        if not (entry := report.open("palette", file, number, name)):
            continue
        palette, old = palette_from(name, stops), there.get(folded(name))
        is_equal = old is not None and written_stops(old) == written_stops(palette)
        if not is_equal and name in engine.config.palettes:
            entry.leave_out(reason("in_config"))
        elif report.judge(entry, (), old is not None, is_equal):
            made[name], names[number] = palette, name
    return made, names


def plan_map(
    backup: Backup, engine: Engine, light: Light, width: int | None, report: Report
) -> ChosenMap | None:
    """As on WLED, the first ledmap wins over the others and over the gaps.

    `width` is that of WLED's matrix.
    """
    chosen, chosen_file = None, None
    sources: list[Ledmap | Gaps] = [*sorted(backup.ledmaps, key=lambda it: it.number), *backup.gaps]
    for source in dict.fromkeys(sources):
        number = source.number if isinstance(source, Ledmap) else None
        if not (entry := report.open("map", source.file, number, light.config.name)):
            continue
        try:
            if chosen_file is not None:
                raise LeftOutError(reason("one_map", file=chosen_file))
            pixel_map = _fitted(source, backup, engine, light, width)
        except LeftOutError as error:
            entry.leave_out(*error.reasons)
            continue
        is_flat = "width" not in pixel_map.keys and -1 in pixel_map.keys["ledmap"]
        # Gaps only add to the matrix that they were laid on.
        replaces_matrix = light.config.matrix and (number is not None or backup.settings)
        is_equal = light.map is not None and light.map.keys == pixel_map.keys
        is_taken = bool(light.map or replaces_matrix)
        is_new = report.judge(
            entry, [reason("map_no_width")] * is_flat, is_taken, is_equal, "has_map"
        )
        chosen_file = source.file
        chosen = ChosenMap(pixel_map, number or 0, is_new) if is_new or is_equal else None
    return chosen


def _fitted(
    source: Ledmap | Gaps, backup: Backup, engine: Engine, light: Light, width: int | None
) -> PixelMap:
    if isinstance(source, Ledmap):
        keys = from_ledmap(source, width or (light.width if light.height > 1 else None))
    else:
        keys = from_gaps(source, backup.settings, light.config.matrix)
    try:
        pixel_map = MAP(keys)
        check_light_map(light.config, engine.layout.strips, pixel_map)
    except vol.Invalid as error:
        raise LeftOutError(reason("map_misfit", detail=explained(error))) from None
    except RefusedError as error:
        raise LeftOutError(reason("map_misfit", detail=str(error))) from None
    return pixel_map
