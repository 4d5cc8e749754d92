from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, peak, wave


@effect(
    "Spiral",
    "Matrix",
    controls=(SPEED, Intensity("Twist"), UsesPalette("Galaxy")),
    matrix=True,
    min_pixels=8,
)
def spiral(frame: Frame) -> Pixels:
    """A galaxy whose arms wheel about a bright core."""
    canvas = frame.canvas
    arms = wave(canvas.angle * 2 + canvas.radius * frame.between(0.4, 3) - frame.cycle(2.5))
    return frame.palette.glow(arms * (1 - canvas.radius * 0.45) + peak(canvas.radius, 0.3) * 0.6)
