import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, peak


@effect(
    "Drip",
    "Physics",
    controls=(SPEED, Intensity("Drops"), UsesPalette("Ice")),
    min_pixels=8,
    reversal="flip",
)
def drip(frame: Frame) -> Pixels:
    """A drop swells at the far end, falls, and splashes."""
    canvas = frame.canvas
    count = frame.count(1, 4, each_px=12 if canvas.height == 1 else 3)
    drops = [_drop(frame, number / count, number) for number in range(count)]
    heights, lengths, levels, places = np.array(drops, np.float32).T[..., None]
    if canvas.height == 1:
        shapes = peak(frame.x - heights, lengths * max(0.02, 0.8 / canvas.width))
    else:
        shapes = peak(1 - frame.y - heights, lengths * max(0.02, 1 / canvas.height))
        shapes *= peak(canvas.column - np.floor(places * canvas.width), 1.2)
    return frame.palette.glow((shapes * levels).sum(axis=0))


def _drop(frame: Frame, lead: float, number: int) -> tuple[float, float, float, float]:
    """Its height, length and brightness, and its place across a matrix."""
    turn, time = divmod(frame.phase + lead * 3.4, 3.4)
    place = frame.random(number, int(turn))
    if time < 1.2:
        return 1 - time * 0.02, 1 + time * 0.5, time / 1.2, place
    if time < 2.5:
        fallen = (time - 1.2) / 1.3
        return 0.976 * (1 - fallen * fallen), 1.6 + fallen * 1.5, 1, place
    flown = (time - 2.5) / 0.9
    return 0.6 * flown * (1 - flown), 1.3, 0.8 * (1 - flown * flown), place
