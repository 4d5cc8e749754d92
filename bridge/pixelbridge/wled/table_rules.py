"""Turns a WLED segment's sliders into `speed`, `intensity` and the keys that a few effects need."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field

from pixelbridge.wled.table_rows import Ends, Row, our_effect
from pixelbridge.wled.table_segment import Segment
from pixelbridge.wled.table_text import sign_keys

_DOUBLING = 40  # steps of our speed
_SPEED_SLACK, _SIZE_SLACK = 12, 0.02  # how far beyond our range still looks the same
_SLOWEST_HZ = 1e-4
_CREEP = 16  # most of WLED's effects still move with the slider at 0

# The intensity, from 0 to 1, at which each effect draws that size on a light of that length.
_SHARES: dict[str, Callable[[float, int], float]] = {
    "Candy Cane": lambda size, length: (size - 1.5) / (max(min(length / 4, 20), 4) - 1.5),
    "Rainbow": lambda size, length: (math.log2(length / size) + 3) / 6,
    "Running Lights": lambda size, length: (size - 4) / (max(length / 3, 10) - 4),
    "Soft Spots": lambda size, length: math.log(length / size, max(min(length // 4, 10), 2)),
    "Spots": lambda size, length: math.log(length / size, max(min(length // 3, 20), 2)),
    "Stripes": lambda size, length: math.log(size, max(length / 3, 2)),
    "Theater Chase": lambda size, _: (size - 2) / 5,
}


@dataclass(frozen=True)
class _Reading:
    """What a rule makes of the sliders."""

    size_px: float | None = None
    keys: dict[str, object] = field(default_factory=dict)


def _palette_repeats(segment: Segment) -> _Reading:
    repeats = max(segment.ix, 1) / 128 if segment.ix <= 128 else (segment.ix - 112) / 16
    return _Reading(segment.length_px / repeats)


def _percent(segment: Segment) -> _Reading:
    """From 100 to 200, WLED's bar shrinks again, towards the far end."""
    level = max(100 - abs(segment.ix - 100), 0)
    return _Reading(keys={"text": f"{level} %"} | ({"reverse": True} if segment.ix > 100 else {}))


def _two_dots(segment: Segment) -> _Reading:
    """A second dot that would vanish in the background takes the colour of the first."""
    second = 0 if segment.color(1) == segment.color(2) else 1
    return _Reading(keys={"colors": [list(segment.color(slot)) for slot in (0, second, 2)]})


_RULES: dict[str, Callable[[Segment], _Reading]] = {
    "doubling_repeats": lambda it: _Reading(it.length_px * 16 / 2 ** (it.ix // 29)),
    "minutes": lambda it: _Reading(keys={"duration": ((it.sx - 1) % 60 + 1) * 60}),
    "palette_repeats": _palette_repeats,
    "percent": _percent,
    "run_lengths": lambda it: _Reading(keys={"text": f"{it.sx + 1} {it.ix + 1}"}),
    "spot_spacing": lambda it: _Reading(it.length_px / (1 + it.ix * (it.length_px // 4) // 256)),
    "text": lambda it: _Reading(keys=sign_keys(it)),
    "two_dots": _two_dots,
    "wave_length": lambda it: _Reading(256 / max(it.ix // 4, 1)),
}


def controls(segment: Segment, row: Row, color_count: int) -> tuple[dict[str, object], list[str]]:
    """The keys, and the reasons for which they fall short."""
    reading = _RULES[row.rule](segment) if row.rule else _Reading(_width_px(segment, row))
    reasons = []
    if reading.size_px is None:
        slider = {"sx": segment.sx, "ix": segment.ix, "c1": segment.custom[0]}[row.slider]
        intensity = _at(row.intensity, 128 if slider is None else slider)
    else:
        share = _SHARES[row.ours](reading.size_px, segment.length_px)
        intensity = share * 255
        if not -_SIZE_SLACK <= share <= 1 + _SIZE_SLACK:
            reasons.append("size_limited")
    speed = _speed(segment, row, reading.size_px or 1, color_count)
    if not -_SPEED_SLACK <= speed <= 255 + _SPEED_SLACK:
        reasons.append("speed_limited")
    keys: dict[str, object] = {"speed": _byte(speed), "intensity": _byte(intensity)}
    return keys | ({"reverse": True} if row.reverse else {}) | reading.keys, reasons


def _width_px(segment: Segment, row: Row) -> int | None:
    if not row.size_px:
        return None
    first, last = row.size_px
    steps = segment.ix * (abs(last - first) + 1) // 256
    return first + steps if last > first else first - steps


def _speed(segment: Segment, row: Row, size_px: float, color_count: int) -> float:
    if row.speed is not None:
        return _at(row.speed, segment.sx)
    if row.step_s:
        # Theater Chase is timed by the pixel, and the others by the stripe or the wave.
        period_s = _at(row.step_s, segment.sx) * (1 if row.ours == "Theater Chase" else size_px)
    elif row.period_s:
        period_s = _at(row.period_s, segment.sx)
    elif row.hertz:
        period_s = 1 / max(_at(row.hertz, segment.sx), _SLOWEST_HZ)
    else:
        return _speed_for((segment.sx + _CREEP) / (row.usual + _CREEP))
    cycle_s = our_effect(row.ours).cycle_s * (color_count if row.per_color else 1)
    return _speed_for(cycle_s / period_s)


def _speed_for(rate: float) -> float:
    return 128 + _DOUBLING * math.log2(rate)


def _at(value: int | Ends, slider: int) -> float:
    if isinstance(value, int):
        return value
    return value[0] + (value[1] - value[0]) * slider / 255


def _byte(value: float) -> int:
    return min(max(round(value), 0), 255)
