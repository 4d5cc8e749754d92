import math

from pixelbridge.effects import PALETTE, SPEED, Frame, Intensity, Pixels, const, dim, effect, smooth


@effect("Lighthouse", "Alert", controls=(SPEED, Intensity("Beam width"), PALETTE))
def lighthouse(frame: Frame) -> Pixels:
    """A turning beam that widens and dazzles as it faces you."""
    bearing = (frame.cycle(3.5) - 0.5) * math.pi
    facing = math.cos(bearing)
    reach = frame.between(0.2, 1.2) * (0.15 + facing**6) + 1 / frame.canvas.width
    beam = smooth(const(1.2) - abs(frame.canvas.u - math.tan(bearing * 0.62) * 0.75) / reach)
    return dim(frame.palette.ramp(beam), beam * min(facing * 1.5, 1))
