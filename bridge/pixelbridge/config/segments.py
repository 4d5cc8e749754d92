"""Segments as the config, a request or the saved state gives them, and whether they fit."""

from collections.abc import Iterable, Mapping
from typing import Any

import voluptuous as vol

from pixelbridge import values
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_FAVOURITES, MAX_NAME_LENGTH, MAX_PIXELS, MAX_RANGES
from pixelbridge.common.messages import tr
from pixelbridge.config.maps import check_map
from pixelbridge.config.matrix import COUNT as COUNT
from pixelbridge.config.matrix import MATRIX as MATRIX
from pixelbridge.config.model import Matrix, PixelMap, PixelRange, SegmentConfig, StripConfig
from pixelbridge.config.skip import PIXEL, Skip, between
from pixelbridge.values import (
    Key,
    ListOf,
    Section,
    Values,
    boolean,
    did_you_mean,
    identifier,
    integer,
    one_of,
    quoted,
    textual,
)


def _name_or_none(value: object) -> str | None:
    return None if value is None or value == "" else values.name(value)


_OPTIONAL_NAME = textual(_name_or_none, maxLength=MAX_NAME_LENGTH)
TRANSITION_STYLES = (
    *("fade", "wipe", "wipe_back", "wipe_left", "wipe_right", "wipe_up", "wipe_down"),
    *("middle", "edges", "dissolve", "steps", "steps_back", "clock"),
)
TRANSITION_STYLE = one_of(
    *TRANSITION_STYLES,
    also=dict.fromkeys(("wipe_reverse", "wipe_backwards"), "wipe_back")
    | {"stairs": "steps", "stairs_back": "steps_back", "center": "middle", "centre": "middle"},
)
TRANSITION_KEYS: dict[str, values.Kind[Any]] = {
    "transition": values.seconds,
    "transition_style": TRANSITION_STYLE,
}

SETTING_KEYS = {
    "power_on": Key(
        one_of("restore", "on", "off", "look", also={"true": "on", "false": "off"}),
        "What a light shows when the bridge starts",
    ),
    "power_on_look": Key(_OPTIONAL_NAME, "The saved look for power_on: look"),
    "on_exit": Key(one_of("blank", "hold"), "What a light shows once the bridge has stopped"),
    "effects": Key(
        ListOf(values.name, MAX_FAVOURITES), "Favourite effects and looks: the only ones offered"
    ),
    "sync_group": Key(_OPTIONAL_NAME, "Lights in one group show an effect in step"),
    "accept_streams": Key(boolean, "Whether a pixel stream may cover the light"),
    "adjusts": Key(
        one_of("all", "lit"), "Whether a strip's brightness or colour also lights dark segments"
    ),
    "transition_style": Key(TRANSITION_STYLE, "How the light comes on and goes off"),
    "transition_style_off": Key(TRANSITION_STYLE, "How it goes off, if that is to differ"),
    "transition_on": Key(values.seconds, "The seconds that coming on takes"),
    "transition_off": Key(values.seconds, "The seconds that going off takes"),
    "transition_steps": Key(integer(2, 1000), "The number of steps in the styles for stairs"),
}
SETTINGS = {name: key.kind for name, key in SETTING_KEYS.items()}

