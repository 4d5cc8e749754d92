import numpy as np

from pixelbridge.effects import Duration, Frame, Pixels, UsesPalette, clamp, dim, effect


@effect(
    "Countdown",
    "Reveal",
    controls=(Duration(60, then="off"), UsesPalette("Traffic Light")),
    line="across",
)
def countdown(frame: Frame) -> Pixels:
    """A timer: the bar shrinks and changes colour, and is gone when time is up."""
    left_px = (1 - frame.progress) * frame.canvas.width
    color = frame.palette.ramp(np.array((frame.progress,)))
    return dim(color, clamp(left_px - frame.canvas.column))
