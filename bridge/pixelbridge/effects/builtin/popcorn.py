import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, hashed, specks


@effect("Popcorn", "Physics", controls=(SPEED, Intensity("Kernels"), UsesPalette("Gold")))
def popcorn(frame: Frame) -> Pixels:
    """Kernels that lie in the pan, then leap up and fall back."""
    canvas = frame.canvas
    count = round(frame.between(2, min(canvas.size / 4 + 4, 30)))
    age, key = frame.lives(count, 2.6)
    kick = hashed(key) * 0.65 + 0.35
    flown = np.maximum(age * 1.6 - 0.6, 0)
    height = np.maximum(flown * (kick - flown) * 4, 0)
    colors = frame.palette.glow(np.sqrt(height) + 0.1 / count)
    if canvas.height == 1:
        return specks(canvas, colors, height * (canvas.width - 1))
    column = (hashed(key, 1) + (hashed(key, 2) - 0.5) * flown * 0.6) * (canvas.width - 1)
    return specks(canvas, colors, column, (1 - height) * (canvas.height - 1))
