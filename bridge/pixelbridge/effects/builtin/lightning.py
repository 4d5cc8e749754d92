from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, peak


@effect(
    "Lightning", "Nature", controls=(SPEED, Intensity("Strikes"), UsesPalette("Storm")), strobe=True
)
def lightning(frame: Frame) -> Pixels:
    """A dark sky, torn now and then by a stuttering flash."""
    number, part = frame.turn(1.6)
    sky = frame.noise(max(frame.canvas.width / 8, 2), 0.3)
    age = (part - frame.random(number, 1) * 0.5) * 2
    if age < 0 or (number and frame.random(number) > frame.between(0.15, 1)):
        return frame.palette.glow(sky * 0.12 + 0.08)
    stroke, since = divmod(age * 6, 1)
    flash = max(1 - age, 0) * (1 - since) * (0.8 + frame.random(number, int(stroke)))
    lit = peak(frame.x - frame.random(number, 7), 0.25 + frame.random(number, 8) * 0.7)
    return frame.palette.glow((sky + 0.7) * lit * flash + sky * 0.12 + 0.08)
