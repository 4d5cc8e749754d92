import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    clamp,
    const,
    dim,
    effect,
    hashed,
    specks,
)
from pixelbridge.effects.chance import Lives


@effect(
    "Starfield",
    "Matrix",
    controls=(SPEED, Intensity("Stars"), UsesPalette("Starlight")),
    matrix=True,
    min_pixels=8,
    reversal="rewind",
)
def starfield(frame: Frame) -> Pixels:
    """Stars that stream past as you fly among them."""
    canvas = frame.canvas
    lives = frame.once(_lives)
    age = lives.ages(frame.phase)
    start_px, rightwards, downwards, colors = lives.traits(frame, _stars)
    distance_px = start_px / (const(1.06) - age)
    column = rightwards * distance_px + const((canvas.width - 1) / 2)
    row = downwards * distance_px + const((canvas.height - 1) / 2) if canvas.height > 1 else None
    return specks(canvas, dim(colors, clamp(age * const(3.5))), column, row)


def _lives(frame: Frame) -> Lives:
    count = int(min(frame.canvas.size + 8, 2000) * frame.between(0.02, 0.12)) + 2
    return Lives(count, 2.4, frame.seed)


def _stars(frame: Frame, key: Numbers) -> tuple[Numbers, ...]:
    luck = hashed(key)
    heading = luck * const(400)
    start_px = (luck * const(0.25) + const(0.16)) * const(frame.canvas.half_span_px + 1)
    return start_px, np.cos(heading), np.sin(heading), frame.palette(heading)
