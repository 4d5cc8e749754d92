import numpy as np

from pixelbridge.effects import (
    SPEED,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    UsesPalette,
    clamp,
    const,
    dim,
    effect,
)


@effect(
    "Stack",
    "Chase",
    controls=(SPEED, Intensity("Blocks"), UsesPalette("Carnival")),
    line="up",
    min_pixels=8,
)
def stack(frame: Frame) -> Pixels:
    """Blocks drop in one by one and pile up, until the full stack slides away."""
    count, place = frame.once(_blocks)
    part = frame.cycle(9) / 0.85
    if part >= 1:
        place = place + ((part - 1) / 0.15 * 0.85) ** 2 * count
        return dim(frame.palette.pick(place.astype(np.intp)), place < const(count))
    # Each block has less far to fall than the last, and so takes less time.
    landed, fall = divmod(count * (1 - (1 - part) ** (2 / 3)), 1)
    colors, pile = frame.once_per(int(landed), _pile)
    foot = count - (count - landed) * fall * fall
    inside_px = (const(0.5) - abs(place - (foot + 0.5))) * const(frame.canvas.width / count)
    return dim(colors, np.maximum(clamp(inside_px + const(0.5)), pile))


def _blocks(frame: Frame) -> tuple[int, Numbers]:
    count = min(frame.count(3, 15), frame.canvas.width)
    return count, frame.x * count


def _pile(frame: Frame, landed: int) -> tuple[Numbers, ...]:
    _, place = frame.once(_blocks)
    block = np.minimum(place.astype(np.intp), landed)
    return frame.palette.pick(block), (place < landed).astype(np.float32)
