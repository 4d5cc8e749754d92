"""Validators for single values as people write them, in a config or on MQTT."""

import difflib
import json
import math
import re
import unicodedata
from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any, TypeVar

import voluptuous as vol
import webcolors

from pixelbridge.limits import MAX_ID_LENGTH, MAX_NAME_LENGTH, MAX_SECONDS

Rgb = tuple[int, int, int]
Rgbw = tuple[int, int, int, int]
K = TypeVar("K")
T = TypeVar("T")

_ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]*")
_HEX = re.compile(r"#?([0-9a-f]{3}|[0-9a-f]{6}|[0-9a-f]{8})")
_SWITCH = dict.fromkeys(("true", "yes", "on", "1"), True) | dict.fromkeys(
    ("false", "no", "off", "0"), False
)


def quoted(value: object) -> str:
    """A user's value, fit for a message: short, on one line, with no control codes."""
    if isinstance(value, dict | list | tuple):
        return "a mapping" if isinstance(value, dict) else "a list"
    if not isinstance(value, str):
        return json.dumps(value, default=str)[:30]
    shown = value if len(value) <= MAX_NAME_LENGTH else value[:MAX_NAME_LENGTH] + "..."
    return '"' + "".join(c if c.isprintable() else ascii(c)[1:-1] for c in shown) + '"'


def folded(name: str) -> str:
    """The form in which names are compared: case, spaces, hyphens and underscores do not count."""
    return re.sub(r"[\s_-]+", "", name.casefold())


def nearest(word: str, known: Iterable[str], cutoff: float = 0.5) -> str | None:
    by_key = {folded(name): name for name in known}
    found = difflib.get_close_matches(folded(word[:MAX_NAME_LENGTH]), by_key, 1, cutoff)
    return by_key[found[0]] if found else None


def did_you_mean(word: str, known: Iterable[str], cutoff: float = 0.5) -> str:
    """A sentence to append to an error, or nothing if no name is close."""
    match = nearest(word, known, cutoff)
    return f" Did you mean {quoted(match)}?" if match else ""


def _to_float(value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float | str):
        return math.nan
    try:
        return float(value)
    except (ValueError, OverflowError):
        return math.nan


def number(low: float, high: float) -> Callable[[object], float]:
    def validate(value: object) -> float:
        result = _to_float(value)
        if not low <= result <= high:
            raise vol.Invalid(f"must be a number from {low:g} to {high:g}, not {quoted(value)}")
        return result

    return validate


def integer(low: int, high: int) -> Callable[[object], int]:
    def validate(value: object) -> int:
        result = _to_float(value)
        if not (low <= result <= high and result.is_integer()):
            raise vol.Invalid(f"must be a whole number from {low} to {high}, not {quoted(value)}")
        return int(result)

    return validate


def byte(value: object) -> int:
    """A level from 0 to 255. Templates often give fractions, which are rounded."""
    return round(number(0, 255)(value))


seconds = number(0, MAX_SECONDS)


def boolean(value: object) -> bool:
    word = str(value).strip().lower() if isinstance(value, str | int) else ""
    if word not in _SWITCH:
        raise vol.Invalid(f"must be true or false, not {quoted(value)}")
    return _SWITCH[word]


def one_of(*options: str) -> Callable[[object], str]:
    by_key = {folded(option): option for option in options}

    def validate(value: object) -> str:
        if isinstance(value, str | int) and folded(str(value)) in by_key:
            return by_key[folded(str(value))]
        raise vol.Invalid(f"must be one of {', '.join(options)}, not {quoted(value)}")

    return validate


def text(max_length: int) -> Callable[[object], str]:
    def validate(value: object) -> str:
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise vol.Invalid(f"must be text, not {quoted(value)}")
        result = str(value)
        if len(result) > max_length:
            raise vol.Invalid(f"must be at most {max_length} characters long")
        if any(unicodedata.category(c) in ("Cc", "Cs") for c in result):
            raise vol.Invalid("must be one line of text, with no control characters")
        return result

    return validate


