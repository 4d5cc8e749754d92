import numpy as np

from pixelbridge.effects import (
    PALETTE,
    Duration,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    const,
    dim,
    effect,
    smooth,
)


@effect("Stairs", "Reveal", controls=(Duration(3), Intensity("Steps"), PALETTE), line="up")
def stairs(frame: Frame) -> Pixels:
    """Lights one step after another, and stays on."""
    steps, step, colors = frame.once(_steps)
    return dim(colors, smooth((frame.progress * (steps + 1) - step) * const(0.5)))


def _steps(frame: Frame) -> tuple[int, Numbers, Pixels]:
    # One step for each 8 of intensity, so that people can match their staircase.
    steps = min(max(round(frame.intensity * 255 / 8), 2), frame.canvas.width)
    step = np.floor(frame.x * steps)
    return steps, step, frame.palette.ramp((step + 0.5) / steps)
