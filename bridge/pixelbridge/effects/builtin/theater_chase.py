from pixelbridge.effects import SPEED, Color, Frame, Intensity, Pixels, effect, fill


@effect(
    "Theater Chase",
    "Chase",
    controls=(SPEED, Intensity("Gap"), Color(), Color("Background")),
    line="across",
)
def theater_chase(frame: Frame) -> Pixels:
    """Evenly spaced bulbs that step along, as round a cinema sign."""
    spacing = frame.count(2, 7)
    step = int(frame.phase * 6) % spacing
    pixels = fill(frame.canvas, frame.colors[1])
    pixels[step::spacing] = frame.colors[0]
    return pixels
