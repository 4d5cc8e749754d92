"""Requests that make, change and delete segments."""

from dataclasses import replace

import voluptuous as vol

from pixelbridge import values
from pixelbridge.config.model import SegmentConfig
from pixelbridge.config.segments import check_segment, parse_segment, segment_to_dict
from pixelbridge.control.controller import Controller
from pixelbridge.errors import RefusedError
from pixelbridge.lights.library import new_id
from pixelbridge.limits import MAX_SEGMENTS
from pixelbridge.mqtt.payloads import Json
from pixelbridge.mqtt.requests.base import Handler, check_count, without
from pixelbridge.values import fields, identifier, quoted

_RANGE_KEYS = ("strip", "start", "length", "skip")


def create(controller: Controller, data: Json, now: float) -> Json:
    layout, made = controller.layout, controller.library.segments
    taken = {*layout.lights, *made}
    if data.get("id") is None:
        name = fields({"name": values.name}, ["name"])({"name": data.get("name")})["name"]
        data["id"] = new_id(name, taken, "segment")
    only_strip = next(iter(layout.strips)) if len(layout.strips) == 1 else None
    segment = parse_segment(data, only_strip)
    if segment.id in taken:
        raise RefusedError("already_exists", f"There is already a light {quoted(segment.id)}.")
    check_count(len({*layout.segments, *made}) + 1, MAX_SEGMENTS, "segments")
    _keep(controller, segment, now)
    return {"id": segment.id}


def update(controller: Controller, data: Json, now: float) -> None:
    old = _made_here(controller, {"id": data.get("id")})
    merged = segment_to_dict(old)
    if data.get("ranges") is None and any(data.get(key) is not None for key in _RANGE_KEYS):
        merged["ranges"] = [_moved_range(merged["ranges"], data)]
        data = {key: value for key, value in data.items() if key not in _RANGE_KEYS}
    _keep(controller, parse_segment(merged | _given(data), old.ranges[0].strip), now)


def _given(data: Json) -> Json:
    """A null matrix removes it. Any other null is a key left out."""
    return {key: value for key, value in data.items() if value is not None or key == "matrix"}


def _moved_range(ranges: list[Json], data: Json) -> Json:
    if len(ranges) > 1:
        raise vol.Invalid("is missing. This segment has several, so give them all", ["ranges"])
    moved = ranges[0] | {key: data[key] for key in _RANGE_KEYS if data.get(key) is not None}
    if data.get("skip") is None:
        span = parse_segment({"id": "span", **moved, "skip": []}).ranges[0]
        on_same_strip = span.strip == ranges[0]["strip"]
        moved["skip"] = [p for p in moved["skip"] if on_same_strip and span.start <= p < span.end]
    return moved


def delete(controller: Controller, data: Json, now: float) -> None:
    segment_id, library = _made_here(controller, data).id, controller.library
    library = replace(library, segments=without(library.segments, segment_id))
    if segment_id not in controller.misfits:
        library = replace(library, settings=without(library.settings, segment_id))
    controller.keep(library, now)


def _made_here(controller: Controller, data: Json) -> SegmentConfig:
    segment_id = fields({"id": identifier}, ["id"])(data)["id"]
    if segment := controller.library.segments.get(segment_id):
        return segment
    light = controller.layout.light(segment_id)
    raise RefusedError(
        "read_only", f"{quoted(light.id)} is written in the bridge's config file. Change it there."
    )


def _keep(controller: Controller, segment: SegmentConfig, now: float) -> None:
    layout, library = controller.layout, controller.library
    check_segment(segment, layout.strips, layout.segments.values())
    controller.keep(replace(library, segments={**library.segments, segment.id: segment}), now)


HANDLERS: dict[str, Handler] = {
    "segment/create": create,
    "segment/update": update,
    "segment/delete": delete,
}
