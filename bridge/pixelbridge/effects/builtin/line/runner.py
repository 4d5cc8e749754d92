import numpy as np

from pixelbridge.effects import (
    PALETTE,
    SPEED,
    Color,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    clamp,
    const,
    effect,
    fill,
    mix,
    palette_ramp,
    wrap,
)
from pixelbridge.effects.palettes import MY_COLORS


@effect(
    "Runner",
    "Chase",
    controls=(SPEED, Intensity("Length"), Color(), Color("Background"), PALETTE),
    line="across",
    min_pixels=4,
    room=4,
)
def runner(frame: Frame) -> Pixels:
    """A crisp block that circles the light at a steady pace, over a background."""
    background, block, lap_px, end_px = frame.once(_layout)
    behind_px = wrap(frame.cycle(4) - frame.x) * lap_px
    return mix(background, block, clamp(np.minimum(behind_px, end_px - behind_px)))


def _layout(frame: Frame) -> tuple[Numbers, ...]:
    canvas = frame.canvas
    # My Colors holds the background too, which would hide one end of the block.
    is_plain = frame.palette.name == MY_COLORS
    block = fill(canvas, frame.colors[0]) if is_plain else palette_ramp(frame)
    end_px = frame.between(1, canvas.width - 1) + 1
    return fill(canvas, frame.colors[1]), block, const(canvas.width), const(end_px)
