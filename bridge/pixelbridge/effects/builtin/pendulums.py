import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, specks, wave

_BOBS = np.arange(14, dtype=np.float32)


@effect("Pendulums", "Physics", controls=(SPEED, Intensity("Pendulums"), UsesPalette("Rainbow")))
def pendulums(frame: Frame) -> Pixels:
    """Pendulums of rising pitch that drift out of step, into patterns, and back."""
    canvas = frame.canvas
    count = round(frame.between(4, 14))
    bobs = _BOBS[:count]
    column = wave((bobs + 16) * frame.cycle(48)) * max(canvas.width - 1, 1)
    row = bobs * ((canvas.height - 1) / (count - 1))
    return specks(canvas, frame.palette(bobs / count), column, row)
