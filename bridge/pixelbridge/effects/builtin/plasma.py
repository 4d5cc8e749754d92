import math

import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect


@effect("Plasma", "Flow", controls=(SPEED, Intensity("Detail"), UsesPalette("Synthwave")))
def plasma(frame: Frame) -> Pixels:
    """Bands of colour that well up, fold over and swallow each other."""
    canvas, detail = frame.canvas, frame.between(1.5, 8)
    u = canvas.u * detail
    field = np.sin(u + frame.cycle(7) * math.tau) + np.sin(u * 0.53 - frame.cycle(11) * math.tau)
    if canvas.height > 1:
        field += np.sin(canvas.v * detail + field * 0.7 + frame.cycle(9) * math.tau)
    return frame.palette(field * 0.24 + frame.cycle(13))
