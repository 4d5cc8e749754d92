"""A palette: a few colours, and the gradients through them."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy import ndarray

from pixelbridge.effects.canvas import Numbers, Pixels, read_only
from pixelbridge.values import Rgb

STEPS = 1024  # the colours in each gradient's table
_SWATCHES = 12
# NumPy converts a plain number anew in every call, which doubles the time on a short strip.
_SCALE = np.full((), STEPS, np.float32)
_LAST = np.full((), STEPS - 1, np.intp)
_INDEX = np.dtype(np.intp)


def to_pixels(colors: Rgb | Sequence[Rgb]) -> Pixels:
    return read_only(np.array(colors, np.float32) / np.float32(255))


def gradient(stops: Pixels, positions: Numbers) -> Pixels:
    """The colours at `positions`, from 0 at the first of the evenly spaced stops to 1."""
    places = np.linspace(0, 1, len(stops))
    blend = np.stack([np.interp(positions, places, channel) for channel in stops.T], axis=-1)
    # A plain blend of two hues sags in the middle, so the strongest channel is held up.
    peak = np.interp(positions, places, stops.max(axis=1))
    blend *= (peak / np.maximum(blend.max(axis=-1), 1e-9))[..., None]
    colors: Pixels = blend.astype(np.float32)
    return colors


class Palette:
    def __init__(self, name: str, colors: Sequence[Rgb]) -> None:
        self.name = name
        self.stops = to_pixels(colors)

    def __call__(self, position: Numbers | float) -> Pixels:
        """Colours round a loop: the last blends back into the first as `position` reaches 1."""
        if isinstance(position, ndarray):
            return self._loop.take((position * _SCALE).astype(_INDEX) & _LAST, 0)
        color: Pixels = self._loop[int(position * STEPS) % STEPS].copy()
        return color

    def at_steps(self, steps: Numbers) -> Pixels:
        """Like a call, for positions that are already multiplied by `STEPS`."""
        rows = steps.astype(_INDEX)
        rows &= _LAST
        return self._loop.take(rows, 0)

    def ramp(self, position: Numbers) -> Pixels:
        """Colours from the first at 0 to the last at 1, held beyond both."""
        return self._ramp.take((position * _SCALE).astype(_INDEX), 0, None, "clip")

    def glow(self, heat: Numbers) -> Pixels:
        """Like `ramp`, but rising out of black, as embers do."""
        return self._glow.take((heat * _SCALE).astype(_INDEX), 0, None, "clip")

    def pick(self, number: Numbers | int) -> Pixels:
        """The palette's own colours in turn, unblended."""
        if type(number) is int:
            color: Pixels = self.stops[number % len(self.stops)].copy()
            return color
        return self.stops.take(np.remainder(number, len(self.stops)), 0)

    @cached_property
    def hex_colors(self) -> list[str]:
        """Evenly spaced colours, for showing the palette."""
        shown = self.stops
        if not 2 <= len(shown) <= _SWATCHES:
            shown = gradient(shown, np.linspace(0, 1, _SWATCHES))
        return ["#" + color.tobytes().hex() for color in np.rint(shown * 255).astype(np.uint8)]

    @cached_property
    def _loop(self) -> Pixels:
        return gradient(np.vstack([self.stops, self.stops[:1]]), np.arange(STEPS) / STEPS)

    @cached_property
    def _ramp(self) -> Pixels:
        return gradient(self.stops, np.linspace(0, 1, STEPS))

    @cached_property
    def _glow(self) -> Pixels:
        rise = np.minimum(np.linspace(0, 2.5, STEPS, dtype=np.float32), 1)
        colors: Pixels = self._ramp * rise[:, None]
        return colors
