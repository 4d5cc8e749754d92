"""The frames that are compared with the released bridge's. Run, it serves them to be timed."""

import sys

from pixelbridge.bench.cases import SEGMENTS
from pixelbridge.bench.path import FramePath, Setup
from pixelbridge.board import detect
from pixelbridge.chips.library import load_chips
from pixelbridge.effects.catalog import load_catalog

from .rows import CHIP
from .turns import serve

# Spread evenly over the released effects, by name.
_DIFFERENT = """
Aurora, Bloom, Braid, Candle, Caterpillar, Collide, Comet, Cradle, Digital Rain, Drip, Equalizer,
Fireflies, Flag, Hearts, Icicles, Lava Lamp, Lightning, Meteor, Pendulums, Police, Radar, Rally,
Running Lights, Scrolling Text, Spiral, Stack, Standing Waves, Starfield, Sunset, Sway, Traffic,
Turn Signal
"""


def setup_for(pixels: int) -> Setup:
    return Setup(load_chips()[CHIP], pixels, detect().spi_source_hz, load_catalog())


def compared(setup: Setup) -> dict[str, FramePath]:
    return {
        "rainbow": FramePath(setup, ["Rainbow"]),
        "segments": FramePath(setup, ["Rainbow"] * SEGMENTS),
        "mixed": FramePath(setup, [name.strip() for name in _DIFFERENT.split(",")]),
    }


if __name__ == "__main__":
    serve(compared(setup_for(int(sys.argv[1]))))
