"""Colours as people, pickers, hubs and templates write them."""

import colorsys
import re
from collections.abc import Mapping, Sequence
from typing import Any

import voluptuous as vol
import webcolors

from pixelbridge.common.messages import tr
from pixelbridge.values.kinds import scalar
from pixelbridge.values.scalars import byte, number
from pixelbridge.values.wording import did_you_mean, folded, quoted

Rgb = tuple[int, int, int]
Rgbw = tuple[int, int, int, int]
Rgbww = Rgbw | tuple[int, int, int, int, int]  # with one white, or a cold and then a warm one

_HEX = re.compile(r"(?:#|0x)?([0-9a-f]{3}|[0-9a-f]{6}|[0-9a-f]{8})")
_BRACKETED = re.compile(r"(rgba?|rgbww?|hsla?|hsv|)\s*[(\[](.*)[)\]]")
_BETWEEN_NUMBERS = re.compile(r"\s*[,/]\s*|\s+")
_SHORT_KEYS = {"cw": "c", "ww": "w"} | {
    word: word[0] for word in ("red", "green", "blue", "white", "alpha", "hue", "saturation")
}
# Pickers add an opacity, and Domoticz its mode and temperature.
_KNOWN_KEYS = {*"rgbwc", *"hsvl", *"xy", *"amt"}
# From CIE XYZ to linear sRGB, by IEC 61966-2-1.
_XYZ_TO_SRGB = ((3.2406, -1.5372, -0.4986), (-0.9689, 1.8758, 0.0415), (0.0557, -0.2040, 1.0570))
_NOT_A_COLOUR = tr('must be a colour, such as "orange", "#ff8000" or [255, 128, 0]')
_TYPES = ["string", "integer", "array", "object"]


@scalar(verbatim=True, type=_TYPES)
def rgbww(value: object) -> Rgbww:
    """A colour with its whites, as they were given."""
    if isinstance(value, str):
        value = _from_text(value.strip().lower())
    if isinstance(value, dict):
        value = _from_keys(value)
    if not isinstance(value, list | tuple) or len(value) not in (3, 4, 5):
        raise vol.Invalid(_NOT_A_COLOUR)
    red, green, blue, *whites = map(byte, value)
    if len(whites) == 2 and any(whites):
        return red, green, blue, whites[0], whites[1]
    return red, green, blue, sum(whites)


@scalar(verbatim=True, type=_TYPES)
def rgbw(value: object) -> Rgbw:
    """A colour with its white. Cold and warm white both go to the one white channel."""
    return with_one_white(rgbww(value))


@scalar(verbatim=True, type=_TYPES)
def rgb(value: object) -> Rgb:
    """A colour for three channels. Any white in it is added to all three."""
    return without_white(rgbw(value))


def with_one_white(color: Rgbww) -> Rgbw:
    return color if len(color) == 4 else (*color[:3], min(color[3] + color[4], 255))


def with_two_whites(color: Rgbww) -> Rgbww:
    """One white lights both alike. A colour with none stays as it is."""
    return (*color, color[3]) if len(color) == 4 and color[3] else color


def five_levels(color: Rgbww) -> tuple[int, ...]:
    """Red, green, blue, cold and warm."""
    return (*with_two_whites(color), 0)[:5]


def without_white(color: Rgbww) -> Rgb:
    red, green, blue, white = with_one_white(color)
    return min(red + white, 255), min(green + white, 255), min(blue + white, 255)


def _from_text(word: str) -> Sequence[object] | dict[str, str]:
    if match := _HEX.fullmatch(word):
        digits = match[1] if len(match[1]) > 3 else "".join(digit * 2 for digit in match[1])
        return list(bytes.fromhex(digits))
    if match := _BRACKETED.fullmatch(word):
        space, numbers = match[1], _BETWEEN_NUMBERS.split(match[2].strip(), 5)
        if space in ("", "rgbw", "rgbww"):
            return numbers
        if len(numbers) not in (3, 4):
            raise vol.Invalid(_NOT_A_COLOUR)
        return dict(zip(space[:3], numbers, strict=False))  # CSS's fourth is the opacity
    if "," in word:
        return word.split(",", 5)
    try:
        return list(webcolors.name_to_rgb(folded(word)))
    except ValueError:
        hint = did_you_mean(word, webcolors.names(), 0.7)
        raise vol.Invalid(tr("names no known colour: {name}.", name=quoted(word)) + hint) from None


def _from_keys(value: Mapping[Any, object]) -> Sequence[object]:
    given = {_SHORT_KEYS.get(key := str(k).lower(), key): v for k, v in value.items()}
    if len(given) == 1 and isinstance(inner := given.get("hex", given.get("rgb")), str):
        return rgbww(inner)
    if given.keys() <= _KNOWN_KEYS:
        if given.keys() >= set("hs") and not given.keys() >= set("rgb"):
            return _from_hue(given)
        if not given.keys().isdisjoint("rgbwc"):
            has_two = "c" in given or "ww" in map(str.lower, map(str, value))
            return [given.get(channel, 0) for channel in ("rgbcw" if has_two else "rgbw")]
        if given.keys() >= set("xy"):
            return _from_xy(number(0, 1)(given["x"]), number(0.001, 1)(given["y"]))
    raise vol.Invalid(_NOT_A_COLOUR)


def _from_hue(given: Mapping[str, object]) -> list[float]:
    def share(value: object) -> float:
        return number(0, 100)(value.removesuffix("%") if isinstance(value, str) else value) / 100

    degrees = given["h"].removesuffix("deg") if isinstance(given["h"], str) else given["h"]
    hue, saturation = number(0, 360)(degrees) / 360, share(given["s"])
    if "l" in given:
        channels = colorsys.hls_to_rgb(hue, share(given["l"]), saturation)
    else:
        channels = colorsys.hsv_to_rgb(hue, saturation, share(given.get("v", given.get("b", 100))))
    return [channel * 255 for channel in channels]


def _from_xy(x: float, y: float) -> list[float]:
    """The brightest colour of that chromaticity, or the nearest that sRGB has."""
    light = [max(a * x + b * y + c * (1 - x - y), 0.0) for a, b, c in _XYZ_TO_SRGB]
    shares = [channel / max(*light, 1e-9) for channel in light]
    return [255 * (12.92 * s if s < 0.0031308 else 1.055 * s ** (1 / 2.4) - 0.055) for s in shares]
