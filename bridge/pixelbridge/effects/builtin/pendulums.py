import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    effect,
    layers,
    peak,
    wave,
)

_BOBS = np.arange(12, dtype=np.float32)[:, None]


@effect(
    "Pendulums",
    "Physics",
    controls=(SPEED, Intensity("Pendulums"), UsesPalette("Rainbow")),
    min_pixels=8,
)
def pendulums(frame: Frame) -> Pixels:
    """Pendulums of rising pitch that drift out of step, into patterns, and back."""
    canvas = frame.canvas
    count = frame.count(2, 12, each_px=2)
    bobs = _BOBS[:count]
    column = wave((bobs + 18) * frame.cycle(80)) * max(canvas.width - 1, 1)
    levels = peak(canvas.column - column, max(canvas.width / 40, 1.3))
    if canvas.height > 1:
        lane_px = canvas.height / count
        lane = peak(canvas.row + 0.5 - (bobs + 0.5) * lane_px, max(lane_px * 0.6, 1))
        levels = np.sqrt(levels * lane)
    return layers(levels, frame.palette(bobs[:, 0] / count))
