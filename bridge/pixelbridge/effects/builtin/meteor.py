from pixelbridge.effects import SPEED, Frame, Intensity, Numbers, Pixels, UsesPalette, effect, tail


@effect(
    "Meteor", "Chase", controls=(SPEED, Intensity("Trail"), UsesPalette("Gas Flame")), line="across"
)
def meteor(frame: Frame) -> Pixels:
    """A fireball whose trail crumbles into sparks that hang in the air."""
    number, part = frame.turn(3.2)
    behind_px = part * max(frame.canvas.width, 4) * 2.1 - frame.canvas.column
    return frame.palette.glow(tail(behind_px, frame.once_per(number, _lasts_px)))


def _lasts_px(frame: Frame, number: int) -> Numbers:
    grain = frame.randoms(frame.canvas.width, number)
    lasts: Numbers = grain * grain * frame.between(0.15, 0.85) + 0.1
    return lasts * max(frame.canvas.width, 4)
