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
    layers,
    peak,
)
from pixelbridge.effects.shapes import stacked


@effect(
    "Juggle",
    "Chase",
    controls=(SPEED, Intensity("Balls"), UsesPalette("Rainbow")),
    line="across",
    min_pixels=8,
)
def juggle(frame: Frame) -> Pixels:
    """Soft balls of colour that weave through each other."""
    rates, starts, along, each, radius, colors = frame.once(_balls)
    places = np.sin(rates * frame.phase + starts).astype(np.float32)
    return layers(peak(along - places[each], radius), colors)


def _balls(frame: Frame) -> tuple[Numbers, ...]:
    balls = np.arange(frame.count(1, 9, each_px=6), dtype=np.float64)
    along, each = stacked(frame.canvas.u, len(balls))
    radius = const(max(2.5 / frame.canvas.width, 0.09))
    return 0.9 + balls * 0.23, balls, along, each, radius, frame.palette(balls / len(balls))
