import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    effect,
    hashed,
    layers,
    peak,
    wave,
)


@effect(
    "Ripples",
    "Physics",
    controls=(SPEED, Intensity("Raindrops"), UsesPalette("Coral Reef")),
    min_pixels=8,
)
def ripples(frame: Frame) -> Pixels:
    """Rings that spread from where raindrops land."""
    canvas = frame.canvas
    age, key = frame.lives(frame.count(1, 8, each_px=8), 2.8)
    luck, age = hashed(key), age[:, None]
    distance = np.abs(frame.x - luck[:, None])
    reach = 0.25
    if canvas.height > 1:
        down = (frame.y - hashed(key, 1)[:, None]) * (canvas.height / canvas.width)
        distance, reach = np.sqrt(distance * distance + down * down), 0.55
    # Two crests, one behind the other, with a trough between.
    crest = max(reach / 9, 1.3 / canvas.width)
    behind = (age * (reach + crest * 2) - distance) / crest
    rings = wave(np.minimum(np.maximum(behind, 0), 4) * 0.5) * peak(behind, 5) * (1 - age * age)
    return layers(rings, frame.palette(luck * 17))
