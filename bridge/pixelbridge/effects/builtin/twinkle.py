from pixelbridge.effects import (
    PALETTE,
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    const,
    dim,
    effect,
    hashed,
    wave,
)
from pixelbridge.effects.chance import Lives


@effect("Twinkle", "Sparkle", controls=(SPEED, Intensity("Density"), PALETTE))
def twinkle(frame: Frame) -> Pixels:
    """Single pixels that fade in and out, each in its own time."""
    lives = frame.once(_lives)
    age = lives.ages(frame.phase)
    colors, is_lit = lives.traits(frame, _chosen)
    return dim(colors, wave(age) * is_lit)


def _lives(frame: Frame) -> Lives:
    return Lives(frame.canvas.size, 2.2, frame.seed)


def _chosen(frame: Frame, key: Numbers) -> tuple[Numbers, ...]:
    share = frame.between(0.05, 0.8) + 0.6 / frame.canvas.size
    luck = hashed(key) / const(share)
    return frame.palette(luck), luck < const(1)
