import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, tail


@effect(
    "Icicles", "Holiday", controls=(SPEED, Intensity("Length"), UsesPalette("Ice")), line="across"
)
def icicles(frame: Frame) -> Pixels:
    """A row of icicles, each with a gleam that slips down it faster and faster."""
    length_px = min(frame.count(6, 40), frame.canvas.width)
    icicle, place_px = np.divmod(frame.canvas.index, length_px)
    age, _ = frame.lives(int(icicle[-1]) + 1, 2.6)
    along = place_px.astype(np.float32)
    gleam = tail((age * age * (length_px * 1.7 + 2)).take(icicle) - along, length_px * 0.6)
    return frame.palette.glow(gleam * 0.85 + (0.2 - along * (0.2 / length_px)))