def name(value: object) -> str:
    result = text(MAX_NAME_LENGTH)(value)
    if not folded(result):
        raise vol.Invalid("must not be empty")
    return result


def identifier(value: object) -> str:
    """An id. It becomes part of a topic, so it can hold no wildcard or slash."""
    result = text(MAX_ID_LENGTH)(value)
    if not _ID.fullmatch(result):
        raise vol.Invalid(
            "must start with a letter or digit and hold only letters (a to z), digits, "
            f"- and _, not {quoted(value)}"
        )
    return result


def list_of(item: Callable[[object], T], most: int) -> Callable[[object], tuple[T, ...]]:
    def validate(value: object) -> tuple[T, ...]:
        if not isinstance(value, list | tuple):
            raise vol.Invalid(f"must be a list, not {quoted(value)}")
        if len(value) > most:
            raise vol.Invalid(f"must have at most {most} entries, not {len(value)}")
        return tuple(_at(index, item, entry) for index, entry in enumerate(value))

    return validate


def explained(error: vol.Invalid) -> str:
    """A sentence that names the key whose value is wrong."""
    where = ".".join(str(step) for step in error.path)
    sentence = f"{quoted(where) if where else 'The payload'} {error.msg}"
    return sentence if sentence.endswith((".", "?")) else f"{sentence}."


def fields(
    validators: Mapping[str, Callable[[Any], Any]], required: Collection[str] = ()
) -> Callable[[object], dict[str, Any]]:
    """A JSON object with known keys. A null counts as a key left out."""

    def validate(value: object) -> dict[str, Any]:
        if not isinstance(value, dict):
            raise vol.Invalid(f"must be a JSON object, not {quoted(value)}")
        result = {}
        for key, given in value.items():
            if key not in validators:
                raise vol.Invalid(f"is not a known key.{did_you_mean(key, validators)}", [key])
            if given is not None:
                result[key] = _at(key, validators[key], given)
        for key in required:
            if key not in result:
                raise vol.Invalid("is missing", [key])
        return result

    return validate


def mapping_of(
    key: Callable[[object], K], item: Callable[[object], T], most: int
) -> Callable[[object], dict[K, T]]:
    def validate(value: object) -> dict[K, T]:
        if not isinstance(value, dict):
            raise vol.Invalid(f"must be a JSON object, not {quoted(value)}")
        if len(value) > most:
            raise vol.Invalid(f"must have at most {most} entries, not {len(value)}")
        return {_at(k, key, k): _at(k, item, entry) for k, entry in value.items()}

    return validate


def _at(step: str | int, validate: Callable[[object], T], value: object) -> T:
    try:
        return validate(value)
    except vol.Invalid as error:
        error.prepend([step])
        raise


def rgbw(value: object) -> Rgbw:
    """A colour given as a name, as hex, as "r,g,b", as a list, or as a mapping of r, g, b, w."""
    if isinstance(value, str):
        value = _channels_of(value.strip().lower())
    if isinstance(value, dict) and value and set(value) <= set("rgbw"):
        value = [value.get(channel, 0) for channel in "rgbw"]
    if not isinstance(value, list | tuple) or len(value) not in (3, 4):
        raise vol.Invalid('must be a colour, such as "orange", "#ff8000" or [255, 128, 0]')
    red, green, blue, white = (byte(level) for level in [*value, 0][:4])
    return red, green, blue, white


def rgb(value: object) -> Rgb:
    """A colour for three channels. Any white in it is added to all three."""
    red, green, blue, white = rgbw(value)
    return min(red + white, 255), min(green + white, 255), min(blue + white, 255)


def _channels_of(word: str) -> list[int] | list[str]:
    if match := _HEX.fullmatch(word):
        digits = match[1] if len(match[1]) > 3 else "".join(digit * 2 for digit in match[1])
        return list(bytes.fromhex(digits))
    if "," in word:
        return word.split(",", 4)
    try:
        return list(webcolors.name_to_rgb(folded(word)))
    except ValueError:
        hint = did_you_mean(word, webcolors.names(), 0.7)
        raise vol.Invalid(f"names no known colour: {quoted(word)}.{hint}") from None
