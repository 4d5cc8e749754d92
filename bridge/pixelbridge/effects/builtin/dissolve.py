from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, clamp, effect, mix


@effect("Dissolve", "Sparkle", controls=(SPEED, Intensity("Softness"), UsesPalette("Neon")))
def dissolve(frame: Frame) -> Pixels:
    """Each colour gives way to the next, one pixel at a time."""
    step, part = frame.turn(2.5)
    softness = frame.between(0.02, 0.4)
    changed = clamp((part * 1.5 - frame.randoms(frame.canvas.size, step)) / softness)
    return mix(frame.palette.pick(step), frame.palette.pick(step + 1), changed)
