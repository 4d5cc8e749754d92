"""Validates a chip's figures, whether they come from its data file or from a config."""

from collections.abc import Callable, Mapping
from dataclasses import MISSING, fields
from typing import Any

import voluptuous as vol

from pixelbridge import values
from pixelbridge.chips.profile import ChipProfile, Window
from pixelbridge.common.limits import MAX_TEXT_LENGTH

_OPEN_END = (None, "", "~", "null", "any")
_DIE_RANGES_NM = {"red": (595, 660), "green": (500, 560), "blue": (440, 485)}


def channel_order(value: object) -> str:
    order = value.strip().upper() if isinstance(value, str) else ""
    if sorted(order) not in (sorted("RGB"), sorted("RGBW")):
        raise vol.Invalid(
            "must hold R, G, B and perhaps W, once each, such as GRB or GRBW, "
            f"not {values.quoted(value)}"
        )
    return order


def _window(value: object) -> Window:
    if not isinstance(value, list | tuple) or len(value) != 2:
        raise vol.Invalid("must be the least and the most in ns, such as [220, 380] or [300, null]")
    low, high = (None if end in _OPEN_END else values.number(0, 1e6)(end) for end in value)
    if low is not None and high is not None and low > high:
        raise vol.Invalid(f"must give the least first: [{high:g}, {low:g}]")
    return Window(low, high)


def _channel_ma(value: object) -> tuple[float, ...]:
    each = values.number(0.1, 5000)
    currents = values.list_of(each, 4)(value) if isinstance(value, list | tuple) else (each(value),)
    if len(currents) not in (1, 3, 4):
        raise vol.Invalid("must be one current for all channels, or one each: [16, 12, 12]")
    return currents


def _per_colour(value: object) -> tuple[float, ...]:
    figures = values.list_of(values.number(1, 1e6), 3)(value)
    if len(figures) != 3:
        raise vol.Invalid("must be three numbers, for red, green and blue")
    return figures


def _wavelengths(value: object) -> tuple[float, ...]:
    figures = _per_colour(value)
    for figure, (colour, (low, high)) in zip(figures, _DIE_RANGES_NM.items(), strict=True):
        if not low <= figure <= high:
            raise vol.Invalid(
                f"must be red, green, blue in that order; {colour} is from {low} to {high}, "
                f"not {figure:g}"
            )
    return figures


FIGURES: dict[str, Callable[[object], Any]] = {
    "name": values.name,
    "order": channel_order,
    "t0h_ns": _window,
    "t0l_ns": _window,
    "t1h_ns": _window,
    "t1l_ns": _window,
    "period_ns": _window,
    "reset_us": values.number(1, 5000),
    "channel_ma": _channel_ma,
    "idle_ma": values.number(0, 100),
    "current_by_largest_channel": values.boolean,
    "supply_v": values.number(3, 48),
    "min_supply_v": values.number(2, 48),
    "logic_high_v": values.number(0.5, 48),
    "wavelength_nm": _wavelengths,
    "intensity_mcd": _per_colour,
    "white_kelvin": values.number(2000, 10_000),
    "white_mcd": values.number(1, 1e6),
    "source": values.text(MAX_TEXT_LENGTH),
    "trust": values.one_of("datasheet", "second-hand", "own"),
    "notes": values.list_of(values.text(MAX_TEXT_LENGTH), 20),
}


def build_profile(known: Mapping[str, Any], given: Mapping[Any, Any]) -> ChipProfile:
    """Lays figures as a user wrote them over valid ones. Raises every problem at once."""
    figures = dict(known)
    errors = []
    for key, value in given.items():
        try:
            figures[key] = _validator(key)(value)
        except vol.Invalid as error:
            error.prepend([key])
            errors.append(error)
    errors += [
        vol.Invalid("is missing", [field.name])
        for field in fields(ChipProfile)
        if field.default is MISSING and field.name not in figures and field.name not in given
    ]
    if errors:
        raise vol.MultipleInvalid(errors)
    # A changed order can add or drop the white channel. A new one draws as much as the largest.
    currents = figures["channel_ma"]
    figures["channel_ma"] = (*currents, *[max(currents)] * 3)[: len(figures["order"])]
    chip = ChipProfile(**figures)
    _check_together(chip, given)
    return chip


def _validator(key: object) -> Callable[[object], Any]:
    if isinstance(key, str) and key in FIGURES:
        return FIGURES[key]
    raise vol.Invalid(f"is not a figure of a chip.{values.did_you_mean(str(key), FIGURES)}")


def _check_together(chip: ChipProfile, given: Mapping[Any, Any]) -> None:
    def blame(*keys: str) -> list[Any]:
        return [key for key in keys if key in given][:1]

    longest_zero, shortest_one = chip.t0h_ns.high_ns, chip.t1h_ns.low_ns
    if longest_zero is None or shortest_one is None or longest_zero > shortest_one:
        raise vol.Invalid(
            "must let the chip tell 0 from 1: t0h_ns has to end before t1h_ns starts",
            blame("t0h_ns", "t1h_ns"),
        )
    if chip.min_supply_v >= chip.supply_v:
        raise vol.Invalid(
            f"must leave supply_v ({chip.supply_v:g}) above min_supply_v ({chip.min_supply_v:g})",
            blame("min_supply_v", "supply_v"),
        )
