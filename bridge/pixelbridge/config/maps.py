"""Maps as the config, a request or the stored library gives them, and whether they fit."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import voluptuous as vol

from pixelbridge import values
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_MAP_POINTS, MAX_PAYLOAD_BYTES
from pixelbridge.common.messages import composed, joined, tr
from pixelbridge.config.matrix import COUNT, MATRIX_KEYS
from pixelbridge.config.model import PixelMap
from pixelbridge.values import Key, ListOf, Section, Values, boolean, number, one_of
from pixelbridge.values.kinds import KeyPath, Problems, Schema, fault
from pixelbridge.values.wording import not_one_of

_AXES = ("y", "-y", "z", "-z")
_POINTS = ListOf(ListOf(number(-1e12, 1e12), 3, least=2), MAX_MAP_POINTS, least=1)
_LEDMAP = ListOf(values.integer(-1, MAX_MAP_POINTS), 4 * MAX_MAP_POINTS, least=1)
_CONE = Section(
    {
        "turns": Key(number(0.1, 1000), "The turns of one string that winds round it"),
        "strings": Key(values.integer(2, 1000), "Or the strings that run up and down it in turn"),
        "height": Key(number(0.1, 100), "Its height, over the width of its foot"),
        "start": Key(one_of("bottom", "top"), "Where the first pixel is"),
    },
    shorthand="turns",
)
_PANELS = Section(
    {
        "across": Key(COUNT, tr("Panels side by side"), required=True),
        "down": Key(COUNT, "Rows of panels"),
        **MATRIX_KEYS,
        "chain_start": Key(MATRIX_KEYS["start"].kind, "The corner with the first panel"),
        "chain_serpentine": Key(boolean, "Whether every other row of panels is chained backwards"),
        "chain_vertical": Key(boolean, "Whether the panels are chained in columns"),
        "turn_back": Key(boolean, "Whether the panels that are chained backwards are upside down"),
    },
    mistaken={"columns": "across", "rows": "down", "zigzag": "serpentine"},
)


def _table(value: object) -> str:
    if not isinstance(value, str) or len(value) > MAX_PAYLOAD_BYTES:
        raise vol.Invalid(tr("must be the text of a CSV or ledmap file"))
    return value


@values.scalar(enum=[*_AXES])
def _axis(value: object) -> str:
    """Not `one_of`, to which a hyphen means nothing."""
    if (word := str(value).strip().lower().removeprefix("+")) not in _AXES:
        raise vol.Invalid(not_one_of(_AXES, value))
    return word


_KEYS = {
    "points": Key(_POINTS, "Each pixel's x, y and perhaps z"),
    "text": Key(values.Scalar(_table, {"type": "string"}), "What a CSV or ledmap file holds"),
    "ledmap": Key(_LEDMAP, "The pixel at each place in rows from the top left, or -1 for none"),
    "rings": Key(ListOf(COUNT, 256, least=1, or_one=True), "The pixels in each ring, as wired"),
    "cone": Key(_CONE, "A tree"),
    "panels": Key(_PANELS, "A wall of equal panels"),
    "width": Key(COUNT, "ledmap: the places in a row"),
    "height": Key(COUNT, "ledmap: the number of rows"),
    "up": Key(_axis, "points: the axis that grows upwards"),
    "clockwise": Key(boolean, "rings and cone: which way the pixels run"),
    "rotation": Key(number(-360, 360), "rings and cone: the first pixel's angle, in degrees"),
    "view": Key(
        one_of("front", "around"), "Whether effects are seen from the front, or wrap round"
    ),
}
_SOURCES = ("file", "text", "points", "ledmap", "rings", "cone", "panels")
_OPTIONS = {
    "points": ("up", "view"),
    "ledmap": ("width", "height"),
    "rings": ("clockwise", "rotation", "view"),
    "cone": ("clockwise", "rotation", "view"),
    "panels": (),
}
_MISTAKEN = {"ring": "rings", "tree": "cone", "csv": "text", "tiles": "panels", "map": "ledmap"}


@dataclass(frozen=True)
class _MapSection(Section):
    """A list stands for its points, and WLED's own object for a ledmap."""

    @property
    def schema(self) -> Schema:
        lone = [_POINTS.schema, {"type": "object", "required": ["map"]}]
        return {"anyOf": [super().schema, *lone]}

    def read(self, value: Any, path: KeyPath, problems: Problems | None) -> Any:
        if self.shorthand == "text" and isinstance(value, str) and not re.search("[\n\r{[]", value):
            return fault(
                problems, path, tr("cannot name a file. Send what the file holds, as text")
            )
        return super().read(_spelt_out(value), path, problems)


def _spelt_out(value: object) -> object:
    if isinstance(value, list):
        return {"points": value}
    if isinstance(value, Mapping) and isinstance(value.get("map"), list):
        return {
            "ledmap": value["map"],
            **{k: value[k] for k in ("width", "height") if value.get(k)},
        }
    return value


SENT_MAP = _MapSection(_KEYS, shorthand="text", mistaken=_MISTAKEN)
CONFIG_MAP = Key(
    _MapSection(
        {"file": Key(values.text(4096), "A CSV file of x, y and perhaps z, or a ledmap"), **_KEYS},
        shorthand="file",
        mistaken=_MISTAKEN | {"csv": "file", "path": "file"},
    ),
    "Each pixel's place: a file, rings, a cone or panels",
)


