"""Reads WLED's files, and tells the kind of each by what it holds.

No message repeats anything from a file but its name and a preset's, as it may be one with logins.
"""

import json
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_MAP_POINTS, MAX_PALETTE_STOPS, MAX_PIXELS
from pixelbridge.common.messages import tr
from pixelbridge.values import Rgb, quoted
from pixelbridge.wled import lenient
from pixelbridge.wled.colours import read_colour
from pixelbridge.wled.lenient import Entries, number, whole
from pixelbridge.wled.limits import (
    MAX_ALL_SEGMENTS,
    MAX_DAMAGED_PLACES,
    MAX_FILE_BYTES,
    MAX_FILES,
    MAX_MAP_PLACES,
    MAX_PRESETS,
)
from pixelbridge.wled.presets import Preset, read_preset
from pixelbridge.wled.reasons import Reason, reason
from pixelbridge.wled.settings import Settings, is_settings, read_settings, stripped

_WANTED = tr("Send WLED's presets.json, cfg.json, a palette, a ledmap or 2d-gaps.json.")
_GAP_KINDS = (-1, 0, 1)
_STATE_KEYS = {"seg", "playlist", "win", "on", "bri", "ps", "ql"}
_SENT_KEYS = ("palette", "map", "width", "height")
_OTHER_KIND = re.compile(
    r"""(?ix) "(?:palette|map)"\s*+:\s*+\[
    | ["'](?:hw|nw|b?ssid|pskl?|pwd|mdns|mqtt|broker|user|ota)["']\s*+:"""
)
_GAPS = re.compile(r"\[\s*+-?[01]\s*+,")


class File(NamedTuple):
    name: str
    content: object  # its text, or what that holds


class Sheet(NamedTuple):
    """The presets of one backup, whose playlists name them by number."""

    file: str
    presets: tuple[Preset, ...]


class CustomPalette(NamedTuple):
    file: str
    number: int | None
    stops: tuple[tuple[Rgb, float], ...]


class Ledmap(NamedTuple):
    file: str
    number: int
    cells: tuple[int, ...]
    width: int  # 0 if it gives none
    height: int


class Gaps(NamedTuple):
    file: str
    cells: tuple[int, ...]


@dataclass
class Backup:
    files: list[tuple[str, str]] = field(default_factory=list)  # each one's name and kind
    sheets: list[Sheet] = field(default_factory=list)
    palettes: list[CustomPalette] = field(default_factory=list)
    ledmaps: list[Ledmap] = field(default_factory=list)
    gaps: list[Gaps] = field(default_factory=list)
    settings: Settings | None = None
    notes: list[Reason] = field(default_factory=list)

    @property
    def needs_light(self) -> bool:
        return bool(self.sheets or self.palettes or self.ledmaps or self.gaps)


def check_name(name: str) -> None:
    if re.search(r"(?i)(?<![a-z])wsec(?![a-z])", name):
        raise _secrets(name)


def check_size(name: str, size: int) -> None:
    if size > MAX_FILE_BYTES:
        message = tr(
            "{name} is over the limit of {most} bytes. {wanted}",
            name=quoted(name),
            most=MAX_FILE_BYTES,
            wanted=_WANTED,
        )
        raise RefusedError("too_large", message)


def read_backup(files: Iterable[File]) -> Backup:
    backup, given = Backup(), list(files)
    _check_count(len(given), MAX_FILES, tr("files"))
    for name, content in given:
        check_name(name)
        check_size(name, len(content) if isinstance(content, str) else 0)
    for name, content in given:
        backup.files.append((name, _add(backup, name, content)))
    return backup


