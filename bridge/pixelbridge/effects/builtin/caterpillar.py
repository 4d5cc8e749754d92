import math

import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    clamp,
    dim,
    effect,
    wrap,
)


@effect(
    "Caterpillar",
    "Chase",
    controls=(SPEED, Intensity("Stride"), UsesPalette("Forest")),
    line="across",
    min_pixels=8,
)
def caterpillar(frame: Frame) -> Pixels:
    """Stretches its head forward, then draws its tail up behind."""
    strides = round(frame.between(12, 3))
    lap_px = max(frame.canvas.width, 4)
    step, part = frame.turn(1.2)
    head = 0.5 - 0.5 * math.cos(math.pi * min(part * 2, 1))
    rear = 0.5 - 0.5 * math.cos(math.pi * max(part * 2 - 1, 0))
    length_px = ((head - rear + 0.35) / strides) * lap_px + 1
    behind_px = wrap((step % strides + head) / strides - frame.x) * lap_px
    body = clamp(np.minimum(behind_px, length_px + 1 - behind_px))
    return dim(frame.palette.ramp(1 - behind_px / length_px), body)
