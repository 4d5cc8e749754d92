import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, clamp, dim, effect

_PANES = np.arange(12)
_RATES = np.array((0.23 + _PANES * 0.031, 0.52 - _PANES * 0.027))[..., None]
_STARTS = np.array((_PANES * 2.4, _PANES * 4.1))[..., None]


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
    count = frame.count(2, 12, each_px=2 if canvas.height > 1 else 6)
    centres = np.sin(_RATES[:, :count] * frame.phase + _STARTS[:, :count]).astype(np.float32)
    squared = np.square(canvas.u - centres[0]) + np.square(canvas.v - centres[1] * canvas.v[0])
    distance = np.sqrt(squared)
    pane, nearest = distance.argmin(axis=0), distance.min(axis=0)
    distance[pane, canvas.index] = 9
    lead = clamp((distance.min(axis=0) - nearest) * max(canvas.half_span_px * 0.6, 5))
    return dim(frame.palette(pane / count), lead * np.maximum(1 - nearest * 0.5, 0))
