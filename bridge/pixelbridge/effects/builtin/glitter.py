from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    const,
    effect,
    hashed,
    mix,
)
from pixelbridge.effects.chance import Lives


@effect("Glitter", "Sparkle", controls=(SPEED, Intensity("Glints"), UsesPalette("Berry")))
def glitter(frame: Frame) -> Pixels:
    """White glints on a slowly turning wash of colour."""
    lives, along, share = frame.once(_layout)
    glint = (const(1) - lives.ages(frame.phase)) * (hashed(lives.keys()) < share)
    wash, white = frame.palette(along + frame.cycle(20)), const(1)
    return mix(wash * const(0.7), white, glint)


def _layout(frame: Frame) -> tuple[Lives, Numbers, Numbers]:
    lives = Lives(frame.canvas.size, 0.45, frame.seed)
    return lives, frame.x * 0.5, const(frame.between(0.01, 0.2))
