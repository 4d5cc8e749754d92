import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, specks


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
    count = min(canvas.size // (6 if is_line else 16) + 2, 100)
    spread_px = canvas.width * 0.22 if is_line else min(canvas.width, canvas.height) * 0.45
    rockets = []
    for rocket in range(frame.count(1, 5, each_px=8)):
        number, age = divmod(frame.phase / (2.6 + rocket * 0.31) + rocket * 0.37, 1)
        luck = frame.random(rocket, int(number))
        climb = 1 - max(1 - age / 0.3, 0) ** 2
        burst = max(age - 0.3, 0) / 0.7
        level = (1 - burst * burst) * min(burst * 8 + 1.2 / count, 1)
        column = (0.2 + 0.7 * luck) * (canvas.width - 1) * (climb if is_line else 1)
        row = canvas.height * (1 - climb * (0.5 + luck * 97 % 0.25) + burst * burst * 0.2)
        rockets.append((column, row, spread_px * (1 - (1 - burst) ** 3), level, luck * 31))
    columns, rows, radii, levels, hues = np.array(rockets, np.float32).T[..., None]
    # Steps of the golden angle spread the sparks evenly.
    heading = np.arange(count, dtype=np.float32) * 2.4
    reach = radii * np.sqrt(frame.randoms(count))
    colors = (frame.palette(hues) * levels[..., None]).repeat(count, axis=1).reshape(-1, 3)
    across = (columns + reach * np.cos(heading)).ravel()
    return specks(
        canvas, colors, across, None if is_line else (rows + reach * np.sin(heading)).ravel()
    )
