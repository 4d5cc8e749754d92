import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    dim,
    effect,
    hashed,
    specks,
    wave,
)


@effect("Fireflies", "Nature", controls=(SPEED, Intensity("Swarm"), UsesPalette("Fireflies")))
def fireflies(frame: Frame) -> Pixels:
    """Sparks that glow, wander a little way, and go dark."""
    canvas = frame.canvas
    age, key = frame.lives(int(canvas.size * frame.between(0.02, 0.2)) + 1, 3.5)
    luck = hashed(key)
    path = age * 4 + luck * 60
    roam_px = min(canvas.width / 5, 5)
    column = luck * (canvas.width - 1) + np.sin(path) * roam_px
    row = hashed(key, 1) * canvas.height + np.cos(path) * 2 if canvas.height > 1 else None
    return specks(canvas, dim(frame.palette(path * 0.1), wave(age)), column, row)