SKIP = Key(Skip(), "Dead pixels, or runs such as 60-123, from the start of the strip")
REVERSE = Key(boolean, "Runs from the far end")
_STRIP = Key(identifier, "The id of the strip that the pixels are on")
_START = tr("The first pixel, counting from 0")
_LENGTH = tr("The number of pixels")
_RANGE = Section(
    {
        "start": Key(PIXEL, _START, required=True),
        "length": Key(COUNT, _LENGTH, required=True),
        "strip": _STRIP,
        "reverse": REVERSE,
        "skip": SKIP,
    }
)
SEGMENT = Section(
    {
        "id": Key(identifier, tr("A permanent id, of letters, digits, - and _"), required=True),
        "name": Key(values.name, "The name that people see"),
        "strip": _STRIP,
        "start": Key(PIXEL, _START),
        "length": Key(COUNT, _LENGTH),
        "skip": SKIP,
        "ranges": Key(ListOf(_RANGE, MAX_RANGES, least=1), "Runs of pixels, joined end to end"),
        "reverse": REVERSE,
        "mirror": Key(boolean, "Repeats the first half backwards in the second"),
        "grouping": Key(COUNT, "Pixels that act as one"),
        "spacing": Key(integer(0, MAX_PIXELS), "Dark pixels after each group"),
        "offset": Key(integer(-MAX_PIXELS, MAX_PIXELS), "Shifts the picture along, wrapping round"),
        "matrix": MATRIX,
    },
    mistaken={"from": "start", "pixels": "length", "count": "length", "len": "length"},
)
_SHAPE_KEYS = ("reverse", "mirror", "grouping", "spacing", "offset")


def parse_segment(data: Mapping[str, Any], strip: str | None = None) -> SegmentConfig:
    """Reads the keys of `segment/create`. `strip` is that of any range that names none."""
    return build_segment(SEGMENT(data), strip)


def build_segment(given: Values, strip: str | None) -> SegmentConfig:
    strip = given.get("strip", strip)
    ranges = tuple(
        _range(each, strip, each.get("reverse", False)) for each in given.entries("ranges")
    )
    if not ranges:
        ranges = (_range(given, strip, reverse=False),)
    # `info` repeats the first range beside `ranges`, and what it publishes can be sent back.
    first = ranges[0]
    for key, same in ("start", first.start), ("length", first.length), ("skip", first.skip):
        if key in given and given[key] != same:
            raise vol.Invalid(
                tr("cannot stand beside ranges. Move it into one"), [*given.path, key]
            )
    return SegmentConfig(
        id=given["id"],
        name=given.get("name", given["id"]),
        ranges=ranges,
        matrix=Matrix(**given["matrix"]) if "matrix" in given else None,
        **given.pick(*_SHAPE_KEYS),
    )


def _range(given: Values, strip: str | None, reverse: bool) -> PixelRange:
    for key in "start", "length":
        if key not in given:
            raise vol.Invalid(
                tr("is missing. Give start and length, or ranges"), [*given.path, key]
            )
    strip = given.get("strip", strip)
    if strip is None:
        raise vol.Invalid(
            tr("is missing. Name the strip that the pixels are on"), [*given.path, "strip"]
        )
    return PixelRange(strip, given["start"], given["length"], reverse, given.get("skip", ()))


def segment_to_dict(segment: SegmentConfig) -> dict[str, Any]:
    """A segment's shape as JSON, which `parse_segment` reads back."""
    data = vars(segment) | {"matrix": segment.matrix and vars(segment.matrix).copy()}
    del data["settings"], data["map"]
    data["ranges"] = [vars(each) | {"skip": list(each.skip)} for each in segment.ranges]
    return data


def strip_label(strip_id: str) -> str:
    """A strip as a message names it."""
    return tr("strip {name}", name=quoted(strip_id))


def segment_label(segment_id: str) -> str:
    return tr("segment {name}", name=quoted(segment_id))


def check_segment(
    segment: SegmentConfig, strips: Mapping[str, StripConfig], others: Iterable[SegmentConfig]
) -> None:
    """Refuses a segment that does not fit. One of `others` with its id is its former self."""
    label = segment_label(segment.id)
    for each in segment.ranges:
        _check_range(label, each, strips)
    _check_overlaps(label, segment, strips, others)
    check_shape(label, *_pixels_and_dead(segment, strips), segment.matrix)
    if segment.matrix and (segment.grouping > 1 or segment.spacing or segment.offset):
        raise RefusedError(
            "invalid_value",
            tr("{label} is a matrix, which takes no grouping, spacing or offset.", label=label),
        )


