import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    const,
    effect,
    layers,
    peak,
    wave,
)
from pixelbridge.effects.shapes import stacked


@effect(
    "Pendulums",
    "Physics",
    controls=(SPEED, Intensity("Pendulums"), UsesPalette("Rainbow")),
    min_pixels=8,
)
def pendulums(frame: Frame) -> Pixels:
    """Pendulums of rising pitch that drift out of step, into patterns, and back."""
    pitches, swing_px, across, each, radius, lanes, colors = frame.once(_bobs)
    column = wave(pitches * frame.cycle(80)) * swing_px
    levels = peak(across - column[each], radius)
    return layers(np.sqrt(levels * lanes) if frame.canvas.height > 1 else levels, colors)


def _bobs(frame: Frame) -> tuple[Numbers, ...]:
    canvas = frame.canvas
    count = frame.count(2, 12, each_px=2)
    bobs, lane_px = np.arange(count, dtype=np.float32), canvas.height / count
    swing_px, radius = const(max(canvas.width - 1, 1)), const(max(canvas.width / 40, 1.3))
    lanes = peak(canvas.row + 0.5 - (bobs[:, None] + 0.5) * lane_px, max(lane_px * 0.6, 1))
    colors = frame.palette(bobs / count)
    return bobs + 18, swing_px, *stacked(canvas.column, count), radius, lanes, colors
