import math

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
    peak,
)


@effect("Cabinet", "Reveal", controls=(Duration(2), Intensity("Gleam"), PALETTE))
def cabinet(frame: Frame) -> Pixels:
    """A white gleam runs to the far end, and the light fills in on its way back."""
    gleam = frame.between(0.03, 0.3) + 1 / frame.canvas.width
    progress = frame.progress
    ahead = frame.x - (-gleam + (1 + gleam) * math.sin(progress * math.pi))
    if progress < 0.5:
        level = clamp(ahead / const(-gleam)) * const(0.25)
    else:
        level = clamp(ahead / const(gleam)) * const(0.75) + const(0.25)
    white = const(1)
    return mix(dim(frame.once(palette_ramp), level), white, peak(ahead, const(gleam)))
