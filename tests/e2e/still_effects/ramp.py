import numpy as np

from pixelbridge.effects import SPEED, Frame, Pixels, effect


@effect("Ramp", "Ambient", controls=(SPEED,))
def ramp(frame: Frame) -> Pixels:
    """Red that rises along the light and never moves, so that a test sees where it starts."""
    return np.outer(0.1 + 0.9 * frame.x, (1, 0, 0)).astype(np.float32)
