"""Keeps every frame within the current that its wiring and supply can carry."""

import math
from dataclasses import dataclass

import numpy as np

from pixelbridge.config.injection import injection_shares
from pixelbridge.config.model import StripConfig
from pixelbridge.outputs.base import Levels
from pixelbridge.render.colour import FULL, Drive
from pixelbridge.render.dither import Dither

# An effect's current swings. The dimming stays put for as long as the frame uses between these
# shares of the budget, so that small swings do not make the whole strip pump.
_HOLD_FROM, _HOLD_TO = 0.96, 0.998
_ENOUGH = 0.955  # of the budget, after rounding
_SEARCH_STEPS = 24
_ROUNDING_MA = 1e-6  # so that a frame which just fits does so however it is added up
_SHARE_ERROR = 1e-4  # float32 sums of fractional shares are this exact, with room to spare


@dataclass(frozen=True, eq=False)
class Limited:
    levels: Levels
    lit_ma: float  # above the idle draw
    scale: float  # 1 unless it was limited


class Limiter:
    """Dims a whole strip by one factor, which keeps every hue and the picture itself.

    A budget is a row of weights over the pixels: all ones for the strip, and shares for each
    injection point. Idle current does not dim, so only the room above it is shared out.
    """

    def __init__(self, strip: StripConfig) -> None:
        chip = strip.chip
        self.dither = Dither(strip.pixels, chip.channels, enabled=strip.dither)
        self.idle_ma = chip.idle_ma * strip.pixels
        self._by_largest = chip.current_by_largest_channel
        self._ma_per_level = np.array(chip.channel_ma) / FULL
        rows = [np.ones(strip.pixels)]
        budgets = [math.inf if strip.max_current_ma is None else strip.max_current_ma]
        if strip.injection:
            for point, shares in zip(strip.injection, injection_shares(strip), strict=True):
                if point.max_current_ma is not None:
                    rows.append(shares)
                    budgets.append(point.max_current_ma * (1 - _SHARE_ERROR))
        self._weights = np.array(rows, np.float32)
        self._rooms_ma = [
            max(budget - chip.idle_ma * float(row.sum()) - _ROUNDING_MA, 0.0)
            for budget, row in zip(budgets, rows, strict=True)
        ]
        self._held_scale = 1.0

    @property
    def even_room_ma(self) -> float:
        """The most that the strip can draw above idle with all its pixels alike."""
        shares = self._weights.mean(axis=1).tolist()
        return float(min(r / s for r, s in zip(self._rooms_ma, shares, strict=True) if s > 0))

    def wanted_ma(self, frame: Drive) -> float:
        """What a frame would draw above idle, were it only up to the strip's own limits."""
        draws = self._draws_ma(frame)
        return draws[0] / max(_load(draws, self._rooms_ma), 1.0)

    def limit(self, frame: Drive, supply_room_ma: float = math.inf, *, hold: bool) -> Limited:
        rooms = [min(self._rooms_ma[0], supply_room_ma), *self._rooms_ma[1:]]
        demand = _load(self._draws_ma(frame), rooms) if min(rooms) < math.inf else 0.0
        fit = 1 / demand if demand else math.inf
        scale = min(fit, 1.0)
        if hold and fit > 0:
            scale = min(max(self._held_scale, fit * _HOLD_FROM), fit * _HOLD_TO, 1.0)
        self._held_scale = scale

        rounded = self.dither.round(frame if scale == 1 else frame * scale)
        draws = self._draws_ma(rounded)
        load = _load(draws, rooms)
        if load > 1 or (scale < 1 and load < _ENOUGH):
            scale, rounded, draws = self._search(frame, rooms, scale)
        return Limited(rounded.astype(np.uint8), draws[0], scale)

    def _search(
        self, frame: Drive, rooms: list[float], guess: float
    ) -> tuple[float, Drive, list[float]]:
        """Finds a scale that fits after rounding. It ends on a dark frame if nothing else does."""
        best = 0.0, np.zeros_like(frame), [0.0]
        low, high, scale = 0.0, 1.0, guess * _HOLD_TO
        for _ in range(_SEARCH_STEPS):
            rounded = self.dither.round_finely(frame * scale)
            draws = self._draws_ma(rounded)
            load = _load(draws, rooms)
            if load > 1:
                high = scale
            else:
                low, best = scale, (scale, rounded, draws)
                if load > 0.99:
                    break
            # Current is nearly proportional to the scale, which is a better guide than halving.
            aimed = scale * 0.995 / load if load else high
            scale = aimed if low < aimed < high else (low + high) / 2
        return best

    def _draws_ma(self, frame: Drive) -> list[float]:
        if self._by_largest:
            draws = self._weights @ np.maximum.reduce(frame.T * self._ma_per_level[:, None])
        else:
            draws = self._weights.dot(frame).dot(self._ma_per_level)
        return list(draws.tolist())


def _load(draws_ma: list[float], rooms_ma: list[float]) -> float:
    """How full the fullest budget is, where 1 is just full."""
    return max(map(_fullness, draws_ma, rooms_ma))


def _fullness(draw_ma: float, room_ma: float) -> float:
    return draw_ma / room_ma if room_ma > 0 else math.inf if draw_ma > 0 else 0.0


def supply_shares_ma(room_ma: float, wanted_ma: list[float]) -> list[float]:
    """What each strip may draw from a supply. If it is short, all are dimmed alike."""
    total = sum(wanted_ma)
    if total == 0:
        return [room_ma / len(wanted_ma)] * len(wanted_ma)
    return [room_ma * wanted / total for wanted in wanted_ma]
