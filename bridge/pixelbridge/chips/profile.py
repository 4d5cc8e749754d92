"""One chip's figures, as frozen data."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from pixelbridge.common.messages import tr

DEEP_STEPS = 257  # of a deep chip in each level of 8 bits, so that 255 is 65,535
ONE_WIRE = "one_wire"
CHANNEL_LETTERS = "RGBWC"  # as in a row of levels; with a cold white C, W is the warm one
MAX_GAIN = 31

# An SM16825's current in each output, at each gain.
# fmt: off
GAIN_MA = (
    10.2, 20.3, 30.4, 40.5, 50.6, 60.7, 70.8, 80.9,
    91.0, 101.1, 111.2, 121.3, 130.7, 140.6, 150.5, 160.2,
    170.0, 179.0, 188.5, 198.0, 207.8, 216.8, 226.4, 235.8,
    245.0, 254.4, 263.6, 272.8, 282.0, 291.0, 300.0, 310.0,
)
# fmt: on


class Kind(NamedTuple):
    """What is fixed for all the chips that share a protocol."""

    bits: tuple[int, ...]  # the depths it allows, the usual one first
    gain_bytes: int = 0  # before each pixel's colours
    latches_on_pause: bool = True


KINDS = {
    ONE_WIRE: Kind(bits=(8, 16)),
    "apa102": Kind(bits=(8,), gain_bytes=1, latches_on_pause=False),
    "hd108": Kind(bits=(16,), gain_bytes=2, latches_on_pause=False),
    "ws2801": Kind(bits=(8,)),
}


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
    t0h_ns: Window  # a clocked chip's windows are all open
    t1h_ns: Window
    reset_us: float  # 0 for a chip that no pause latches
    channel_ma: tuple[float, ...]  # one pixel's, at full level and its gain, as CHANNEL_LETTERS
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
    white_kelvin: float = 4500.0  # the warm one, of two whites
    white_mcd: float = 1400.0
    source: str = tr("your own file")
    trust: str = "own"
    notes: tuple[str, ...] = ()
    kind: str = ONE_WIRE
    bits: int = 8
    leds_per_pixel: int = 1  # in series, so they share one current
    cold_kelvin: float = 6500.0
    cold_mcd: float = 1400.0
    gain: int | None = None  # an SM16825's, sent after every frame
    clock_hz: int = 0  # 0 for a one-wire chip
    gain_is_current: bool = False  # of an "apa102" kind's gain; otherwise it is a slow PWM

    @property
    def channels(self) -> int:
        """The LEDs that can be set in a pixel: 3, 4 or 5."""
        return len(self.order) - self.order.count("X")

    @property
    def is_clocked(self) -> bool:
        return self.kind != ONE_WIRE

    @property
    def is_deep(self) -> bool:
        """Whether its levels are uint16, linear in light and current. Otherwise they are uint8."""
        return self.bits == 16 or KINDS[self.kind].gain_bytes > 0

    @property
    def full_level(self) -> int:
        return 65_535 if self.is_deep else 255

    @property
    def least_level(self) -> int:
        """The lowest level that lights a dark pixel. Encoders round down."""
        steps = 255 * MAX_GAIN if self.kind == "apa102" else self.full_level
        return math.ceil(self.full_level / steps)

    @property
    def latches_on_pause(self) -> bool:
        """If so, a frame has to go out in one transfer."""
        return KINDS[self.kind].latches_on_pause

    @property
    def pixel_bytes(self) -> int:
        """One pixel's bytes on the wire, with its gain and unused ones."""
        return KINDS[self.kind].gain_bytes + len(self.order) * self.bits // 8

    @property
    def wire_positions(self) -> tuple[int, ...]:
        """Where red, green, blue and any whites come among a pixel's values on the wire."""
        return tuple(self.order.index(channel) for channel in CHANNEL_LETTERS[: self.channels])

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
