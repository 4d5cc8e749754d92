import math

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
    peak,
)


@effect("Cabinet", "Reveal", controls=(Duration(2), Intensity("Gleam"), PALETTE))
def cabinet(frame: Frame) -> Pixels:
    """A white gleam runs to the far end, and the light fills in on its way back."""
    width = frame.canvas.width
    gleam = frame.between(0.03, 0.3) + 1 / width
    place = -gleam + (1 + gleam) * math.sin(frame.progress * math.pi)
    colors = frame.palette.ramp(frame.x)
    if frame.progress < 0.5:
        level = clamp((place - frame.x) / gleam) * 0.25
    else:
        level = clamp((frame.x - place) / gleam) * 0.75 + 0.25
    return mix(dim(colors, level), WHITE, peak(frame.x - place, gleam))
