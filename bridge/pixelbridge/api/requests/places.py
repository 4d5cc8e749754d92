"""Requests about where a light's pixels are."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from pixelbridge.api.payloads import Json
from pixelbridge.api.requests.base import request
from pixelbridge.config.model import StripConfig
from pixelbridge.control.engine import Engine
from pixelbridge.lights.geometry import as_segment, map_order, segment_shape
from pixelbridge.lights.layout import Light
from pixelbridge.values import Values, fields, identifier

_LIGHT = fields({"light": identifier}, ["light"])
_DECIMALS = 5  # enough to keep the pixels of the longest strip apart


@request("map/get", _LIGHT)
def get_map(engine: Engine, given: Values, now: float) -> Json:
    light = engine.layout.light(given["light"])
    pixels, places = map_order(light.config), _places(light, engine.layout.strips)
    # The long lists say nothing that `places` does not.
    keys = light.map and {k: v for k, v in light.map.keys.items() if k not in ("points", "ledmap")}
    return {
        "dimensions": light.canvas.dimensions,
        "pixels": pixels,
        "places": [places.get(pixel) for pixel in pixels],
        "keys": keys,
    }


def _places(light: Light, strips: Mapping[str, StripConfig]) -> dict[tuple[str, int], list[float]]:
    """Of the pixels that can be lit: right, down and back, from 0 to 1 along the longest side."""
    # These four fold an effect's picture, and move no pixel.
    plain = replace(as_segment(light.config), mirror=False, grouping=1, spacing=0, offset=0)
    shape = segment_shape(plain, strips, light.map)
    if shape.space:
        points = shape.space.points.astype(np.float64)
    else:
        row, column = np.divmod(np.arange(shape.width * shape.height), shape.width)
        points = np.column_stack((column, row, row * 0)).astype(np.float64)
    points -= points.min(axis=0)
    of_spot = (points / (points.max() or 1)).round(_DECIMALS).tolist()
    return {
        (strip_id, pixel): of_spot[spot]
        for strip_id, (pixels, spots) in shape.spots.items()
        for pixel, spot in zip(pixels.tolist(), spots.tolist(), strict=True)
        if spot >= 0
    }