def check_light_map(
    light: StripConfig | SegmentConfig, strips: Mapping[str, StripConfig], pixel_map: PixelMap
) -> None:
    """Refuses a map that does not fit a strip, or a segment that is known to fit its strips."""
    if isinstance(light, StripConfig):
        check_map(strip_label(light.id), light.pixels, len(light.skip), pixel_map)
        return
    label = segment_label(light.id)
    if light.mirror or light.grouping > 1 or light.spacing or light.offset:
        message = tr(
            "{label} cannot have a map as well as mirror, grouping, spacing or offset.", label=label
        )
        raise RefusedError("invalid_value", message)
    check_map(label, *_pixels_and_dead(light, strips), pixel_map)


def _pixels_and_dead(segment: SegmentConfig, strips: Mapping[str, StripConfig]) -> tuple[int, int]:
    dead = sum(
        len({*each.skip, *between(strips[each.strip].skip, each.start, each.end)})
        for each in segment.ranges
    )
    return sum(each.length for each in segment.ranges), dead


def check_shape(label: str, pixels: int, dead: int, matrix: Matrix | None) -> None:
    """Refuses a light with nothing to show, or whose pixels do not fill its matrix."""
    if dead == pixels:
        raise RefusedError(
            "invalid_value", tr("{label} has only skipped pixels. Leave one alive.", label=label)
        )
    if matrix and matrix.width * matrix.height not in (pixels, pixels - dead):
        alive = tr(" ({alive} without the skipped ones)", alive=pixels - dead) if dead else ""
        raise RefusedError(
            "invalid_value",
            tr(
                "{label} has {pixels} pixels{alive}, but a matrix of {width} by {height} needs "
                "{needed}.",
                label=label,
                pixels=pixels,
                alive=alive,
                width=matrix.width,
                height=matrix.height,
                needed=matrix.width * matrix.height,
            ),
        )


def _check_range(label: str, run: PixelRange, strips: Mapping[str, StripConfig]) -> None:
    if run.strip not in strips:
        hint = did_you_mean(run.strip, strips)
        raise RefusedError(
            "unknown_light",
            tr("{label} is on {name}, which is not a strip.", label=label, name=quoted(run.strip))
            + hint,
        )
    pixels = strips[run.strip].pixels
    if run.end > pixels:
        raise RefusedError(
            "out_of_range",
            tr(
                "{label} runs from pixel {start} to {end}, but strip {name} has {pixels} (0 to "
                "{last}).",
                label=label,
                start=run.start,
                end=run.end - 1,
                name=quoted(run.strip),
                pixels=pixels,
                last=pixels - 1,
            ),
        )
    for pixel in run.skip:
        if not run.start <= pixel < run.end:
            raise RefusedError(
                "out_of_range",
                tr(
                    "{label} skips pixel {pixel}, outside its range ({start} to {end}). Skipped "
                    "pixels count from the start of the strip.",
                    label=label,
                    pixel=pixel,
                    start=run.start,
                    end=run.end - 1,
                ),
            )


def _check_overlaps(
    label: str,
    segment: SegmentConfig,
    strips: Mapping[str, StripConfig],
    others: Iterable[SegmentConfig],
) -> None:
    covered = {run.strip: bytearray(strips[run.strip].pixels) for run in segment.ranges}

    def refuse_if_covered(run: PixelRange, whose: str) -> None:
        if (pixel := covered[run.strip].find(1, run.start, run.end)) >= 0:
            raise RefusedError(
                "overlap",
                tr(
                    "{label} overlaps {whose} ({start} to {end}) at pixel {pixel} of strip "
                    "{name}. Move or shorten one of them.",
                    label=label,
                    whose=whose,
                    start=run.start,
                    end=run.end - 1,
                    pixel=pixel,
                    name=quoted(run.strip),
                ),
            )

    for run in segment.ranges:
        refuse_if_covered(run, tr("its own range"))
        covered[run.strip][run.start : run.end] = b"\1" * run.length
    low, high = min(run.start for run in segment.ranges), max(run.end for run in segment.ranges)
    for other in others:
        for run in other.ranges:
            is_near = low - run.length < run.start < high
            if is_near and other.id != segment.id and run.strip in covered:
                refuse_if_covered(run, segment_label(other.id))
