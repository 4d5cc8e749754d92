import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    effect,
    layers,
    wave,
)
from pixelbridge.effects.shapes import stacked

_COUNT = np.arange(3)
_PITCHES = np.array(((1,), (-1.2,), (0.45,)), np.float32)


@effect(
    "Braid", "Flow", controls=(SPEED, Intensity("Twists"), UsesPalette("Primaries")), line="across"
)
def braid(frame: Frame) -> Pixels:
    """Three strands of colour that slide through each other, and mix where they cross."""
    along, each, colors = frame.once(_strands)
    turns = np.array((frame.cycle(3), frame.cycle(3.7), frame.cycle(5.3)), np.float32)
    strands = wave(along - turns[each])
    return layers(strands * strands, colors)


def _strands(frame: Frame) -> tuple[Numbers, ...]:
    twists = frame.between(0.5, min(frame.canvas.width / 8 + 1, 9))
    along, each = stacked(frame.x * twists, len(_PITCHES))
    return along * _PITCHES, each, frame.palette.pick(_COUNT)
