import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Pixels,
    UsesPalette,
    clamp,
    const,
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
    wall = abs(canvas.u - (frame.swing(7) - 0.5) * 0.6)
    if canvas.height > 1:
        wall = np.maximum(wall, abs(canvas.v - (frame.swing(5.3) - 0.5) * float(canvas.v[0]) * 0.6))
    wall += const(0.12)
    depth = np.log(wall) * const(frame.between(-0.8, -2.6)) + frame.cycle(6) * 6
    return dim(frame.palette(depth / const(6)), wave(depth) * clamp(wall * const(2)))
