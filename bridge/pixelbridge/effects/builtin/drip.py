import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, peak


@effect("Drip", "Physics", controls=(SPEED, Intensity("Drops"), UsesPalette("Ice")), line="up")
def drip(frame: Frame) -> Pixels:
    """A drop swells at the far end, falls, and splashes."""
    width, count = frame.canvas.width, round(frame.between(1, 4))
    size_px = max(width / 50, 1.2)
    drops = []
    for drop in range(count):
        time = (frame.cycle(3.4) + drop / count) % 1 * 3.4
        if time < 1.2:
            height, reach, level = 1 - time * 0.02, 1 + time * 0.5, time / 1.2
        elif time < 2.5:
            fallen = (time - 1.2) / 1.3
            height, reach, level = 0.976 * (1 - fallen**2), 1.6 + fallen * 1.5, 1
        else:
            flown = (time - 2.5) / 0.9
            height, reach, level = 0.6 * flown * (1 - flown), 1.3, 0.8 * (1 - flown * flown)
        drops.append((height * (width - 1), reach * size_px, level))
    heights, reaches, levels = np.array(drops, np.float32).T
    return frame.palette.glow(
        levels.dot(peak(frame.canvas.column - heights[:, None], reaches[:, None]))
    )
