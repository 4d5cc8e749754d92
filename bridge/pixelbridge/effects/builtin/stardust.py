from pixelbridge.effects import (
    PALETTE,
    Duration,
    Frame,
    Intensity,
    Pixels,
    clamp,
    const,
    dim,
    effect,
    mix,
    palette_ramp,
)


@effect("Stardust", "Reveal", controls=(Duration(4), Intensity("Sparkle"), PALETTE))
def stardust(frame: Frame) -> Pixels:
    """Pixels spark alight one by one until all are on."""
    age = clamp((frame.progress * 1.21 - frame.randoms(frame.canvas.size)) * const(5))
    white = const(1)
    colors = mix(frame.once(palette_ramp), white, (const(1) - age) * const(frame.intensity))
    return dim(colors, clamp(age * const(6)))
