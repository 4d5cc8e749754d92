from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, dim, effect


@effect(
    "Police", "Alert", controls=(SPEED, Intensity("Flashes"), UsesPalette("Siren")), strobe=True
)
def police(frame: Frame) -> Pixels:
    """Bursts of flashes on one half, then on the other."""
    side, part = frame.turn(0.6)
    is_on = part * frame.count(2, 6) % 1 < 0.6
    half = frame.x >= 0.5 if side % 2 else frame.x <= 0.5
    return dim(frame.palette.pick(side), half & is_on)
