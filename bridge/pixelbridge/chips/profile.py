"""One chip's figures, as frozen data."""

import math
from dataclasses import dataclass
from typing import NamedTuple


class Window(NamedTuple):
    """How long a pulse may last. An end that the datasheet leaves open is None."""

    low_ns: float | None = None
    high_ns: float | None = None

    def margin_ns(self, length_ns: float) -> float:
        """The distance to the nearer end. It is negative outside the window."""
        above = math.inf if self.low_ns is None else length_ns - self.low_ns
        below = math.inf if self.high_ns is None else self.high_ns - length_ns
        return round(min(above, below), 3)

    def __str__(self) -> str:
        if self.low_ns is None:
            return "any" if self.high_ns is None else f"up to {self.high_ns:g}"
        if self.high_ns is None:
            return f"{self.low_ns:g} or more"
        return f"{self.low_ns:g} to {self.high_ns:g}"


_ANY = Window()


@dataclass(frozen=True)
class ChipProfile:
    """The fields but `id` are the keys of a chip's data file, which docs/chips.md explains."""

    id: str
    name: str
    order: str
    t0h_ns: Window
    t1h_ns: Window
    reset_us: float
    channel_ma: tuple[float, ...]  # red, green, blue and any white, at level 255
    t0l_ns: Window = _ANY
    t1l_ns: Window = _ANY
    period_ns: Window = _ANY
    idle_ma: float = 1.0
    current_by_largest_channel: bool = False
    supply_v: float = 5.0
    min_supply_v: float = 3.7
    logic_high_v: float = 3.5
    wavelength_nm: tuple[float, ...] = (625.0, 520.0, 470.0)  # dominant; red, green, blue
    intensity_mcd: tuple[float, ...] = (400.0, 800.0, 200.0)
    white_kelvin: float = 4500.0
    white_mcd: float = 1400.0
    source: str = "your own file"
    trust: str = "own"
    notes: tuple[str, ...] = ()

    @property
    def channels(self) -> int:
        return len(self.order)

    @property
    def wire_positions(self) -> tuple[int, ...]:
        """Where red, green, blue and any white come among a pixel's bytes on the wire."""
        return tuple(self.order.index(channel) for channel in "RGBW"[: self.channels])

    @property
    def full_ma(self) -> float:
        """The most that one pixel can draw."""
        combine = max if self.current_by_largest_channel else sum
        return self.idle_ma + combine(self.channel_ma)

    @property
    def threshold_ns(self) -> float:
        """A longer high reads as a 1. A chip samples once, soon after the longest 0 would end."""
        longest_zero_ns, shortest_one_ns = self.t0h_ns.high_ns or 0, self.t1h_ns.low_ns or 0
        return min(longest_zero_ns + 100, (longest_zero_ns + shortest_one_ns) / 2)

    @property
    def windows(self) -> dict[str, Window]:
        return {
            "T0H": self.t0h_ns,
            "T0L": self.t0l_ns,
            "T1H": self.t1h_ns,
            "T1L": self.t1l_ns,
            "period": self.period_ns,
        }
