import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    const,
    dim,
    effect,
    hashed,
    specks,
    wave,
)
from pixelbridge.effects.chance import Lives


@effect("Fireflies", "Nature", controls=(SPEED, Intensity("Swarm"), UsesPalette("Fireflies")))
def fireflies(frame: Frame) -> Pixels:
    """Sparks that glow, wander a little way, and go dark."""
    canvas = frame.canvas
    lives, roam_px = frame.once(_swarm)
    age = lives.ages(frame.phase)
    start, home_column, home_row = lives.traits(frame, _homes)
    path = age * const(4) + start
    column = home_column + np.sin(path) * roam_px
    row = home_row + np.cos(path) * const(2) if canvas.height > 1 else None
    return specks(canvas, dim(frame.palette(path * const(0.1)), wave(age)), column, row)


def _swarm(frame: Frame) -> tuple[Lives, Numbers]:
    count = int(frame.canvas.size * frame.between(0.02, 0.2)) + 1
    return Lives(count, 3.5, frame.seed), const(min(frame.canvas.width / 5, 5))


def _homes(frame: Frame, key: Numbers) -> tuple[Numbers, ...]:
    canvas, luck = frame.canvas, hashed(key)
    return luck * const(60), luck * const(canvas.width - 1), hashed(key, 1) * const(canvas.height)
