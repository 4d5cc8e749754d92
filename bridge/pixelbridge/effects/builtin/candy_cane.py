import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    clamp,
    const,
    effect,
)


@effect(
    "Candy Cane", "Holiday", controls=(SPEED, Intensity("Stripe width"), UsesPalette("Peppermint"))
)
def candy_cane(frame: Frame) -> Pixels:
    """Crisp stripes that wind along, as on a barber's pole."""
    stripes, width_px = frame.once(_stripes)
    count = len(frame.palette.stops)
    place = stripes + (1 - frame.cycle(0.7 * count)) * count
    stripe = np.floor(place)
    return frame.palette((stripe + clamp((place - stripe) * width_px)) / const(count))


def _stripes(frame: Frame) -> tuple[Numbers, ...]:
    canvas = frame.canvas
    width_px = const(frame.between(1.5, max(min(canvas.width / 4, 20), 4)))
    return (canvas.column + canvas.row) / width_px, width_px
