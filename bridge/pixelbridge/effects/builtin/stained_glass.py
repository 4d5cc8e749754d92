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
    dim,
    effect,
)
from pixelbridge.effects.shapes import stacked


@effect(
    "Stained Glass",
    "Matrix",
    controls=(SPEED, Intensity("Panes"), UsesPalette("Carnival")),
    matrix=True,
    min_pixels=8,
)
def stained_glass(frame: Frame) -> Pixels:
    """Leaded panes of colour that slowly jostle for room."""
    canvas = frame.canvas
    rates, starts, across, each, colors = frame.once(_panes)
    centres = np.sin(rates * frame.phase + starts).astype(np.float32)
    squared = np.square(across - centres[0][each])
    if canvas.height > 1:
        squared += np.square(canvas.v - centres[1, :, None] * canvas.v[0])
    distance = np.sqrt(squared)
    pane, nearest = distance.argmin(0), np.minimum.reduce(distance)
    distance[pane, canvas.index] = 9
    lead = clamp((np.minimum.reduce(distance) - nearest) * const(max(canvas.half_span_px * 0.6, 5)))
    return dim(colors.take(pane, 0), lead * clamp(const(1) - nearest * const(0.5)))


def _panes(frame: Frame) -> tuple[Numbers, ...]:
    panes = np.arange(frame.count(2, 12, each_px=2 if frame.canvas.height > 1 else 6))
    rates = np.array((0.23 + panes * 0.031, 0.52 - panes * 0.027))
    starts = np.array((panes * 2.4, panes * 4.1))
    across, each = stacked(frame.canvas.u, len(panes))
    return rates, starts, across, each, frame.palette(panes / len(panes))
