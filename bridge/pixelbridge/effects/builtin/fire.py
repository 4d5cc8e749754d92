from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect


@effect(
    "Fire",
    "Nature",
    controls=(SPEED, Intensity("Flame height"), UsesPalette("Fire")),
    reversal="flip",
)
def fire(frame: Frame) -> Pixels:
    """Flames that lick up from the start of a line, or the foot of a matrix."""
    canvas = frame.canvas
    if canvas.height == 1:
        height, size_px, rise = canvas.x, max(canvas.width / 9, 1.5), 1
    else:
        height, size_px, rise = 1 - canvas.y, max(canvas.height / 6, 1.5), -1
    tongues = frame.noise(size_px, 1.6, down=4.5 * rise)
    flicker = frame.noise(size_px / 2.5, 3, down=14 * rise, layer=1)
    cooling = height * (1.75 - tongues * 1.1) / frame.between(0.35, 1.5)
    return frame.palette.glow(flicker * 0.3 + 0.8 - cooling)
