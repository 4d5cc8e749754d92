from pixelbridge.effects import PALETTE, SPEED, Frame, Intensity, Pixels, dim, effect, wave


@effect(
    "Running Lights", "Flow", controls=(SPEED, Intensity("Wave length"), PALETTE), line="across"
)
def running_lights(frame: Frame) -> Pixels:
    """Smooth waves of brightness, marching along."""
    width = frame.canvas.width
    length_px = frame.between(4, max(width / 3, 10))
    return dim(frame.palette.ramp(frame.x), wave(frame.canvas.column / length_px - frame.cycle(1)))
