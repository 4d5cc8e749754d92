import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, clamp, effect


@effect(
    "Candy Cane", "Holiday", controls=(SPEED, Intensity("Stripe width"), UsesPalette("Peppermint"))
)
def candy_cane(frame: Frame) -> Pixels:
    """Crisp stripes that wind along, as on a barber's pole."""
    canvas, palette = frame.canvas, frame.palette
    width_px = frame.between(1.5, max(min(canvas.width / 4, 20), 4))
    count = len(palette.stops)
    place = (canvas.column + canvas.row) / width_px + (1 - frame.cycle(0.7 * count)) * count
    part, stripe = np.modf(place)
    return palette((stripe + clamp(part * width_px)) / count)
