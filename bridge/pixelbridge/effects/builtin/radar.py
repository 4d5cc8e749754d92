import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, tail, wrap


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
    bearing = canvas.angle if canvas.height > 1 else frame.x
    behind = wrap(part - bearing)
    # A contact holds its place until the beam comes round again.
    luck = np.where(
        bearing <= part, frame.randoms(canvas.size, number + 1), frame.randoms(canvas.size, number)
    )
    beam = np.square(tail(behind * 50, frame.between(5, 35))) * 0.75
    return frame.palette.glow(np.maximum(beam, (luck < 0.025) * (1 - behind)))
