import numpy as np

from pixelbridge.effects import Duration, Frame, Pixels, UsesPalette, clamp, effect, layers


@effect(
    "Countdown",
    "Reveal",
    controls=(Duration(60, then="off"), UsesPalette("Traffic Light")),
    line="across",
)
def countdown(frame: Frame) -> Pixels:
    """A timer: the bar shrinks and changes colour, and is gone when time is up."""
    progress = frame.progress
    color = frame.palette.ramp(np.array((progress,)))
    return layers(clamp((1 - progress) * frame.canvas.width - frame.canvas.column)[None], color)
