from pixelbridge.effects import PALETTE, SPEED, Frame, Intensity, Pixels, dim, effect, hashed, wave


@effect("Twinkle", "Sparkle", controls=(SPEED, Intensity("Density"), PALETTE))
def twinkle(frame: Frame) -> Pixels:
    """Single pixels that fade in and out, each in its own time."""
    size = frame.canvas.size
    age, key = frame.lives(size, 2.2)
    share = frame.between(0.05, 0.8) + 0.6 / size
    luck = hashed(key) / share
    return dim(frame.palette(luck), wave(age) * (luck < 1))
