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
    tail,
)
from pixelbridge.effects.chance import Lives


@effect(
    "Digital Rain",
    "Matrix",
    controls=(SPEED, Intensity("Trail length"), UsesPalette("Terminal")),
    matrix=True,
    reversal="flip",
)
def digital_rain(frame: Frame) -> Pixels:
    """Columns of code that trickle down the screen."""
    lives, column, down_px, fall_px, trail_px = frame.once(_columns)
    age = lives.ages(frame.phase)
    heat = tail((age * fall_px)[column] - down_px, trail_px)
    return frame.palette.glow(heat * heat * frame.once_per(int(frame.phase * 2), _flicker))


def _columns(frame: Frame) -> tuple[Lives, Numbers, Numbers, Numbers, Numbers]:
    canvas = frame.canvas
    if canvas.height > 1:
        length = canvas.height
        row, column = np.divmod(canvas.index, canvas.width)
    else:
        # A line is cut into short lengths, each of which stands in for a column.
        length = min(canvas.width, 24)
        column, row = np.divmod(canvas.index, length)
    trail_px = frame.between(0.25, 1) * length + 1
    lives = Lives(int(column[-1]) + 1, 2.8, frame.seed)
    return lives, column, row.astype(np.float32), const(length * 2.2 + 3), const(trail_px)


def _flicker(frame: Frame, tick: int) -> Numbers:
    return frame.randoms(frame.canvas.size, tick) * 0.3 + 0.75