def build_map(given: Values, file_text: str = "", file: Path | None = None) -> PixelMap:
    """Raises `vol.Invalid` for its keys, and `RefusedError` for what a file or its text holds."""
    sources = [key for key in _SOURCES if key in given]
    if not sources:
        raise vol.Invalid(
            tr("needs {keys} or {last}", keys=", ".join(_SOURCES[1:-1]), last=_SOURCES[-1])
        )
    if len(sources) > 1:
        raise vol.Invalid(tr("takes only one of {keys}", keys=joined(tr(" and "), sources)))
    kind, keys = sources[0], dict(given)
    lines: tuple[int, ...] = ()
    origin = str(file) if file else tr("the map")
    if kind in ("file", "text"):
        text = keys.pop(kind)
        kind, found, lines = _from_text(file_text if file else text, origin)
        keys = found | keys
    for key in keys.keys() - {kind, *_OPTIONS[kind]}:
        raise vol.Invalid(tr("does not apply to a map of {kind}. Leave it out", kind=kind), [key])
    if kind == "points" and len(set(map(len, keys[kind]))) > 1:
        raise vol.Invalid(tr("must all have two numbers, or all three"), [kind])
    if kind == "cone" and ("turns" in keys[kind]) == ("strings" in keys[kind]):
        raise vol.Invalid(tr("needs either turns or strings"), [kind])
    if kind == "ledmap":
        _check_ledmap(keys)
    return PixelMap(kind, keys, origin, lines)


MAP = values.converted(SENT_MAP, build_map)


def _from_text(text: str, origin: str) -> tuple[str, dict[str, Any], tuple[int, ...]]:
    # Only a bridge with such a map needs these.
    from pixelbridge.config.map_table import MapError, read_table

    try:
        if (found := _from_json(text)) is not None:
            return "ledmap" if "ledmap" in found else "points", dict(found), ()
        points, lines = read_table(text)
    except json.JSONDecodeError as error:
        message = tr(
            "{origin}, line {line}: is not valid JSON. {reason}.",
            origin=origin,
            line=error.lineno,
            reason=error.msg,
        )
    except MapError as error:
        message = tr("{origin}, line {line}: {error}.", origin=origin, line=error.line, error=error)
    except vol.Invalid as error:
        problem = composed(lambda text: text.replace("ledmap", "map", 1), values.explained(error))
        message = origin + ": " + problem
    else:
        return "points", {"points": tuple(points)}, tuple(lines)
    raise RefusedError("invalid_value", message)


def _from_json(text: str) -> Values | None:
    """None if it is a table. WLED's own reader passes over comments and stray commas."""
    text = re.sub(
        r'(?s)("(?:[^"\\\n]|\\.)*")|(?://|```)[^\n]*|/\*.*?\*/',
        lambda found: found[1] or "\n" * found[0].count("\n"),
        text.lstrip("\ufeff"),
    )
    if not re.match(r"\s*(\{|\[\s*\[)", text):
        return None
    try:
        data = json.loads(re.sub(r",(?=\s*[\]}])", "", text))
    except RecursionError:
        raise vol.Invalid(tr("is nested too deeply")) from None
    if isinstance(data, dict):
        data = {key.lower(): value for key, value in data.items()}
        if not isinstance(data.get("map"), list):
            raise vol.Invalid(tr("is missing, or no list, so this is no ledmap"), ["map"])
    return SENT_MAP(data)


def _check_ledmap(keys: Mapping[str, Any]) -> None:
    cells = keys["ledmap"]
    if max(cells) < 0:
        raise vol.Invalid(tr("places no pixel"), ["ledmap"])
    if "width" in keys and "height" in keys:
        size = keys["width"] * keys["height"]
        if not len(cells) <= size <= _LEDMAP.most:
            limit = (
                tr("its {count} entries", count=len(cells))
                if size < len(cells)
                else tr("at most {most}", most=_LEDMAP.most)
            )
            raise vol.Invalid(
                tr(
                    "has {width} by {height} places, but must have room for {limit}",
                    width=keys["width"],
                    height=keys["height"],
                    limit=limit,
                )
            )


def check_map(label: str, pixels: int, dead: int, pixel_map: PixelMap) -> None:
    """Refuses a map that has another number of pixels than its light."""
    origin, lines, count = pixel_map.origin, pixel_map.lines, pixel_map.pixels
    has = tr("{label} has {pixels} pixels", label=label, pixels=pixels) + (
        tr(" ({alive} not skipped)", alive=pixels - dead) if dead else ""
    )
    if pixel_map.kind == "ledmap":
        if (last := max(pixel_map.keys["ledmap"])) < pixels:
            return
        message = tr(
            "{origin} places pixel {last}, but {has}, counted from 0.",
            origin=origin,
            last=last,
            has=has,
        )
    elif count in (None, pixels, pixels - dead):
        return
    elif lines and len(lines) > pixels:
        message = tr(
            "{origin}, line {line}: this is row {row} of {count}, but {has}.",
            origin=origin,
            line=lines[pixels],
            row=pixels + 1,
            count=count,
            has=has,
        )
    elif lines:
        message = tr(
            "{origin}, line {line}: the rows end after {count}, but {has}. Give each pixel a row.",
            origin=origin,
            line=lines[-1],
            count=count,
            has=has,
        )
    else:
        message = tr(
            "{has}, but its map of {kind} has {count}.", has=has, kind=pixel_map.kind, count=count
        )
    raise RefusedError("invalid_value", message)


def as_stored(pixel_map: PixelMap) -> PixelMap:
    """The lines of a text mean nothing once it has been read."""
    return replace(pixel_map, lines=()) if pixel_map.lines else pixel_map
