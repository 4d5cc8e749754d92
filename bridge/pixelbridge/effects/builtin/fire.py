from pixelbridge.effects import SPEED, Frame, Intensity, Numbers, Pixels, UsesPalette, const, effect
from pixelbridge.effects.chance import Noise, Patches


@effect(
    "Fire",
    "Nature",
    controls=(SPEED, Intensity("Flame height"), UsesPalette("Fire")),
    reversal="flip",
)
def fire(frame: Frame) -> Pixels:
    """Flames that lick up from the start of a line, or the foot of a matrix."""
    height, noise = frame.once(_flames)
    tongues, flicker = noise.at(frame.phase)
    cooling = height * (const(1.75) - tongues * const(1.1)) / const(frame.between(0.35, 1.5))
    return frame.palette.glow(flicker * const(0.3) + const(0.8) - cooling)


def _flames(frame: Frame) -> tuple[Numbers, Noise]:
    canvas = frame.canvas
    if canvas.height == 1:
        height, size_px, rise = canvas.x, max(canvas.width / 9, 1.5), 1
    else:
        height, size_px, rise = 1 - canvas.y, max(canvas.height / 6, 1.5), -1
    tongues, flicker = (
        Patches(size_px, 1.6, down=4.5 * rise),
        Patches(size_px / 2.5, 3, down=14 * rise),
    )
    return height, Noise(canvas, frame.seed, tongues, flicker)
