import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, effect, layers, peak

_LAMPS = np.array(((1, 0.9, 0.65), (1, 0.02, 0)), np.float32)
_LANES = np.arange(16) % 2
_HEADINGS = (_LANES * 2 - 1).astype(np.float32)


@effect("Traffic", "Chase", controls=(SPEED, Intensity("Cars")), line="across", min_pixels=8)
def traffic(frame: Frame) -> Pixels:
    """A road at night: headlights one way, tail lights the other."""
    width = frame.canvas.width
    count = frame.count(2, 16, each_px=6)
    age, _ = frame.lives(count, 4.5)
    length = max(0.035, 2 / max(width, 3))
    places = (age - 0.5) * _HEADINGS[:count] * (2 + 2 * length + 2 / width)
    return layers(
        peak(frame.canvas.u - places[:, None], length), _LAMPS.take(_LANES[:count], axis=0)
    )
