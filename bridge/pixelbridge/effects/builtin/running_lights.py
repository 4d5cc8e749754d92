from pixelbridge.effects import (
    PALETTE,
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    dim,
    effect,
    palette_ramp,
    wave,
)


@effect(
    "Running Lights", "Flow", controls=(SPEED, Intensity("Wave length"), PALETTE), line="across"
)
def running_lights(frame: Frame) -> Pixels:
    """Smooth waves of brightness, marching along."""
    return dim(frame.once(palette_ramp), wave(frame.once(_turns) - frame.cycle(1)))


def _turns(frame: Frame) -> Numbers:
    length_px = frame.between(4, max(frame.canvas.width / 3, 10))
    return frame.canvas.column / length_px
