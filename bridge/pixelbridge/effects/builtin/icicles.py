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
    "Icicles", "Holiday", controls=(SPEED, Intensity("Length"), UsesPalette("Ice")), line="across"
)
def icicles(frame: Frame) -> Pixels:
    """A row of icicles, each with a gleam that slips down it faster and faster."""
    lives, icicle, along, ice, fall_px, gleam_px = frame.once(_icicles)
    age = lives.ages(frame.phase)
    gleam = tail((age * age * fall_px)[icicle] - along, gleam_px)
    return frame.palette.glow(gleam * const(0.85) + ice)


def _icicles(frame: Frame) -> tuple[Lives, Numbers, Numbers, Numbers, Numbers, Numbers]:
    length_px = min(frame.count(6, 40), frame.canvas.width)
    icicle, place_px = np.divmod(frame.canvas.index, length_px)
    along = place_px.astype(np.float32)
    ice = 0.2 - along * (0.2 / length_px)
    lives = Lives(int(icicle[-1]) + 1, 2.6, frame.seed)
    return lives, icicle, along, ice, const(length_px * 1.7 + 2), const(length_px * 0.6)
