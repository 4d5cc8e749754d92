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
    strides, lap_px = frame.once(_lap)
    step, part = frame.turn(1.2)
    if part < 0.5:
        head, rear = 0.5 - 0.5 * math.cos(math.tau * part), 0.0
    else:
        head, rear = 1.0, 0.5 - 0.5 * math.cos(math.pi * (part * 2 - 1))
    length_px = ((head - rear + 0.35) / strides) * lap_px + 1
    behind_px = wrap((step % strides + head) / strides - frame.x) * const(lap_px)
    body = clamp(np.minimum(behind_px, length_px + 1 - behind_px))
    return dim(frame.palette.ramp(const(1) - behind_px / length_px), body)


def _lap(frame: Frame) -> tuple[int, int]:
    return round(frame.between(12, 3)), max(frame.canvas.width, 4)
