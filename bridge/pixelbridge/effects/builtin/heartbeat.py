import numpy as np

from pixelbridge.effects import (
    PALETTE,
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    const,
    dim,
    effect,
    tail,
    wrap,
)


@effect("Heartbeat", "Ambient", controls=(SPEED, Intensity("Strength"), PALETTE))
def heartbeat(frame: Frame) -> Pixels:
    """A double beat that spreads from the middle."""
    age = wrap(frame.cycle(1.2) - frame.once(_delays)) * const(20)
    beat = np.maximum(tail(age, const(5)), tail(age - const(5), const(9)) * const(0.7))
    strength = frame.between(0.3, 1)
    return dim(frame.palette.ramp(beat), beat * const(strength) + const(1 - strength))


def _delays(frame: Frame) -> Numbers:
    return frame.canvas.radius * 0.1
