"""Reads JSON as people keep it and as WLED damages it, and its values as WLED takes them.

WLED edits presets.json in place. That leaves runs of blanks, bytes of erased flash, entries that
have lost their key, an entry twice, and stray characters after the end.
"""

import codecs
import json
import math
import re
from typing import Any, NamedTuple

from pixelbridge.wled.limits import MAX_DAMAGED_PLACES

# An unclosed string or comment matches too, or each would be searched to the end again.
_NOISE = re.compile(
    r'("(?:[^"\\\n]|\\.)*+"?)|(?://|#|```)[^\n]*|/\*.*?(?:\*/|\Z)|[^\t\n\r -~]+', re.DOTALL
)
_LAST_COMMA = re.compile(r'("(?:[^"\\\n]|\\.)*+"?)|,(?=\s*+[\]}])')
_ENTRY = re.compile(r'(?:"(\d{1,3})"\s*+:\s*+)?\{')
_NEXT_DOCUMENT = re.compile(r'[\s,]*+(?=\{\s*+"\d)')
_PRESET_KEYS = {"seg", "playlist", "win"}
_STRAY_BYTES = {
    0xDC00 + byte: bytes([byte]).decode("cp1252", "ignore") for byte in range(0x80, 0x100)
}

Entries = list[tuple[int | None, dict[str, Any] | None]]  # by number. None is lost or unreadable.


class Object(dict[str, Any]):
    """A JSON object that remembers a key that it has twice."""

    def __init__(self, pairs: list[tuple[str, Any]]) -> None:
        super().__init__(pairs)
        self.pairs = pairs


_DECODER = json.JSONDecoder(object_pairs_hook=Object, strict=False)


class Reading(NamedTuple):
    documents: list[Any]  # people paste one backup below another
    rest: str  # from where it stops being JSON
    line: int  # of the fault in that
    text: str = ""  # all of it, less its comments


def decoded(raw: bytes) -> str:
    """A byte that is not UTF-8 is taken for Windows-1252."""
    encoding = json.detect_encoding(raw)
    if not encoding.startswith("utf-8"):
        return raw.decode(encoding, "replace")
    text = raw.removeprefix(codecs.BOM_UTF8).decode("utf-8", "surrogateescape")
    return text.translate(_STRAY_BYTES)


def read(text: str) -> Reading:
    # UTF-16 that was read as UTF-8 has a NUL beside each letter.
    text = text.replace("\0", "").replace("\r\n", "\n").replace("\r", "\n")
    try:
        return Reading([_DECODER.decode(text)], "", 0, text)
    except (ValueError, RecursionError):
        text = _NOISE.sub(lambda found: found[1] or "\n" * found[0].count("\n"), text)
        text = _LAST_COMMA.sub(lambda found: found[1] or "", text)
    documents: list[Any] = []
    at = len(text) - len(text.lstrip())
    while len(documents) < MAX_DAMAGED_PLACES:
        try:
            document, at = _DECODER.raw_decode(text, at)
        except (ValueError, RecursionError) as error:
            return Reading(documents, text[at:], getattr(error, "lineno", 1), text)
        documents.append(document)
        if not (gap := _NEXT_DOCUMENT.match(text, at)):
            break
        at = gap.end()
    return Reading(documents, text[at:].strip(), text.count("\n", 0, at) + 1, text)


def salvaged(text: str) -> Entries | None:
    """The presets that can be made out in text that is not JSON. None if it is past saving."""
    entries: Entries = []
    at = faults = 0
    while found := _ENTRY.search(text, at):
        number = int(found[1]) if found[1] else None
        try:
            entry, at = _DECODER.raw_decode(text, found.end() - 1)
        except (ValueError, RecursionError):
            if (faults := faults + 1) > MAX_DAMAGED_PLACES:
                return None
            entry, at = None, found.end()
        if number is not None or (entry and is_preset(entry)):
            entries.append((number, entry))
    return entries


def is_preset(entry: object) -> bool:
    return isinstance(entry, dict) and not _PRESET_KEYS.isdisjoint(entry)


def number(value: object) -> float | None:
    """A number, or one in quotes."""
    if isinstance(value, str) and re.fullmatch(r"\s*-?\d{1,10}(\.\d{1,10})?\s*", value):
        return float(value)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return None
    return value if abs(value) < 1e12 and math.isfinite(value) else None


def whole(value: object, default: int, low: int = 0, high: int = 255) -> int:
    found = number(value)
    return default if found is None else min(max(int(found), low), high)


def switch(value: object, default: bool = False) -> bool:
    if isinstance(value, str):
        return {"true": True, "false": False, "1": True, "0": False}.get(value.lower(), default)
    return bool(value) if isinstance(value, int) else default


def inside(value: object, *keys: str) -> dict[str, Any]:
    """The object that those keys lead to, or an empty one."""
    for key in keys:
        value = value.get(key) if isinstance(value, dict) else None
    return value if isinstance(value, dict) else {}


def listed(value: object) -> list[Any]:
    return value if isinstance(value, list) else [] if value is None else [value]


def one_line(value: object, most: int) -> str:
    """Text that is fit for a name."""
    if isinstance(value, bool) or not isinstance(value, str | int):
        return ""
    text = re.sub(r"[\0-\x1f\x7f-\x9f\ud800-\udfff]+", " ", str(value)[: 4 * most])
    return text.strip()[:most].strip()
