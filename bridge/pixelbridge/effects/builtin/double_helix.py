import math

import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    clamp,
    effect,
    layers,
    peak,
)

_STRANDS = np.array(((1,), (-1,)), np.float32)


@effect(
    "Double Helix",
    "Matrix",
    controls=(SPEED, Intensity("Twists"), UsesPalette("Synthwave")),
    matrix=True,
    min_pixels=8,
)
def double_helix(frame: Frame) -> Pixels:
    """Two strands that wind round each other, joined by rungs."""
    canvas = frame.canvas
    turn = canvas.u * frame.between(1.5, 6) + frame.cycle(3) * math.tau
    swing_px = np.sin(turn) * ((canvas.height - 1) * 0.42)
    down_px = canvas.v * canvas.half_span_px
    nearness = np.cos(turn) * _STRANDS * 0.35 + 0.65
    strands = peak(down_px - swing_px * _STRANDS, canvas.height / 12 + 1) * nearness
    rungs = clamp(np.abs(swing_px) - np.abs(down_px)) * (canvas.column % 3 == 0) * 0.55
    colors = frame.palette.ramp(np.array((0.5, 1, 0.1)))
    return layers(np.vstack((strands, rungs)), colors)
