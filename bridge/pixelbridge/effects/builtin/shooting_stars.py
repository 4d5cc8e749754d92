import math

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
    peak,
    tail,
)


@effect(
    "Shooting Stars",
    "Sparkle",
    controls=(SPEED, Intensity("Shower"), UsesPalette("Starlight")),
    min_pixels=8,
)
def shooting_stars(frame: Frame) -> Pixels:
    """Quick streaks across a field of faint stars."""
    canvas = frame.canvas
    level, count = frame.once(_sky)
    for star in range(count):
        number, part = divmod(frame.phase / (1.7 + star * 0.37) + star * 0.61, 1)
        if part < 0.45:
            start = frame.random(star, int(number))
            heading = 1 if start < 0.5 else -1
            behind_px = (frame.x - start) * const(-heading * canvas.width)
            behind_px += part * canvas.width + 1
            streak = tail(behind_px, canvas.width * 0.35 * part + 1)
            streak *= math.sin(part / 0.45 * math.pi)
            if canvas.height > 1:
                top = frame.random(star, int(number), 1) * canvas.height * 0.7
                streak *= peak(canvas.row - top - (part * canvas.width - behind_px) * 0.4, 1)
            level = np.maximum(level, streak)
    return frame.palette.glow(level)


def _sky(frame: Frame) -> tuple[Numbers, int]:
    """The faint stars, and how many shoot across them."""
    return np.maximum(frame.randoms(frame.canvas.size) * 2 - 1.8, 0), frame.count(1, 5, each_px=12)
