import numpy as np

from pixelbridge.effects import (
    SPEED,
    Color,
    Frame,
    Intensity,
    Numbers,
    Pixels,
    clamp,
    const,
    effect,
    wrap,
)


@effect(
    "Beacons",
    "Alert",
    controls=(
        SPEED,
        Intensity("Length"),
        Color(),
        Color("Second color", "#0028ff"),
        Color("Background"),
    ),
    line="across",
    min_pixels=4,
    room=4,
)
def beacons(frame: Frame) -> Pixels:
    """Two blocks of colour that circle the light, always half a lap apart."""
    places, contrasts, lap_px, end_px = frame.once(_layout)
    behind_px = wrap(frame.cycle(2) - places) * lap_px
    levels = clamp(np.minimum(behind_px, end_px - behind_px))
    return clamp(levels.T.dot(contrasts) + frame.colors[2])


def _layout(frame: Frame) -> tuple[Numbers, ...]:
    width = frame.canvas.width
    contrasts = np.array(frame.colors[:2]) - frame.colors[2]
    end_px = frame.between(1, width / 2) + 1
    return np.array((frame.x, frame.x + 0.5)), contrasts, const(width), const(end_px)
