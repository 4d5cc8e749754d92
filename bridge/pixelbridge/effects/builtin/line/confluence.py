import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Numbers, Pixels, UsesPalette, effect, wrap


@effect(
    "Confluence",
    "Flow",
    controls=(SPEED, Intensity("Springs"), UsesPalette("Neon")),
    line="across",
    room=8,
)
def confluence(frame: Frame) -> Pixels:
    """Colours flow both ways from evenly spaced springs, and meet halfway between them."""
    return frame.palette(frame.once(_from_spring) + (1 - frame.cycle(4)))


def _from_spring(frame: Frame) -> Numbers:
    springs = frame.count(1, max(frame.canvas.width // 12, 2))
    distance: Numbers = np.abs(wrap(frame.x * springs) * 2 - 1)
    return distance
