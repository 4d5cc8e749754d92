import math

import numpy as np

from pixelbridge.effects import PALETTE, SPEED, Frame, Intensity, Pixels, effect, palette_ramp


@effect("Breathe", "Ambient", controls=(SPEED, Intensity("Depth"), PALETTE))
def breathe(frame: Frame) -> Pixels:
    """Swells and sinks at the pace of a sleeper's breath."""
    # Starting full avoids a dip when the effect begins.
    emptiness = math.sin(math.pi * frame.cycle(5) ** 1.2) ** 2
    level = 1 - emptiness * frame.between(0.4, 1)
    return frame.once(palette_ramp) * np.array(level, np.float32)
