import numpy as np

from pixelbridge.effects import PALETTE, Duration, Frame, Intensity, Pixels, dim, effect, smooth


@effect("Stairs", "Reveal", controls=(Duration(3), Intensity("Steps"), PALETTE), line="up")
def stairs(frame: Frame) -> Pixels:
    """Lights one step after another, and stays on."""
    # One step for each 8 of intensity, so that people can match their staircase.
    steps = min(max(round(frame.intensity * 255 / 8), 2), frame.canvas.width)
    step = np.floor(frame.x * steps)
    level = smooth((frame.progress * (steps + 1) - step) * 0.5)
    return dim(frame.palette.ramp((step + 0.5) / steps), level)