def _add(backup: Backup, name: str, content: object) -> str:
    """Returns the file's kind."""
    if isinstance(content, str) and not content.strip("\ufeff\0 \t\r\n"):
        raise RefusedError(
            "invalid_value", tr("{name} is empty. Save it from WLED again.", name=quoted(name))
        )
    reading = (
        lenient.read(content) if isinstance(content, str) else lenient.Reading([content], "", 0)
    )
    first = reading.documents[0] if reading.documents else None
    if first is not None and _numbered(first) is None:
        kind = _add_other(backup, name, first)
        if len(reading.documents) > 1 or "{" in reading.rest:
            raise _several(name)
        return kind
    sheets = [_numbered(each) or [] for each in reading.documents]
    rescued = lenient.salvaged(reading.rest)
    if rescued is None:
        message = tr(
            "{name} is broken in over {most} places. {wanted}",
            name=quoted(name),
            most=MAX_DAMAGED_PLACES,
            wanted=_WANTED,
        )
        raise RefusedError("invalid_value", message)
    if not sheets and not any(entry and _STATE_KEYS & entry.keys() for _, entry in rescued):
        if reading.rest.startswith(("{", "[")):
            message = tr(
                "{name}, line {line}: is not valid JSON. Mend it, or save it from WLED again.",
                name=quoted(name),
                line=reading.line,
            )
            raise RefusedError("invalid_value", message)
        raise _foreign(name)
    if _holds_more(reading):
        raise _several(name)
    if rescued:
        backup.notes.append(reason("file_damaged", file=name))
        sheets[-1:] = [[*(sheets[-1] if sheets else ()), *rescued]]
    for entries in sheets:
        _add_sheet(backup, name, entries)
    return "presets"


def _holds_more(presets: lenient.Reading) -> bool:
    """Whether a file of another kind, or a scrap of one, was pasted in among the presets."""
    state = lenient.inside(next(iter(presets.documents), None), "state")
    searched = presets.rest if lenient.is_preset(state) else presets.text
    return bool(_OTHER_KIND.search(searched) or _GAPS.match(presets.rest))


def to_send(text: str, kind: str) -> str:
    """A file that has been read, less all that could be a network name or a login."""
    reading = lenient.read(text)
    first = lenient.inside(next(iter(reading.documents), None))
    given = {key.lower(): value for key, value in first.items()}
    if kind == "config":
        return json.dumps(stripped(given))
    if kind in ("palette", "ledmap"):
        return json.dumps({key: given[key] for key in _SENT_KEYS if key in given})
    if lenient.is_preset(first.get("state")):  # beside it is the name of the Wi-Fi
        return json.dumps(first["state"])
    return reading.text


def _numbered(data: object) -> Entries | None:
    """The entries of presets.json, or None if it is something else."""
    if lenient.is_preset(state := lenient.inside(data, "state") or lenient.inside(data)):
        return [(1, state)]  # one preset, as WLED's page shows it for copying
    if not isinstance(data, dict):
        return None
    pairs = data.pairs if isinstance(data, lenient.Object) else data.items()
    entries: Entries = [
        (int(key), entry if isinstance(entry, dict) else None)
        for key, entry in pairs
        if re.fullmatch(r"[0-9]{1,3}", key)
    ]
    is_wleds = (0, {}) in entries or any(each and _STATE_KEYS & each.keys() for _, each in entries)
    return entries if is_wleds else None


def _add_sheet(backup: Backup, name: str, entries: Entries) -> None:
    filled = [(key, entry) for key, entry in entries if entry != {} and (key != 0 or entry)]
    before = [preset for sheet in backup.sheets for preset in sheet.presets]
    _check_count(len(before) + len(filled), MAX_PRESETS, tr("presets"))
    presets, segments = [], sum(each.most_segments for each in before)
    for key, entry in filled:
        presets.append(read_preset(key, entry))
        segments += presets[-1].most_segments
        _check_count(segments, MAX_ALL_SEGMENTS, tr("segments"))
    in_order = sorted(dict.fromkeys(presets), key=lambda each: (each.id is None, each.id))
    if all(sheet.presets != tuple(in_order) for sheet in backup.sheets):
        backup.sheets.append(Sheet(name, tuple(in_order)))


