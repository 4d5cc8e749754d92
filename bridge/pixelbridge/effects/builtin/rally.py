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
    across = 1 - abs(frame.cycle(3.4) * 2 - 1)
    down = 1 - abs(frame.cycle(2.3) * 2 - 1)
    size_px = max(min(canvas.width, canvas.height) / 14, canvas.width / 60, 1)
    column = size_px + across * (canvas.width - 1 - 2 * size_px)
    ball = peak(canvas.column - column, size_px)
    if canvas.height > 1:
        ball *= peak(canvas.row - down * (canvas.height - 1), size_px)
    half_px = frame.between(0.08, 0.3) * canvas.height + 0.5
    bats = [
        (edge, (0.5 + (down - 0.5) * nearness) * (canvas.height - 1), 0.6 + 0.4 * nearness)
        for edge, nearness in ((0, 1 - across), (canvas.width - 1, across))
    ]
    edges, rows, levels = np.array(bats, np.float32).T[..., None]
    is_bat = np.abs(canvas.column - edges) < size_px
    shapes = clamp(half_px - np.abs(canvas.row - rows)) * levels * is_bat
    return layers(np.concatenate((np.sqrt(ball)[None], shapes)), frame.palette.pick(_COLORS))
