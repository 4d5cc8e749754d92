"""A layer's own keys, as a command and a stored look both write them."""

from collections.abc import Mapping
from typing import Any

import voluptuous as vol

from pixelbridge import values
from pixelbridge.common.limits import MAX_PIXELS, MAX_RANGES
from pixelbridge.common.messages import tr
from pixelbridge.lights.area import Area, Extent
from pixelbridge.lights.look import BLENDS, Layer, Look
from pixelbridge.values import Kind, Scalar, quoted, scalar

_MOST = MAX_PIXELS * MAX_RANGES
_DEFAULTS = Layer(Look())


def _extent(least: int) -> Scalar[Extent]:
    pixels, percent = values.integer(least, _MOST), values.number(least / 100, 100)

    @scalar(type=["integer", "string"], pattern=r"^[\d.]+ ?%?$", minimum=least, maximum=_MOST)
    def validate(value: object) -> Extent:
        try:
            if isinstance(value, str) and value.rstrip().endswith("%"):
                return f"{round(percent(value.rstrip()[:-1]), 4):g}%"
            return pixels(value)
        except vol.Invalid:
            message = tr(
                'must be a whole number of pixels from {least}, or a share such as "25%", '
                "not {value}",
                least=least,
                value=quoted(value),
            )
            raise vol.Invalid(message) from None

    return validate


@scalar(**values.byte.schema)
def _opacity(value: object) -> int:
    """Up to 1 it is a fraction, as in CSS. So a level of 1 would not read back, and becomes 2."""
    level = values.byte(value)
    if not str(value).rstrip().endswith("%") and (share := values.number(-1, 256)(value)) <= 1:
        level = round(max(share, 0) * 255)
    return 2 if level == 1 else level


LAYER_KEYS: dict[str, Kind[Any]] = {
    "opacity": _opacity,
    "blend": values.one_of(*BLENDS, also={"additive": "add", "max": "lighten", "min": "darken"}),
    "start": _extent(0),
    "length": _extent(1),
    "top": _extent(0),
    "height": _extent(1),
    "grouping": values.integer(1, MAX_PIXELS),
    "spacing": values.integer(0, MAX_PIXELS),
    "offset": values.integer(-_MOST, _MOST),
    **dict.fromkeys(("mirror", "mirror_y", "flip_x", "flip_y", "transpose"), values.boolean),
    "across": values.identifier,
    "base": values.boolean,
}


def layer_from(look: Look, given: Mapping[str, Any]) -> Layer:
    """`given` holds validated `LAYER_KEYS`, and perhaps others."""
    area = Area(**{key: given[key] for key in Area._fields if key in given})
    own = {key: given[key] for key in ("opacity", "blend", "across", "base") if key in given}
    return Layer(look, area=area, **own)


def chosen_keys(layer: Layer) -> dict[str, Any]:
    """Those of its `LAYER_KEYS` that are not at their defaults."""
    keys, defaults = (each._asdict() | each.area._asdict() for each in (layer, _DEFAULTS))
    return {key: keys[key] for key in LAYER_KEYS if keys[key] != defaults[key]}
