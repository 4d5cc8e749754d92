import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Numbers, Pixels, UsesPalette, dim, effect


@effect(
    "Holiday Lights",
    "Holiday",
    controls=(SPEED, Intensity("Bulb spacing"), UsesPalette("Vintage Bulbs")),
)
def holiday_lights(frame: Frame) -> Pixels:
    """A string of coloured bulbs on two circuits, which take turns to glow."""
    colors, circuit = frame.once(_bulbs)
    swing = frame.swing(3) * 0.85
    return dim(colors, np.array((1 - swing, 0.15 + swing, 0), np.float32)[circuit])


def _bulbs(frame: Frame) -> tuple[Numbers, ...]:
    """Each pixel's colour and circuit, which is 2 for the gaps between bulbs."""
    bulb, gap = np.divmod(frame.canvas.index, int(frame.between(1, 5.9)))
    return frame.palette.pick(bulb), np.where(gap == 0, bulb & 1, 2)
