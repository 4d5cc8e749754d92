import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    const,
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
    lag_across, lag_down, hues, levels = frame.once(_streamer)
    column = wave(frame.cycle(2.3) - lag_across) * const(max(canvas.width - 1, 1))
    row = wave(frame.cycle(1.57) - lag_down) * (canvas.height - 1) if canvas.height > 1 else None
    return specks(canvas, dim(frame.palette(hues + frame.cycle(9)), levels), column, row)


def _streamer(frame: Frame) -> tuple[Numbers, ...]:
    canvas = frame.canvas
    count = min(canvas.width + canvas.height, 300) * 2
    along = np.arange(count, dtype=np.float32) / count
    lag = along * frame.between(0.4, 3.2)
    overlap = min((canvas.width + canvas.height) * 1.2 / count, 1)
    overlap /= frame.between(0.6, 1.5 if canvas.height > 1 else 4)
    return lag / 2.3, lag / 1.57, along * 0.8, np.sqrt(1 - along) * overlap
