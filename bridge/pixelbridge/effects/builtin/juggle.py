import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, layers, peak

_BALLS = np.arange(9)
_RATES = 0.9 + _BALLS * 0.23


@effect(
    "Juggle",
    "Chase",
    controls=(SPEED, Intensity("Balls"), UsesPalette("Rainbow")),
    line="across",
    min_pixels=8,
)
def juggle(frame: Frame) -> Pixels:
    """Soft balls of colour that weave through each other."""
    count = frame.count(1, 9, each_px=6)
    places = np.sin(_RATES[:count] * frame.phase + _BALLS[:count]).astype(np.float32)
    balls = peak(frame.canvas.u - places[:, None], max(2.5 / frame.canvas.width, 0.09))
    return layers(balls, frame.palette(_BALLS[:count] / count))
