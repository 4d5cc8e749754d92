import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, clamp, dim, effect


@effect(
    "Equalizer",
    "Matrix",
    controls=(SPEED, Intensity("Loudness"), UsesPalette("Traffic Light")),
    matrix=True,
    reversal="flip",
)
def equalizer(frame: Frame) -> Pixels:
    """Bars that jump to music that only they can hear."""
    canvas = frame.canvas
    if canvas.height == 1:
        bar, height, tall_px = canvas.index * 0, frame.x, canvas.width
    else:
        bar, height, tall_px = (
            (frame.x * min(canvas.width, 16)).astype(np.intp),
            1 - frame.y,
            canvas.height,
        )
    beat, part = frame.turn(0.5)
    last, this = frame.randoms(16, beat), frame.randoms(16, beat + 1)
    rise = min(part * 6, 1)
    levels = (last * (0.5 * (1 - rise)) + this * (rise * (1 - part * 0.5)) + 0.12) * frame.between(
        0.5, 1.3
    )
    return dim(frame.palette.ramp(height), clamp((levels.take(bar) - height) * tall_px + 0.5))
