import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    dim,
    effect,
    specks,
    wave,
)


@effect(
    "Ribbon",
    "Matrix",
    controls=(SPEED, Intensity("Length"), UsesPalette("Rainbow")),
    matrix=True,
    min_pixels=8,
)
def ribbon(frame: Frame) -> Pixels:
    """A streamer that loops through ever-changing figures of eight."""
    canvas = frame.canvas
    count = min(canvas.width + canvas.height, 300) * 2
    along = np.arange(count, dtype=np.float32) / count
    lag = along * frame.between(0.4, 3.2)
    column = wave(frame.cycle(2.3) - lag / 2.3) * max(canvas.width - 1, 1)
    row = wave(frame.cycle(1.57) - lag / 1.57) * (canvas.height - 1)
    overlap = min((canvas.width + canvas.height) * 1.2 / count, 1) / frame.between(
        0.6, 1.5 if canvas.height > 1 else 4
    )
    colors = dim(frame.palette(along * 0.8 + frame.cycle(9)), np.sqrt(1 - along) * overlap)
    return specks(canvas, colors, column, row)
