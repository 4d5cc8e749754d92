"""Actions that cover a light for a while, and leave what it was told untouched."""

import probatio as pb
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from .common import APPEARANCE, BRIGHTNESS, COLOR, LEVEL, per_light, seconds

_WHICH: VolDictType = {"id": cv.string}
_OVERLAY: VolDictType = {
    **_WHICH,
    "duration": seconds,
    "priority": pb.All(pb.Coerce(int), pb.Range(min=0, max=100)),
    "brightness": BRIGHTNESS,
}

ACTIONS = (
    per_light("alert", "alert/show", {**_OVERLAY, **APPEARANCE}),
    per_light(
        "show_text",
        "alert/show",
        {**_OVERLAY, pb.Required("text"): cv.string, "color": COLOR, "speed": LEVEL},
    ),
    per_light("clear_alert", "alert/clear", _WHICH),
    per_light(
        "show_progress",
        "progress/show",
        {
            **_OVERLAY,
            # A sensor that strays past its range should fill the bar, not stop the automation.
            pb.Required("value"): pb.All(pb.Coerce(float), pb.Clamp(min=0, max=100)),
            pb.Exclusive("color", "fill"): COLOR,
            pb.Exclusive("palette", "fill"): cv.string,
            "background": COLOR,
        },
    ),
    per_light("clear_progress", "progress/clear", _WHICH),
    per_light(
        "show_pixels",
        "pixels/show",
        {**_OVERLAY, pb.Required("pixels"): {cv.string: pb.Any(None, COLOR)}},
    ),
    per_light("clear_pixels", "pixels/clear", _WHICH),
)
