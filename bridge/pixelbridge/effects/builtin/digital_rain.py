import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, tail


@effect(
    "Digital Rain",
    "Matrix",
    controls=(SPEED, Intensity("Trail length"), UsesPalette("Terminal")),
    matrix=True,
    reversal="flip",
)
def digital_rain(frame: Frame) -> Pixels:
    """Columns of code that trickle down the screen."""
    canvas = frame.canvas
    # A line is cut into short lengths, each of which stands in for a column.
    length = canvas.height if canvas.height > 1 else min(canvas.width, 24)
    age, _ = frame.lives(-(-canvas.size // length), 2.8)
    trail_px = frame.between(0.25, 1) * length + 1
    behind_px = age[:, None] * (length * 2.2 + 3) - np.arange(length, dtype=np.float32)
    heat = np.square(tail(behind_px, trail_px))
    heat = heat.T.ravel() if canvas.height > 1 else heat.ravel()[: canvas.size]
    return frame.palette.glow(
        heat * (frame.randoms(canvas.size, int(frame.phase * 2)) * 0.3 + 0.75)
    )
