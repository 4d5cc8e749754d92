"""Requests that make, change and delete segments."""

from dataclasses import replace

import voluptuous as vol

from pixelbridge.api.payloads import Json
from pixelbridge.api.requests.base import check_count, request, without
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_SEGMENTS
from pixelbridge.common.messages import tr
from pixelbridge.config.maps import MAP, as_stored
from pixelbridge.config.model import PixelMap, SegmentConfig
from pixelbridge.config.segments import (
    SEGMENT,
    build_segment,
    check_light_map,
    check_segment,
    parse_segment,
    segment_to_dict,
)
from pixelbridge.control.engine import Engine
from pixelbridge.lights.library import new_id
from pixelbridge.values import Key, Values, fields, identifier, quoted

_RANGE_KEYS = ("strip", "start", "length", "skip")
_KEYS = replace(SEGMENT, keys={**SEGMENT.keys, "map": Key(MAP, "Each pixel's place")})
_NEW = replace(_KEYS, keys={**_KEYS.keys, "id": replace(SEGMENT.keys["id"], required=False)})


@request("segment/create", _NEW)
def create(engine: Engine, given: Values, now: float) -> Json:
    layout, made = engine.layout, engine.library.segments
    taken = layout.lights.keys() | made.keys()
    if "id" not in given:
        if "name" not in given:
            raise vol.Invalid(tr("is missing"), ["name"])
        given["id"] = new_id(given["name"], taken, "segment")
    only_strip = next(iter(layout.strips)) if len(layout.strips) == 1 else None
    segment = build_segment(given, only_strip)
    if segment.id in taken:
        raise RefusedError(
            "already_exists", tr("There is already a light {name}.", name=quoted(segment.id))
        )
    check_count(len(layout.segments.keys() | made.keys()) + 1, MAX_SEGMENTS, tr("segments"))
    _store(engine, segment, given.get("map"), now)
    return {"id": segment.id}


@request("segment/update", _KEYS)
def update(engine: Engine, given: Values, now: float) -> None:
    old = _made_here(engine, given["id"])
    merged: Json = segment_to_dict(old) | dict.fromkeys({"matrix"}.intersection(given.nulls))
    pixel_map = given.pop("map", None if "map" in given.nulls else engine.library.maps.get(old.id))
    changes = dict(given)
    if "ranges" not in given and given.pick(*_RANGE_KEYS):
        merged["ranges"] = [_moved_range(merged["ranges"], given)]
        changes = {key: value for key, value in given.items() if key not in _RANGE_KEYS}
    _store(engine, parse_segment(merged | changes, old.ranges[0].strip), pixel_map, now)


def _moved_range(ranges: list[Json], data: Json) -> Json:
    if len(ranges) > 1:
        raise vol.Invalid(tr("is missing. This segment has several, so give them all"), ["ranges"])
    moved = ranges[0] | {key: data[key] for key in _RANGE_KEYS if data.get(key) is not None}
    if data.get("skip") is None:
        span = parse_segment({"id": "span", **moved, "skip": []}).ranges[0]
        on_same_strip = span.strip == ranges[0]["strip"]
        moved["skip"] = [p for p in moved["skip"] if on_same_strip and span.start <= p < span.end]
    return moved


@request("segment/delete", fields({"id": identifier}, ["id"]))
def delete(engine: Engine, given: Values, now: float) -> None:
    segment_id, library = _made_here(engine, given["id"]).id, engine.library
    library = replace(library, segments=without(library.segments, segment_id))
    # A light of the config may have taken the id, and the settings are then its own.
    if segment_id not in engine.misfits or segment_id not in engine.layout.lights:
        settings, maps = without(library.settings, segment_id), without(library.maps, segment_id)
        library = replace(library, settings=settings, maps=maps)
    engine.replace_library(library, now)


def _made_here(engine: Engine, segment_id: str) -> SegmentConfig:
    if segment := engine.library.segments.get(segment_id):
        return segment
    light = engine.layout.light(segment_id)
    raise RefusedError(
        "read_only",
        tr(
            "{name} is written in the bridge's config file. Change it there.", name=quoted(light.id)
        ),
    )


def _store(engine: Engine, segment: SegmentConfig, pixel_map: PixelMap | None, now: float) -> None:
    layout, library = engine.layout, engine.library
    check_segment(segment, layout.strips, layout.segments.values())
    maps = without(library.maps, segment.id)
    if pixel_map:
        check_light_map(segment, layout.strips, pixel_map)
        maps[segment.id] = as_stored(pixel_map)
    segments = {**library.segments, segment.id: segment}
    engine.replace_library(replace(library, segments=segments, maps=maps), now)
