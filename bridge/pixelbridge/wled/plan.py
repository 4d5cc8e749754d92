"""Works out the library that an import would leave, and its report. It changes nothing."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import NamedTuple

from pixelbridge.api.payloads import Json
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.messages import tr
from pixelbridge.lights.layout import Layout, Light
from pixelbridge.lights.library import Library
from pixelbridge.wled.backup import Backup
from pixelbridge.wled.entries import Entries
from pixelbridge.wled.limits import MAX_PLACES_DRAWN
from pixelbridge.wled.placing import Placer, Size
from pixelbridge.wled.reasons import Reason, reason
from pixelbridge.wled.report import Report
from pixelbridge.wled.surroundings import ChosenMap, Snapshot, plan_map, plan_palettes
from pixelbridge.wled.target import Target


@dataclass(frozen=True)
class Options:
    scale: bool = False
    replace: bool = False
    prefix: str = ""
    skip: Collection[str] = ()  # the keys of entries


class Plan(NamedTuple):
    library: Library  # the engine's own, if nothing is to change
    report: Json


def without_light(backup: Backup) -> Json:
    """The report of files that hold only settings."""
    return _described(backup, Report((), replaces=False), None, None)


def plan(backup: Backup, before: Snapshot, light: Light, options: Options) -> Plan:
    report, library, layout = Report(options.skip, options.replace), before.library, before.layout
    settings, presets = backup.settings, [it for sheet in backup.sheets for it in sheet.presets]
    known = Size(*settings.grid or (settings.pixels,)) if settings and settings.pixels else None
    wled = Placer(presets, known, Size(1), scale=False).wled
    palettes = plan_palettes(backup, before, light, options.prefix, report)
    if palettes.made:
        library = replace(library, palettes={**library.palettes, **palettes.made})
    chosen = plan_map(
        backup, layout, light, wled.width if wled and wled.height > 1 else None, report
    )
    if chosen and chosen.is_new:
        library = replace(library, maps={**library.maps, light.id: chosen.map})
        maps = {**layout.maps, light.id: chosen.map}
        light = Layout(layout.strips.values(), layout.segments.values(), None, maps).light(light.id)
    target = Target(
        light,
        layout.strips[light.keys[0].strip],
        before.catalog.with_own(palettes.made, {}, before.config.palettes),
        bool(before.config.audio),
        settings,
        palettes.names,
        palettes.unlike,
        chosen.number if chosen else None,
    )
    most = MAX_PLACES_DRAWN // (target.size.width * target.size.height)
    if sum(each.most_segments for each in presets) > most:
        message = tr(
            "An import to a light of this size takes at most {most} segments. Send fewer.",
            most=most,
        )
        raise RefusedError("too_large", message)
    entries, wled = Entries(library, target, report, options.prefix, backup.sheets), None
    for sheet in backup.sheets:
        placer = Placer(sheet.presets, _size_of(chosen) or known, target.size, options.scale)
        entries.add(sheet, placer)
        wled = wled or placer.wled
        report.notes += _notes(placer.wled, target, options)
    # The engine and the store go by identity, so what is unchanged stays the same object.
    if entries.pictures != library.pictures:
        library = replace(library, pictures=entries.pictures)
    if (entries.looks, entries.playlists) != (library.looks, library.playlists):
        library = replace(library, looks=entries.looks, playlists=entries.playlists)
    return Plan(library, _described(backup, report, target, wled))


def _size_of(chosen: ChosenMap | None) -> Size | None:
    keys = chosen.map.keys if chosen else {}
    return Size(keys["width"], keys["height"]) if "width" in keys else None


def _notes(wled: Size | None, target: Target, options: Options) -> list[Reason]:
    notes = []
    if wled and wled != target.size:
        is_scaled = options.scale or (wled.height > 1) != (target.size.height > 1)
        code = "scaled" if is_scaled else "size_differs"
        notes.append(reason(code, wled=str(wled), light=str(target.size)))
    if target.settings and target.settings.gamma != target.strip.gamma:
        notes.append(reason("gamma_differs", wled=target.settings.gamma, light=target.strip.gamma))
    return notes


def _described(backup: Backup, report: Report, target: Target | None, wled: Size | None) -> Json:
    report.notes[:0] = backup.notes
    return {
        "light": target.light.id if target else None,
        "size": target.size._asdict() if target else None,
        "wled_size": wled._asdict() if wled else None,
        "files": [{"name": name, "kind": kind} for name, kind in backup.files],
        **report.payload,
    }
