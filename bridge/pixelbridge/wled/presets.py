"""The entries of presets.json, read into plain records. Nothing here depends on a light."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_NAME_LENGTH, MAX_SECONDS, MAX_TEXT_LENGTH
from pixelbridge.common.messages import tr
from pixelbridge.lights.area import Area
from pixelbridge.values import Rgbw
from pixelbridge.wled import table
from pixelbridge.wled.colours import read_colour
from pixelbridge.wled.lenient import inside, listed, number, one_line, switch, whole
from pixelbridge.wled.limits import MAX_PLAYLIST_ENTRIES, MAX_SEGMENTS
from pixelbridge.wled.query import from_query
from pixelbridge.wled.reasons import Reason, reason

_FIRST_COLOURS: tuple[Rgbw, ...] = ((255, 160, 0, 0), (0, 0, 0, 0), (0, 0, 0, 0))
_MOST = 65_535
_LEVELS = ("bri", "fx", "sx", "ix", "pal", "c1", "c2", "c3")


class Span(NamedTuple):
    start: int
    stop: int  # the first pixel after it


class Run(NamedTuple):
    """Pixels of one colour, from a segment's list `i`."""

    start: int
    stop: int
    color: Rgbw


@dataclass(frozen=True)
class Segment:
    id: int | None  # none is every selected segment
    columns: Span | None
    rows: Span | None
    shape: Area  # its grouping, mirroring and the like, with no bounds
    effect: table.Segment
    brightness: int  # 0 is off
    cct: int  # from 0, warm, to 255
    blend: int | None  # only version 16 and later write one
    runs: tuple[Run, ...] | None
    repeats: bool  # to the end of the strip
    is_frozen: bool


class Turn(NamedTuple):
    preset: int
    duration_s: float  # 0 is for ever
    transition_s: float | None


@dataclass(frozen=True)
class Rotation:
    """A playlist."""

    turns: tuple[Turn, ...]
    times: int  # 0 is for ever
    shuffle: bool
    end: int  # the preset that follows it, or 0


@dataclass(frozen=True)
class Preset:
    id: int | None
    name: str
    on: bool = True
    brightness: int = 255
    transition_s: float | None = None
    segments: tuple[Segment, ...] = ()
    ledmap: int | None = None
    playlist: Rotation | None = None
    reasons: tuple[Reason, ...] = ()
    obstacle: Reason | None = None  # why no look can be made of it

    @property
    def most_segments(self) -> int:
        is_repeated = any(each.repeats for each in self.segments)
        return MAX_SEGMENTS if is_repeated else len(self.segments)


def read_preset(preset_id: int | None, entry: dict[str, Any] | None) -> Preset:
    if entry is None:
        return Preset(preset_id, "", obstacle=reason("damaged"))
    name = one_line(entry.get("n"), MAX_NAME_LENGTH)
    if "playlist" in entry:
        return Preset(preset_id, name, playlist=_rotation(inside(entry, "playlist")))
    if isinstance(entry.get("win"), str):
        entry = entry | from_query(entry["win"])
    given = _segments_in(entry, name or str(preset_id))
    on = switch(entry.get("on"), True) and number(entry.get("bri")) != 0
    if on and (code := _obstacle(entry, [each for _, each in given])):
        return Preset(preset_id, name, obstacle=reason(code))
    tenths = number(entry.get("tt", entry.get("transition")))
    return Preset(
        preset_id,
        name,
        on,
        whole(entry.get("bri"), 255) or 255,
        None if tenths is None else _seconds(tenths),
        tuple(_segment(*each) for each in given),
        None if number(entry.get("ledmap")) is None else whole(entry["ledmap"], 0),
        reasons=tuple(map(reason, _losses(entry, [each for _, each in given]) if on else ())),
    )


def _seconds(tenths: float) -> float:
    return min(max(round(tenths / 10, 3), 0.0), MAX_SECONDS)


def _segments_in(entry: dict[str, Any], label: str) -> list[tuple[int | None, dict[str, Any]]]:
    """With their ids, in the order in which WLED draws them. `{"stop": 0}` deletes one."""
    given = entry.get("seg")
    if isinstance(given, dict) and number(given.get("id")) is None:
        return [(None, given)] if number(given.get("stop")) != 0 else []
    by_id: dict[int, dict[str, Any]] = {}
    for place, each in enumerate(listed(given)):
        if each and isinstance(each, dict):
            segment_id = whole(each.get("id"), place)
            if number(each.get("stop")) == 0:
                continue
            by_id[segment_id] = by_id.get(segment_id, {}) | each
        if len(by_id) > MAX_SEGMENTS:
            message = tr(
                'The preset "{label}" has over {most} segments, which is the limit.',
                label=label,
                most=MAX_SEGMENTS,
            )
            raise RefusedError("too_large", message)
    return [(key, by_id[key]) for key in sorted(by_id)]


