import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    clamp,
    dim,
    effect,
    wave,
)


@effect(
    "Tunnel",
    "Matrix",
    controls=(SPEED, Intensity("Rings"), UsesPalette("Neon")),
    matrix=True,
    reversal="rewind",
)
def tunnel(frame: Frame) -> Pixels:
    """A flight down a winding, square tunnel."""
    canvas = frame.canvas
    across = np.abs(canvas.u - (frame.swing(7) - 0.5) * 0.6)
    down = np.abs(canvas.v - (frame.swing(5.3) - 0.5) * float(canvas.v[0]) * 0.6)
    wall = np.maximum(across, down) + 0.12
    depth = np.log(wall) * frame.between(-0.8, -2.6) + frame.cycle(6) * 6
    return dim(frame.palette(depth / 6), wave(depth) * clamp(wall * 2))
