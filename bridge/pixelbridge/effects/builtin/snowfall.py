import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    const,
    effect,
    hashed,
    specks,
    wave,
)
from pixelbridge.effects.chance import Lives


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
    lives = frame.once(_lives)
    age = lives.ages(frame.phase)
    start, column, colors = lives.traits(frame, _flakes)
    sway = np.sin(age * const(11) + start)
    if canvas.height == 1:
        place = const(1) - age + sway * wave(age) * const(0.03)
        return specks(canvas, colors, place * const(canvas.width + 1) - const(1))
    row = age * const(canvas.height + 1) - const(1)
    return specks(canvas, colors, column + sway - const(0.5), row)


def _lives(frame: Frame) -> Lives:
    count = int(min(frame.canvas.size + 12, 2000) * frame.between(0.01, 0.1)) + 1
    return Lives(count, 6, frame.seed)


def _flakes(frame: Frame, key: Numbers) -> tuple[Numbers, ...]:
    luck = hashed(key)
    colors = frame.palette.glow(hashed(key, 1) * const(0.7) + const(0.35))
    return luck * const(90), luck * const(frame.canvas.width), colors
