import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, dim, effect


@effect(
    "Holiday Lights",
    "Holiday",
    controls=(SPEED, Intensity("Bulb spacing"), UsesPalette("Vintage Bulbs")),
)
def holiday_lights(frame: Frame) -> Pixels:
    """A string of coloured bulbs on two circuits, which take turns to glow."""
    spacing = int(frame.between(1, 5.9))
    bulb, gap = np.divmod(frame.canvas.index, spacing)
    swing = frame.swing(3) * 0.85
    levels = np.array((1 - swing, 0.15 + swing), np.float32)
    return dim(frame.palette.pick(bulb), levels.take(bulb & 1) * (gap == 0))
