import numpy as np

from pixelbridge.effects import PALETTE, SPEED, Frame, Intensity, Pixels, dim, effect, tail, wrap


@effect("Heartbeat", "Ambient", controls=(SPEED, Intensity("Strength"), PALETTE))
def heartbeat(frame: Frame) -> Pixels:
    """A double beat that spreads from the middle."""
    age = wrap(frame.cycle(1.2) - frame.canvas.radius * 0.1)
    beat = np.maximum(tail(age * 20, 5), tail(age * 20 - 5, 9) * 0.7)
    strength = frame.between(0.3, 1)
    return dim(frame.palette.ramp(beat), beat * strength + (1 - strength))
