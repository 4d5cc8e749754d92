import math

import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    clamp,
    const,
    dim,
    effect,
)


@effect(
    "Checkers", "Matrix", controls=(SPEED, Intensity("Squares"), UsesPalette("Sunset")), matrix=True
)
def checkers(frame: Frame) -> Pixels:
    """A chequerboard that spins while it zooms in and out."""
    canvas = frame.canvas
    turn = frame.cycle(16) * math.tau
    zoom = frame.between(2, 7) * (0.7 + 0.6 * frame.swing(7))
    cos, sin = math.cos(turn) * zoom, math.sin(turn) * zoom
    across, down = canvas.u * cos, canvas.u * sin
    if canvas.height > 1:
        across, down = across - canvas.v * sin, down + canvas.v * cos
    across, down = across + frame.cycle(6) * math.tau, down + const(1)
    square = clamp(np.sin(across) * np.sin(down) * (canvas.half_span_px / zoom + 1) + const(0.5))
    return dim(frame.palette.ramp(down * (0.45 / zoom) + const(0.4)), square)
