from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, clamp, effect, mix


@effect("Wipe", "Chase", controls=(SPEED, Intensity("Softness"), UsesPalette("Carnival")))
def wipe(frame: Frame) -> Pixels:
    """Paints each colour over the last, from one end to the other."""
    step, part = frame.turn(2)
    edge = 1 / frame.canvas.width + 0.6 * frame.intensity**3
    painted = clamp((part * (1 + edge) - frame.x) / edge)
    return mix(frame.palette.pick(step), frame.palette.pick(step + 1), painted)
