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
    tail,
    wrap,
)


@effect(
    "Radar",
    "Matrix",
    controls=(SPEED, Intensity("Afterglow"), UsesPalette("Terminal")),
    matrix=True,
)
def radar(frame: Frame) -> Pixels:
    """A beam that sweeps round, and lights up contacts as it passes."""
    canvas = frame.canvas
    number, part = frame.turn(3.5)
    ahead = part - (canvas.angle if canvas.height > 1 else canvas.x)
    behind = wrap(ahead)
    # A contact holds its place until the beam comes round again.
    old, new = frame.once_per(number, _contacts)
    contacts = np.where(ahead >= const(0), new, old) * (const(1) - behind)
    beam = tail(behind * const(50), const(frame.between(5, 35)))
    return frame.palette.glow(np.maximum(beam * beam * const(0.75), contacts))


def _contacts(frame: Frame, number: int) -> list[Numbers]:
    size = frame.canvas.size
    return [(frame.randoms(size, n) < 0.025).astype(np.float32) for n in (number, number + 1)]
