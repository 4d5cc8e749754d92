import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    dim,
    effect,
    specks,
)
from pixelbridge.effects.shapes import stacked


@effect(
    "Fireworks",
    "Physics",
    controls=(SPEED, Intensity("Rockets"), UsesPalette("Carnival")),
    min_pixels=8,
    reversal="flip",
)
def fireworks(frame: Frame) -> Pixels:
    """Rockets that climb, burst, and scatter fading sparks."""
    canvas = frame.canvas
    is_line = canvas.height == 1
    launched, each, scatter, rightwards, downwards = frame.once(_sparks)
    count = scatter.shape[1]
    spread_px = canvas.width * 0.22 if is_line else min(canvas.width, canvas.height) * 0.45
    rockets = []
    for rocket in range(launched):
        number, age = divmod(frame.phase / (2.6 + rocket * 0.31) + rocket * 0.37, 1)
        luck = frame.random(rocket, int(number))
        climb = 1 - max(1 - age / 0.3, 0) ** 2
        burst = max(age - 0.3, 0) / 0.7
        level = (1 - burst * burst) * min(burst * 8 + 1.2 / count, 1)
        column = (0.2 + 0.7 * luck) * (canvas.width - 1) * (climb if is_line else 1)
        row = canvas.height * (1 - climb * (0.5 + luck * 97 % 0.25) + burst * burst * 0.2)
        rockets.append((column, row, spread_px * (1 - (1 - burst) ** 3), level, luck * 31))
    columns, rows, radii, levels, hues = np.array(rockets, np.float32).T
    reach = radii[each] * scatter
    across = (columns[each] + reach * rightwards).ravel()
    down = None if is_line else (rows[each] + reach * downwards).ravel()
    return specks(canvas, dim(frame.palette(hues), levels).repeat(count, 0), across, down)


def _sparks(frame: Frame) -> tuple[int, Numbers, Numbers, Numbers, Numbers]:
    """How many rockets there are, and in a row for each, how far its sparks fly and which way."""
    count = min(frame.canvas.size // (6 if frame.canvas.height == 1 else 16) + 2, 100)
    # Steps of the golden angle spread the sparks evenly.
    heading = np.arange(count, dtype=np.float32) * 2.4
    rockets = frame.count(1, 5, each_px=8)
    scatter, each = stacked(np.sqrt(frame.randoms(count)), rockets)
    headings, _ = stacked(heading, rockets)
    return rockets, each, scatter, np.cos(headings), np.sin(headings)
