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
    effect,
    hashed,
    layers,
    peak,
    wave,
)
from pixelbridge.effects.chance import Lives
from pixelbridge.effects.shapes import stacked


@effect(
    "Ripples",
    "Physics",
    controls=(SPEED, Intensity("Raindrops"), UsesPalette("Coral Reef")),
    min_pixels=8,
)
def ripples(frame: Frame) -> Pixels:
    """Rings that spread from where raindrops land."""
    lives, each, travel, crest = frame.once(_pond)
    age = lives.ages(frame.phase)
    distance, colors = lives.traits(frame, _drops)
    # Two crests, one behind the other, with a trough between.
    behind = ((age * travel)[each] - distance) / crest
    rings = wave(clamp(behind * const(0.25)) * const(2)) * peak(behind, const(5))
    return layers(rings * (const(1) - age * age)[each], colors)


def _pond(frame: Frame) -> tuple[Lives, Numbers, Numbers, Numbers]:
    count = frame.count(1, 8, each_px=8)
    reach = 0.55 if frame.canvas.height > 1 else 0.25
    crest = max(reach / 9, 1.3 / frame.canvas.width)
    _, each = stacked(frame.x, count)
    return Lives(count, 2.8, frame.seed), each, const(reach + crest * 2), const(crest)


def _drops(frame: Frame, key: Numbers) -> tuple[Numbers, ...]:
    canvas, luck = frame.canvas, hashed(key)
    distance = np.abs(frame.x - luck[:, None])
    if canvas.height > 1:
        down = (frame.y - hashed(key, 1)[:, None]) * (canvas.height / canvas.width)
        distance = np.sqrt(distance * distance + down * down)
    return distance, frame.palette(luck * const(17))
