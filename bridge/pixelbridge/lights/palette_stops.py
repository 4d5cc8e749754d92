"""A palette's colours and their positions, as a request and the stored library write them."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import voluptuous as vol

from pixelbridge import values
from pixelbridge.common.limits import MAX_PALETTE_STOPS
from pixelbridge.common.messages import tr
from pixelbridge.effects import Palette
from pixelbridge.effects.palette import to_hex
from pixelbridge.values import Key, ListOf, Rgb, Section, quoted, scalar

Stop = tuple[Rgb, float | None]

_PLACED = Section(
    {
        "color": Key(values.rgb, required=True),
        "position": Key(values.Scalar(lambda value: value, {"type": ["number", "string"]})),
    },
    mistaken={"pos": "position", "at": "position", "offset": "position"},
)


@scalar(anyOf=[_PLACED.schema, values.rgb.schema])
def _written_stop(value: object) -> tuple[Rgb, object]:
    """A colour, `{color, position}`, or a pair of a position and a colour in either order."""
    if isinstance(value, list) and len(value) == 2:
        is_first = isinstance(value[0], int | float) or str(value[0]).endswith("%")
        value = dict(zip(("position", "color"), value if is_first else value[::-1], strict=True))
    if isinstance(value, dict) and "color" not in value and "position" in value:
        colour = {key: each for key, each in value.items() if key != "position"}
        value = {"color": colour, "position": value["position"]}
    if isinstance(value, dict) and "color" in map(str.lower, value):
        given = _PLACED(value)
        return given["color"], given.get("position")
    return values.rgb(value), None


def _placed(written: Sequence[tuple[Rgb, object]]) -> tuple[Stop, ...]:
    """Bare positions run to 1. If one is larger, they all run to 100, or to 255 as in WLED."""
    read = [_position(position, number) for number, (_, position) in enumerate(written)]
    largest = max(
        (number for number, is_percent in filter(None, read) if not is_percent), default=0
    )
    full = 1 if largest <= 1 else 100 if largest <= 100 else 255
    places = [each and each[0] / (100 if each[1] else full) for each in read]
    return tuple((color, place) for (color, _), place in zip(written, places, strict=True))


def _position(value: object, number: int) -> tuple[float, bool] | None:
    if value is None:
        return None
    is_percent = isinstance(value, str) and value.rstrip().endswith("%")
    try:
        if is_percent:
            return values.number(0, 100)(str(value).rstrip()[:-1]), True
        return values.number(0, 255)(value), False
    except vol.Invalid:
        message = tr(
            'must be from 0 to 1, or a share such as "25%", not {value}', value=quoted(value)
        )
        raise vol.Invalid(message, [number, "position"]) from None


STOPS = values.converted(ListOf(_written_stop, MAX_PALETTE_STOPS, least=1), _placed)


def palette_from(name: str, stops: Sequence[Stop]) -> Palette:
    """As in CSS, colours with no position are spread evenly between their neighbours."""
    known = {number: place for number, (_, place) in enumerate(stops) if place is not None}
    if not known:
        return Palette(name, [color for color, _ in stops])
    known = {0: 0.0, len(stops) - 1: 1.0} | known
    numbers = sorted(known)
    places = np.interp(range(len(stops)), numbers, [known[number] for number in numbers])
    order = np.argsort(places, kind="stable")
    return Palette(name, [stops[n][0] for n in order], places[order].round(6).tolist())


def written_stops(palette: Palette, *, placed: bool = False) -> list[dict[str, Any]]:
    """What `STOPS` reads back. With `placed`, evenly spaced colours have their positions too."""
    colors = to_hex(palette.stops)
    if not (palette.places or placed):
        return [{"color": color} for color in colors]
    places = palette.places or np.linspace(0, 1, len(colors)).round(6).tolist()
    return [{"color": color, "position": at} for color, at in zip(colors, places, strict=True)]
