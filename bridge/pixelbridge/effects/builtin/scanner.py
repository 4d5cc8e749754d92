import numpy as np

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
    palette_ramp,
    tail,
    wrap,
)


@effect(
    "Scanner",
    "Chase",
    controls=(SPEED, Intensity("Afterglow"), PALETTE),
    line="across",
    min_pixels=8,
)
def scanner(frame: Frame) -> Pixels:
    """An eye that sweeps from end to end, leaving an afterglow."""
    passes, cycle_px, glow_px = frame.once(_sweep)
    glows = tail(wrap(frame.cycle(3) - passes) * cycle_px, glow_px)
    return dim(frame.once(palette_ramp), np.maximum(glows[0], glows[1]))


def _sweep(frame: Frame) -> tuple[Numbers, ...]:
    # The eye passes each pixel twice in a cycle: outwards at x / 2, and back at 1 - x / 2.
    passes = np.array((frame.x * 0.5, frame.x * -0.5))
    cycle_px = max(frame.canvas.width, 3) * 2
    return passes, const(cycle_px), const(frame.between(0.02, 0.25) * cycle_px)
