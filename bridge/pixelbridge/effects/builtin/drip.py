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
    peak,
)
from pixelbridge.effects.shapes import stacked


@effect(
    "Drip",
    "Physics",
    controls=(SPEED, Intensity("Drops"), UsesPalette("Ice")),
    min_pixels=8,
    reversal="flip",
)
def drip(frame: Frame) -> Pixels:
    """A drop swells at the far end, falls, and splashes."""
    canvas = frame.canvas
    count, up, each, size = frame.once(_layout)
    drops = np.array([_drop(frame, number / count, number) for number in range(count)], np.float32)
    heights, lengths, levels = drops[:, 0], drops[:, 1], drops[:, 2]
    shapes = peak(up - heights[each], (lengths * size)[each])
    if canvas.height > 1:
        shapes *= peak(canvas.column - np.floor(drops[:, 3:] * const(canvas.width)), const(1.2))
    return frame.palette.glow(np.add.reduce(shapes * levels[each]))


def _layout(frame: Frame) -> tuple[int, Numbers, Numbers, Numbers]:
    canvas = frame.canvas
    if canvas.height == 1:
        count, up, size = frame.count(1, 4, each_px=12), frame.x, 0.8 / canvas.width
    else:
        count, up, size = frame.count(1, 4, each_px=3), 1 - frame.y, 1 / canvas.height
    return count, *stacked(up, count), const(max(0.02, size))


def _drop(frame: Frame, lead: float, number: int) -> tuple[float, float, float, float]:
    """Its height, length and brightness, and its place across a matrix."""
    turn, time = divmod(frame.phase + lead * 3.4, 3.4)
    place = frame.random(number, int(turn)) if frame.canvas.height > 1 else 0
    if time < 1.2:
        return 1 - time * 0.02, 1 + time * 0.5, time / 1.2, place
    if time < 2.5:
        fallen = (time - 1.2) / 1.3
        return 0.976 * (1 - fallen * fallen), 1.6 + fallen * 1.5, 1, place
    flown = (time - 2.5) / 0.9
    return 0.6 * flown * (1 - flown), 1.3, 0.8 * (1 - flown * flown), place
