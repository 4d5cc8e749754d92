from pixelbridge.effects import (
    PALETTE,
    WHITE,
    Duration,
    Frame,
    Intensity,
    Pixels,
    clamp,
    dim,
    effect,
    mix,
)


@effect("Stardust", "Reveal", controls=(Duration(4), Intensity("Sparkle"), PALETTE))
def stardust(frame: Frame) -> Pixels:
    """Pixels spark alight one by one until all are on."""
    age = clamp((frame.progress * 1.21 - frame.randoms(frame.canvas.size)) * 5)
    colors = mix(frame.palette.ramp(frame.x), WHITE, (1 - age) * frame.intensity)
    return dim(colors, clamp(age * 6))
