"""The keys that fold a run of pixels into rows."""

from pixelbridge import values
from pixelbridge.common.limits import MAX_PIXELS
from pixelbridge.common.messages import tr
from pixelbridge.values import Key, Section, boolean, integer, one_of

COUNT = integer(1, MAX_PIXELS)
MATRIX_KEYS = {
    "width": Key(COUNT, tr("Pixels across, as wired"), required=True),
    "height": Key(COUNT, tr("Pixels down, as wired"), required=True),
    "serpentine": Key(boolean, "Whether every other row runs backwards"),
    "start": Key(
        one_of("top_left", "top_right", "bottom_left", "bottom_right"),
        "The corner with the first pixel",
    ),
    "vertical": Key(boolean, "Whether it is wired in columns"),
    "rotation": Key(
        values.converted(one_of("0", "90", "180", "270"), int),
        "Turns the picture clockwise, in degrees",
    ),
}
MATRIX = Key(
    Section(MATRIX_KEYS, mistaken={"zigzag": "serpentine", "columns": "width", "rows": "height"}),
    "Folds the pixels into rows",
)
