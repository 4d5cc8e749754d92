from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, wave


@effect("Ocean", "Nature", controls=(SPEED, Intensity("Swell"), UsesPalette("Ocean")))
def ocean(frame: Frame) -> Pixels:
    """Swells that roll through each other, and whiten where they meet."""
    place = frame.x * min(frame.canvas.width / 14, 4.3) + frame.y * 0.7
    swell = wave(place - frame.cycle(4.1))
    cross = wave(place * 1.7 + swell * 0.2 + frame.cycle(5.9))
    chop = frame.noise(max(frame.canvas.width / 20, 2), 0.6, right=0.8)
    return frame.palette.ramp((swell + cross * 0.6) * (chop + 0.6) * frame.between(0.2, 0.58))
