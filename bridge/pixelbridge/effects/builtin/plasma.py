import math

import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Numbers, Pixels, UsesPalette, const, effect


@effect("Plasma", "Flow", controls=(SPEED, Intensity("Detail"), UsesPalette("Synthwave")))
def plasma(frame: Frame) -> Pixels:
    """Bands of colour that well up, fold over and swallow each other."""
    fine, broad, down = frame.once(_axes)
    field = np.sin(fine + frame.cycle(7) * math.tau) + np.sin(broad - frame.cycle(11) * math.tau)
    if frame.canvas.height > 1:
        field += np.sin(down + field * const(0.7) + frame.cycle(9) * math.tau)
    return frame.palette(field * const(0.24) + frame.cycle(13))


def _axes(frame: Frame) -> tuple[Numbers, ...]:
    canvas, detail = frame.canvas, frame.between(1.5, 8)
    return canvas.u * detail, canvas.u * detail * 0.53, canvas.v * detail
