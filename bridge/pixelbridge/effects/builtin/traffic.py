import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    const,
    effect,
    layers,
    peak,
)
from pixelbridge.effects.chance import Lives
from pixelbridge.effects.shapes import stacked

_LAMPS = np.array(((1, 0.9, 0.65), (1, 0.02, 0)), np.float32)


@effect("Traffic", "Chase", controls=(SPEED, Intensity("Cars")), line="across", min_pixels=8)
def traffic(frame: Frame) -> Pixels:
    """A road at night: headlights one way, tail lights the other."""
    lives, along, each, journeys, length, lamps = frame.once(_road)
    places = (lives.ages(frame.phase) - const(0.5)) * journeys
    return layers(peak(along - places[each], length), lamps)


def _road(frame: Frame) -> tuple[Lives, Numbers, Numbers, Numbers, Numbers, Numbers]:
    width = frame.canvas.width
    count = frame.count(2, 16, each_px=6)
    lanes = np.arange(count) % 2
    length = max(0.035, 2 / max(width, 3))
    journeys = (lanes * 2 - 1).astype(np.float32) * (2 + 2 * length + 2 / width)
    along, each = stacked(frame.canvas.u, count)
    return Lives(count, 4.5, frame.seed), along, each, journeys, const(length), _LAMPS[lanes]
