import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, layers, wave

_COUNT = np.arange(3)
_PITCHES = np.array(((1,), (-1.2,), (0.45,)), np.float32)


@effect(
    "Braid", "Flow", controls=(SPEED, Intensity("Twists"), UsesPalette("Primaries")), line="across"
)
def braid(frame: Frame) -> Pixels:
    """Three strands of colour that slide through each other, and mix where they cross."""
    turns = np.array(((frame.cycle(3),), (frame.cycle(3.7),), (frame.cycle(5.3),)), np.float32)
    twists = frame.between(0.5, min(frame.canvas.width / 8 + 1, 9))
    strands = wave(frame.x * twists * _PITCHES - turns)
    return layers(strands * strands, frame.palette.pick(_COUNT))
