import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    clamp,
    effect,
    hashed,
    mix,
)


@effect("Patchwork", "Ambient", controls=(SPEED, Intensity("Patches"), UsesPalette("Jewels")))
def patchwork(frame: Frame) -> Pixels:
    """Blocks of colour, each melting into a new one in its own time."""
    canvas = frame.canvas
    across = round(frame.between(2, 18) if canvas.height == 1 else frame.between(2, 7))
    patch = (frame.x * across).astype(np.intp)
    if canvas.height > 1:
        patch += (frame.y * across).astype(np.intp) * across
    age, key = frame.lives(int(patch[-1]) + 1, 3.5)
    colors = mix(frame.palette(hashed(key)), frame.palette(hashed(key + 1)), clamp(age * 3))
    return colors.take(patch, axis=0)
