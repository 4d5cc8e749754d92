import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    effect,
    hashed,
    specks,
    wave,
)


@effect(
    "Snowfall",
    "Matrix",
    controls=(SPEED, Intensity("Flakes"), UsesPalette("Ice")),
    matrix=True,
    reversal="flip",
)
def snowfall(frame: Frame) -> Pixels:
    """Flakes that sway as they drift down."""
    canvas = frame.canvas
    age, key = frame.lives(int(min(canvas.size + 12, 2000) * frame.between(0.01, 0.1)) + 1, 6)
    luck = hashed(key)
    sway = np.sin(age * 11 + luck * 90)
    colors = frame.palette.glow(hashed(key, 1) * 0.7 + 0.35)
    if canvas.height == 1:
        return specks(canvas, colors, (1 - age + sway * wave(age) * 0.03) * (canvas.width + 1) - 1)
    return specks(canvas, colors, luck * canvas.width + sway - 0.5, age * (canvas.height + 1) - 1)
