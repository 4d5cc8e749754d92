"""The voltage lost along a strip's copper, and where to feed in power to keep it small.

The strip is a ladder of equal resistors, with each pixel drawing a set current. The supply's own
leads are taken to lose nothing.
"""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from pixelbridge.config.model import StripConfig


@dataclass(frozen=True)
class VoltageDrop:
    fed_at: tuple[int, ...]
    full_white_drop_v: float  # as if there were no limit
    worst_drop_v: float  # for the worst picture that the limits allow
    lowest_v: float
    lowest_pixel: int
    min_supply_v: float
    inject_at: tuple[int, ...]  # where to feed it instead; empty if it is fed well enough


def voltage_drop(strip: StripConfig, budget_ma: float) -> VoltageDrop | None:
    """`budget_ma` is the most that the strip can draw. None without its length and resistance."""
    if strip.length_m is None or strip.resistance_ohm_per_m is None:
        return None
    chip = strip.chip
    step_ohm = strip.resistance_ohm_per_m * strip.length_m / strip.pixels
    lit_ma = chip.full_ma - chip.idle_ma

    def worst(fed_at: Sequence[int], allowed_ma: float) -> tuple[float, int]:
        """The largest drop and its pixel, with the current spent where it does most harm."""
        spare_ma = allowed_ma - chip.idle_ma * strip.pixels
        drops = []
        for pixel, steps in _weak_spots(fed_at, strip.pixels):
            drawn_ma = chip.idle_ma + np.clip(spare_ma - lit_ma * np.arange(steps.size), 0, lit_ma)
            drops.append((float(np.sort(steps)[::-1] @ drawn_ma) * step_ohm / 1000, pixel))
        return max(drops)

    def evenly(count: int) -> tuple[int, ...]:
        return tuple(round(at) for at in np.linspace(0, strip.pixels - 1, count).tolist())

    def suffices(fed_at: Sequence[int]) -> bool:
        return chip.supply_v - worst(fed_at, budget_ma)[0] >= chip.min_supply_v

    fed_at = tuple(point.pixel for point in strip.injection) or (0,)
    drop_v, lowest_pixel = worst(fed_at, budget_ma)
    inject_at: tuple[int, ...] = ()
    if not suffices(fed_at):
        counts = range(strip.pixels + 1)
        inject_at = evenly(bisect_left(counts, True, 1, key=lambda count: suffices(evenly(count))))
    return VoltageDrop(
        fed_at=fed_at,
        full_white_drop_v=worst(fed_at, math.inf)[0],
        worst_drop_v=drop_v,
        lowest_v=max(0.0, chip.supply_v - drop_v),
        lowest_pixel=lowest_pixel,
        min_supply_v=chip.min_supply_v,
        inject_at=inject_at,
    )


def _weak_spots(fed_at: Sequence[int], pixels: int) -> Iterator[tuple[int, NDArray[np.float64]]]:
    """The pixel of each stretch that is farthest from power.

    With it comes, for every pixel of that stretch, how many steps of copper that pixel's current
    costs the farthest one.
    """
    yield 0, np.arange(1.0, fed_at[0] + 1)
    yield pixels - 1, np.arange(1.0, pixels - fed_at[-1])
    for left, right in pairwise(fed_at):
        span = right - left
        middle, at = span // 2, np.arange(1.0, span)
        yield left + middle, np.minimum(at, middle) * (span - np.maximum(at, middle)) / span
