import numpy as np

from pixelbridge.effects import PALETTE, SPEED, Frame, Intensity, Pixels, dim, effect, tail, wrap


@effect(
    "Scanner",
    "Chase",
    controls=(SPEED, Intensity("Afterglow"), PALETTE),
    line="across",
    min_pixels=8,
)
def scanner(frame: Frame) -> Pixels:
    """An eye that sweeps from end to end, leaving an afterglow."""
    # The eye passes each pixel twice in a cycle: outwards at x / 2, and back at 1 - x / 2.
    now, outwards = frame.cycle(3), frame.x * 0.5
    cycle_px = max(frame.canvas.width, 3) * 2
    glow_px = frame.between(0.02, 0.25) * cycle_px
    out = tail(wrap(now - outwards) * cycle_px, glow_px)
    back = tail(wrap(now + outwards) * cycle_px, glow_px)
    return dim(frame.palette.ramp(frame.x), np.maximum(out, back))
