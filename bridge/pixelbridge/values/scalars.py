"""Numbers, switches and text as people write them, in a config or on MQTT."""

import math
import re
import unicodedata
from collections.abc import Callable, Mapping
from typing import Any

import voluptuous as vol

from pixelbridge.common.limits import MAX_ID_LENGTH, MAX_NAME_LENGTH, MAX_SECONDS
from pixelbridge.common.messages import tr
from pixelbridge.values.kinds import Scalar, T, scalar
from pixelbridge.values.wording import did_you_mean, folded, not_one_of, quoted

_ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]*")
_SWITCH = dict.fromkeys(("true", "yes", "on", "1"), True) | dict.fromkeys(
    ("false", "no", "off", "0"), False
)
_CLOCK_TIME = re.compile(r"(\d{1,2}):([0-5]\d):([0-5]\d(?:\.\d+)?)")
# An editor takes `name: 12` for a number, which is read here as the text it was typed as.
_TEXT_TYPES = ["string", "number", "boolean"]


def _to_float(value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float | str):
        return math.nan
    try:
        return float(value)
    except (ValueError, OverflowError):
        return math.nan


def _not_within(low: float, high: float, value: object) -> str:
    return tr(
        "must be a number from {low:.15g} to {high:.15g}, not {value}",
        low=low,
        high=high,
        value=quoted(value),
    )


def number(low: float, high: float) -> Scalar[float]:
    @scalar(type=["number", "string"], pattern=r"^-?[\d.]+$", minimum=low, maximum=high)
    def validate(value: object) -> float:
        result = _to_float(value)
        if not low <= result <= high:
            raise vol.Invalid(_not_within(low, high, value))
        return result

    return validate


def integer(low: int, high: int) -> Scalar[int]:
    @scalar(type=["integer", "string"], pattern=r"^-?\d+$", minimum=low, maximum=high)
    def validate(value: object) -> int:
        result = _to_float(value)
        if not (low <= result <= high and result.is_integer()):
            raise vol.Invalid(
                tr(
                    "must be a whole number from {low} to {high}, not {value}",
                    low=low,
                    high=high,
                    value=quoted(value),
                )
            )
        return int(result)

    return validate


def level(low: int) -> Scalar[int]:
    """Up to 255, or a percentage of that. Templates often give fractions, which are rounded."""

    @scalar(type=["number", "string"], pattern=r"^[+-]?[\d.]+ ?%?$", minimum=low, maximum=255)
    def validate(value: object) -> int:
        is_share = isinstance(value, str) and value.rstrip().endswith("%")
        result = _to_float(str(value).rstrip()[:-1]) * 255 / 100 if is_share else _to_float(value)
        if not (math.isfinite(result) and low <= round(result) <= 255):
            raise vol.Invalid(_not_within(low, 255, value))
        return round(result)

    return validate


byte = level(0)


def duration(low: float) -> Scalar[float]:
    """Seconds, or "0:01:30", which is how a template prints a span of time."""
    plain = number(low, MAX_SECONDS)

    @scalar(type=["number", "string"], pattern=r"^[\d.:]+$", minimum=low, maximum=MAX_SECONDS)
    def validate(value: object) -> float:
        if isinstance(value, str) and (parts := _CLOCK_TIME.fullmatch(value.strip())):
            value = int(parts[1]) * 3600 + int(parts[2]) * 60 + float(parts[3])
        return plain(value)

    return validate


seconds = duration(0)


@scalar(enum=[True, False, "true", "false", "yes", "no", "on", "off"])
def boolean(value: object) -> bool:
    word = str(value).strip().lower() if isinstance(value, str | int) else ""
    if word not in _SWITCH:
        raise vol.Invalid(tr("must be true or false, not {value}", value=quoted(value)))
    return _SWITCH[word]


def one_of(*options: str, also: Mapping[str, str] | None = None) -> Scalar[str]:
    """One of some words. `also` maps other spellings to them."""
    by_key = {folded(word): meant for word, meant in (also or {}).items()}
    by_key |= {folded(option): option for option in options}

    @scalar(enum=[*options, *(int(option) for option in options if option.isdigit())])
    def validate(value: object) -> str:
        if isinstance(value, str | int | float) and folded(str(value)) in by_key:
            return by_key[folded(str(value))]
        hint = did_you_mean(str(value), options, 0.7)
        message = not_one_of(options, value)
        raise vol.Invalid(message + "." + hint if hint else message)

    return validate


def textual(validate: Callable[[Any], T], verbatim: bool = False, **schema: Any) -> Scalar[T]:
    """Text that a function checks."""
    return Scalar(validate, {"type": _TEXT_TYPES, **schema}, verbatim)


def text(max_length: int) -> Scalar[str]:
    @scalar(verbatim=True, type=_TEXT_TYPES, maxLength=max_length)
    def validate(value: object) -> str:
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise vol.Invalid(tr("must be text, not {value}", value=quoted(value)))
        result = str(value)
        if len(result) > max_length:
            raise vol.Invalid(
                tr("must be at most {max_length} characters long", max_length=max_length)
            )
        if any(unicodedata.category(c) in ("Cc", "Cs") for c in result):
            raise vol.Invalid(tr("must be one line of text, with no control characters"))
        return result

    return validate


_name_text, _id_text = text(MAX_NAME_LENGTH), text(MAX_ID_LENGTH)


@scalar(verbatim=True, **_name_text.schema, minLength=1)
def name(value: object) -> str:
    result = _name_text(value)
    if not folded(result):
        raise vol.Invalid(tr("must not be empty"))
    return result


@scalar(verbatim=True, **_id_text.schema, pattern=f"^{_ID.pattern}$")
def identifier(value: object) -> str:
    """An id. It becomes part of a topic, so it can hold no wildcard or slash."""
    result = _id_text(value)
    if not _ID.fullmatch(result):
        raise vol.Invalid(
            tr(
                "must start with a letter or digit and hold only letters (a to z), digits, - and "
                "_, not {value}",
                value=quoted(value),
            )
        )
    return result