def _add_other(backup: Backup, name: str, data: object) -> str:
    if isinstance(data, list) and data and number(data[0]) in _GAP_KINDS:
        _check_count(len(data), MAX_MAP_PLACES, tr("places in a gap file"))
        if not all(number(each) in _GAP_KINDS for each in data):
            raise RefusedError(
                "invalid_value", tr("{name}: a gap file has only 1, 0 and -1.", name=quoted(name))
            )
        backup.gaps.append(Gaps(name, tuple(whole(each, 0, -1) for each in data)))
        return "gaps"
    given = {key.lower(): value for key, value in lenient.inside(data).items()}
    if is_settings(given):
        settings = read_settings(given)
        if backup.settings not in (None, settings):
            message = tr(
                "{name} is a second cfg.json. Import one WLED at a time.", name=quoted(name)
            )
            raise RefusedError("invalid_value", message)
        backup.settings = settings
        return "config"
    if isinstance(given.get("palette"), list):
        stops = _stops(name, given["palette"])
        backup.palettes.append(CustomPalette(name, _number_in(name, "palette"), stops))
        return "palette"
    if isinstance(given.get("map"), list):
        backup.ledmaps.append(_ledmap(name, given))
        return "ledmap"
    raise _secrets(name) if given.keys() >= {"nw", "ap"} else _foreign(name)


def _number_in(name: str, word: str) -> int | None:
    found = re.search(rf"(?i){word}[ _-]?([0-9]{{1,3}})(?![0-9])", name)
    return int(found[1]) if found else None


def _stops(name: str, items: list[Any]) -> tuple[tuple[Rgb, float], ...]:
    """A position is followed by a colour in hex, or by its red, green and blue."""
    step = 2 if len(items) > 1 and isinstance(items[1], str) else 4
    _check_count(len(items) // step, MAX_PALETTE_STOPS, tr("colours in a palette"))
    stops = []
    for at in range(0, len(items) - step + 1, step):
        position, *levels = items[at : at + step]
        color = read_colour(levels[0] if step == 2 else levels)
        is_read = step == 2 or None not in map(number, levels)
        if number(position) is None or color is None or not is_read:
            message = tr(
                "{name}: colour {number} of the palette cannot be read. Give a position, and "
                "then a colour.",
                name=quoted(name),
                number=at // step + 1,
            )
            raise RefusedError("invalid_value", message)
        stops.append((color[:3], whole(position, 0) / 255))
    if not stops:
        raise RefusedError(
            "invalid_value", tr("{name} is a palette with no colours.", name=quoted(name))
        )
    return tuple(stops)


def _ledmap(name: str, given: dict[str, Any]) -> Ledmap:
    _check_count(len(given["map"]), MAX_MAP_PLACES, tr("places in a ledmap"))
    cells = tuple(whole(each, -2, -1, MAX_MAP_POINTS) for each in given["map"])
    if -2 in cells or max(cells, default=-1) < 0:
        message = tr(
            "{name}: a ledmap must list the numbers of pixels, with -1 for a hole.",
            name=quoted(name),
        )
        raise RefusedError("invalid_value", message)
    width, height = (whole(given.get(key), 0, 0, MAX_PIXELS) for key in ("width", "height"))
    return Ledmap(name, _number_in(name, "ledmap") or 0, cells, width, height)


def _check_count(count: int, most: int, things: str) -> None:
    if count > most:
        raise RefusedError(
            "too_large",
            tr("An import takes at most {most} {things}. Send fewer.", most=most, things=things),
        )


def _foreign(name: str) -> RefusedError:
    return RefusedError(
        "invalid_value",
        tr("{name} is not one of WLED's files. {wanted}", name=quoted(name), wanted=_WANTED),
    )


def _several(name: str) -> RefusedError:
    message = tr("{name} holds more than one file. Give each a file of its own.", name=quoted(name))
    return RefusedError("invalid_value", message)


def _secrets(name: str) -> RefusedError:
    message = tr(
        "{name} holds WLED's passwords, and nothing to import. Leave it out.", name=quoted(name)
    )
    return RefusedError("invalid_value", message)
