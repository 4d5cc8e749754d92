import math

import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    clamp,
    const,
    effect,
    layers,
    peak,
)


@effect(
    "Double Helix",
    "Matrix",
    controls=(SPEED, Intensity("Twists"), UsesPalette("Synthwave")),
    matrix=True,
    min_pixels=8,
)
def double_helix(frame: Frame) -> Pixels:
    """Two strands that wind round each other, joined by rungs."""
    height = frame.canvas.height
    along, down_px, rung_levels, colors = frame.once(_layout)
    turn = along + frame.cycle(3) * math.tau
    swing_px = np.sin(turn) * const((height - 1) * 0.42)
    nearness = np.cos(turn) * const(0.35)
    thickness_px = const(height / 12 + 1)
    one = peak(down_px - swing_px, thickness_px) * (const(0.65) + nearness)
    other = peak(down_px + swing_px, thickness_px) * (const(0.65) - nearness)
    rungs = clamp(abs(swing_px) - abs(down_px)) * rung_levels
    return layers(np.array((one, other, rungs)), colors)


def _layout(frame: Frame) -> tuple[Numbers, ...]:
    canvas = frame.canvas
    rung_levels = (canvas.column % 3 == 0).astype(np.float32) * 0.55
    colors = frame.palette.ramp(np.array((0.5, 1, 0.1)))
    return canvas.u * frame.between(1.5, 6), canvas.v * canvas.half_span_px, rung_levels, colors
