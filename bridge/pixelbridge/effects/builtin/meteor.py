from pixelbridge.effects import SPEED, Frame, Intensity, Pixels, UsesPalette, effect, tail


@effect(
    "Meteor", "Chase", controls=(SPEED, Intensity("Trail"), UsesPalette("Gas Flame")), line="across"
)
def meteor(frame: Frame) -> Pixels:
    """A fireball whose trail crumbles into sparks that hang in the air."""
    width = frame.canvas.width
    number, part = frame.turn(3.2)
    span_px = max(width, 4)
    behind_px = part * span_px * 2.1 - frame.canvas.column
    grain = frame.randoms(width, number)
    lasts_px = (grain * grain * frame.between(0.15, 0.85) + 0.1) * span_px
    return frame.palette.glow(tail(behind_px, lasts_px))