def _obstacle(entry: dict[str, Any], segments: list[dict[str, Any]]) -> str | None:
    def draws(segment: dict[str, Any]) -> bool:
        has_colour = any(map(read_colour, listed(segment.get("col"))[:1]))
        return has_colour or number(segment.get("fx")) is not None or bool(segment.get("i"))

    if any(map(draws, segments)):
        return None
    if "ps" in entry or "np" in entry:
        return "calls_preset"
    return "only_adjusts" if segments or entry.keys() & {"on", "bri", "nl"} else "no_picture"


def _losses(entry: dict[str, Any], segments: list[dict[str, Any]]) -> list[str]:
    lit = [each for each in segments if switch(each.get("on"), True)]
    levels = [entry.get("bri"), *(each.get(key) for each in lit for key in _LEVELS)]
    found = {
        "relative": any(isinstance(each, str) and number(each) is None for each in levels)
        or any("r" in listed(each.get("col")) for each in lit),
        "partial": any("i" not in each and not each.keys() >= {"fx", "col"} for each in lit),
        "no_brightness": "bri" not in entry,
        "style_lost": bool(number(entry.get("bs"))) and number(entry.get("transition")) != 0,
        "nightlight": switch(inside(entry, "nl").get("on")),
    }
    return [code for code, applies in found.items() if applies]


def _segment(segment_id: int | None, given: dict[str, Any]) -> Segment:
    start = whole(given.get("start"), 0, 0, _MOST)
    stop = whole(given.get("stop"), -1, -1, _MOST)
    if stop < 0 and (length := whole(given.get("len"), 0, 0, _MOST)):
        stop = start + length
    top, bottom = whole(given.get("startY"), 0, 0, _MOST), whole(given.get("stopY"), 0, 0, _MOST)
    colours = [*map(read_colour, listed(given.get("col"))[:3]), None, None, None]
    c1, c2, c3 = (whole(given[key], 0) if key in given else None for key in ("c1", "c2", "c3"))
    o1, o2, o3 = (switch(given.get(key)) for key in ("o1", "o2", "o3"))
    # WLED reverses a picture before it transposes it, and a layer does so afterwards.
    transpose = switch(given.get("tp"))
    flips = switch(given.get("rev")), switch(given.get("rY"))
    cct = whole(given.get("cct"), 127, 0, _MOST)
    return Segment(
        segment_id,
        Span(start, stop) if stop >= 0 else None,
        Span(top, bottom) if bottom > top else None,
        Area(
            grouping=whole(given.get("grp"), 1, 1),
            spacing=whole(given.get("spc"), 0),
            offset=whole(given.get("of"), 0, -_MOST, _MOST),
            mirror=switch(given.get("mi")),
            mirror_y=switch(given.get("mY")),
            flip_x=flips[transpose],
            flip_y=flips[not transpose],
            transpose=transpose,
        ),
        table.Segment(
            whole(given.get("fx"), 0),
            whole(given.get("sx"), 128),
            whole(given.get("ix"), 128),
            whole(given.get("pal"), 0),
            tuple(own or first for own, first in zip(colours, _FIRST_COLOURS, strict=False)),
            (c1, c2, c3),
            (o1, o2, o3),
            one_line(given.get("n"), MAX_TEXT_LENGTH),
        ),
        whole(given.get("bri"), 255) if switch(given.get("on"), True) else 0,
        min((cct - 1900) >> 5 if cct >= 1900 else cct, 255),  # it may be in kelvin
        whole(given["bm"], 0) if "bm" in given else None,
        _runs(given["i"]) if isinstance(given.get("i"), list) and given["i"] else None,
        switch(given.get("rpt")),
        switch(given.get("frz")),
    )


def _runs(items: list[Any]) -> tuple[Run, ...]:
    """A colour follows on from the last, unless a start, or a start and a stop, stand before it."""
    runs, start, ends = [], 0, list[int]()
    for item in items:
        if isinstance(item, int):
            ends.append(min(abs(item), _MOST))
            continue
        start = ends[0] if ends else start
        stop = max(ends[-1] if len(ends) > 1 else 0, start + 1)
        runs.append(Run(start, stop, read_colour(item) or (0, 0, 0, 0)))
        if len(runs) > _MOST:
            raise RefusedError(
                "too_large", tr("A preset sets over {most} pixels, which is the limit.", most=_MOST)
            )
        start, ends = stop, []
    return tuple(runs)


def _rotation(given: dict[str, Any]) -> Rotation:
    def tenths(key: str, place: int) -> float | None:
        """A list's last value holds for the rest."""
        each = listed(given.get(key))
        return number(each[min(place, len(each) - 1)]) if each else None

    turns = []
    for place, preset_id in enumerate(listed(given.get("ps"))[:MAX_PLAYLIST_ENTRIES]):
        lasts, fades = tenths("dur", place), tenths("transition", place)
        duration_s = 10.0 if lasts is None else max(lasts / 10, 0)
        turns.append(Turn(whole(preset_id, 0), duration_s, fades and _seconds(fades)))
    times, end = whole(given.get("repeat"), 0, -1), whole(given.get("end"), 0)
    return Rotation(tuple(turns), max(times, 0), times < 0 or switch(given.get("r")), end)
