import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    clamp,
    dim,
    effect,
    hashed,
    specks,
)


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
    age, key = frame.lives(int(min(canvas.size + 8, 2000) * frame.between(0.02, 0.12)) + 2, 2.4)
    luck = hashed(key)
    heading = luck * 400
    distance_px = (luck * 0.25 + 0.16) * (canvas.half_span_px + 1) / (1.06 - age)
    column = np.cos(heading) * distance_px + (canvas.width - 1) / 2
    row = np.sin(heading) * distance_px + (canvas.height - 1) / 2 if canvas.height > 1 else None
    return specks(canvas, dim(frame.palette(heading), clamp(age * 3.5)), column, row)
