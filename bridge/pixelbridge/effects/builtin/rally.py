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
from pixelbridge.effects.shapes import stacked

_COLORS = np.array((1, 0, 2))


@effect(
    "Rally",
    "Matrix",
    controls=(SPEED, Intensity("Bat size"), UsesPalette("Candy")),
    matrix=True,
    min_pixels=8,
)
def rally(frame: Frame) -> Pixels:
    """Two bats that never miss the ball."""
    canvas = frame.canvas
    size_px, half_px, bats, each, colors = frame.once(_court)
    across = 1 - abs(frame.cycle(3.4) * 2 - 1)
    column = size_px + across * (canvas.width - 1 - 2 * size_px)
    ball = peak(canvas.column - column, const(size_px))
    if canvas.height > 1:
        down = 1 - abs(frame.cycle(2.3) * 2 - 1)
        ball *= peak(canvas.row - down * (canvas.height - 1), const(size_px))
        rows = [
            [(0.5 + (down - 0.5) * near) * (canvas.height - 1)] for near in (1 - across, across)
        ]
        bats = bats * clamp(half_px - abs(canvas.row - np.array(rows, np.float32)))
    levels = np.array((0.6 + 0.4 * (1 - across), 0.6 + 0.4 * across), np.float32)
    return layers(np.concatenate((np.sqrt(ball)[None], bats * levels[each])), colors)


def _court(frame: Frame) -> tuple[float, Numbers, Numbers, Numbers, Numbers]:
    canvas = frame.canvas
    size_px = max(min(canvas.width, canvas.height) / 14, canvas.width / 60, 1)
    half_px = const(frame.between(0.08, 0.3) * canvas.height + 0.5)
    column, each = stacked(canvas.column, 2)
    edges = np.array((0, canvas.width - 1), np.float32)
    bats = (np.abs(column - edges[each]) < size_px).astype(np.float32)
    if canvas.height == 1:
        bats *= clamp(half_px)
    return size_px, half_px, bats, each, frame.palette.pick(_COLORS)
