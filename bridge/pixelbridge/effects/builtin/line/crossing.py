import numpy as np

from pixelbridge.effects import (
    PALETTE,
    SPEED,
    Color,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    const,
    effect,
    layers,
    tail,
    wrap,
)


@effect(
    "Crossing",
    "Chase",
    controls=(SPEED, Intensity("Afterglow"), Color(), Color("Second color"), PALETTE),
    line="across",
    min_pixels=8,
    room=8,
)
def crossing(frame: Frame) -> Pixels:
    """Two eyes that sweep in from the ends, pass through each other, and turn back."""
    passes, cycle_px, glow_px, colors = frame.once(_sweeps)
    glows = tail(wrap(frame.cycle(3) - passes) * cycle_px, glow_px)
    return layers(np.maximum(glows[0], glows[1]), colors)


def _sweeps(frame: Frame) -> tuple[Numbers, ...]:
    """When in the cycle each eye passes each pixel, on its way out and on its way back."""
    outward = np.array((frame.x, frame.x[::-1])) * 0.5
    cycle_px = frame.canvas.width * 2
    glow_px = frame.between(0.02, 0.2) * cycle_px
    colors = frame.palette.pick(np.array((0, len(frame.palette.stops) // 2)))
    return np.array((outward, -outward)), const(cycle_px), const(glow_px), colors
