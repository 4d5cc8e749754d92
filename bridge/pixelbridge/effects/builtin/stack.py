import numpy as np

from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, clamp, dim, effect


@effect(
    "Stack",
    "Chase",
    controls=(SPEED, Intensity("Blocks"), UsesPalette("Carnival")),
    line="up",
    min_pixels=8,
)
def stack(frame: Frame) -> Pixels:
    """Blocks drop in one by one and pile up, until the full stack slides away."""
    width = frame.canvas.width
    count = min(frame.count(3, 15), width)
    part = frame.cycle(9) / 0.85
    if part >= 1:
        place = frame.x * count + ((part - 1) / 0.15 * 0.85) ** 2 * count
        return dim(frame.palette.pick(place.astype(np.intp)), place < count)
    # Each block has less far to fall than the last, and so takes less time.
    landed, fall = divmod(count * (1 - (1 - part) ** (2 / 3)), 1)
    place = frame.x * count
    foot = count - (count - landed) * fall * fall
    falling = clamp((0.5 - np.abs(place - (foot + 0.5))) * (width / count) + 0.5)
    block = np.minimum(place.astype(np.intp), int(landed))
    return dim(frame.palette.pick(block), np.maximum(falling, place < landed))
