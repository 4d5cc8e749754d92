"""The ways in which WLED writes a colour."""

import math
import re

from pixelbridge.values import Rgbw
from pixelbridge.wled.lenient import number, whole

_HEX = re.compile(r"#?((?:[0-9a-fA-F]{2}){3,4})")


def read_colour(value: object) -> Rgbw | None:
    """None leaves the colour as it was."""
    if isinstance(value, dict):
        value = [value.get(channel) for channel in "rgbw"] if value else None
    elif isinstance(value, str):
        value = list(bytes.fromhex(found[1])) if (found := _HEX.fullmatch(value.strip())) else None
    elif (kelvin := number(value)) is not None:
        return _from_kelvin(kelvin) if kelvin >= 0 else None
    if not value or not isinstance(value, list):
        return None
    red, green, blue, white = (whole(level, 0) for level in [*value[:4], 0, 0, 0][:4])
    return red, green, blue, white


def _from_kelvin(kelvin: float) -> Rgbw:
    """By Tanner Helland's fit to the black body, as WLED does it. 0 is black."""
    hundreds = kelvin / 100
    if kelvin < 1:
        return 0, 0, 0, 0
    if hundreds <= 66:
        red, green = 255.0, 99.4708 * math.log(hundreds) - 161.1196
        blue = 138.5177 * math.log(hundreds - 10) - 305.0448 if hundreds > 19 else 0.0
    else:
        red, green = (
            329.6987 * (hundreds - 60) ** -0.133205,
            288.1222 * (hundreds - 60) ** -0.075515,
        )
        blue = 255.0
    return whole(round(red), 0), whole(round(green), 0), whole(round(blue), 0), 0
