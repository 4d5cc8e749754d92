"""Validates a chip's figures, whether they come from its data file or from a config."""

from collections.abc import Callable, Mapping
from dataclasses import MISSING, fields
from typing import Any

import voluptuous as vol

from pixelbridge import values
from pixelbridge.chips.profile import GAIN_MA, KINDS, MAX_GAIN, ONE_WIRE, ChipProfile, Window
from pixelbridge.common.limits import MAX_TEXT_LENGTH
from pixelbridge.common.messages import tr

_OPEN_END = (None, "", "~", "null", "any")
_DIE_RANGES_NM = {tr("red"): (595, 660), tr("green"): (500, 560), tr("blue"): (440, 485)}
_MOST_ORDER_LETTERS = 6
_WINDOWS = ("t0h_ns", "t0l_ns", "t1h_ns", "t1l_ns", "period_ns")

# The kinds that a figure has a meaning for. All others are for every kind.
_KINDS_OF_FIGURE = dict.fromkeys((*_WINDOWS, "gain"), (ONE_WIRE,)) | {
    "reset_us": tuple(name for name, kind in KINDS.items() if kind.latches_on_pause),
    "clock_hz": tuple(name for name in KINDS if name != ONE_WIRE),
    "gain_is_current": ("apa102",),
}


def channel_order(value: object) -> str:
    order = value.strip().upper() if isinstance(value, str) else ""
    used = sorted(order.replace("X", ""))
    if used not in map(sorted, ("RGB", "RGBW", "RGBWC")) or len(order) > _MOST_ORDER_LETTERS:
        raise vol.Invalid(
            tr(
                "must hold R, G, B and perhaps W, once each, such as GRB or GRBW, not {value}. "
                "With two whites, W is the warm one and C the cold; X is an unused channel, as "
                "in GRBCWX",
                value=values.quoted(value),
            )
        )
    return order


def _window(value: object) -> Window:
    if not isinstance(value, list | tuple) or len(value) != 2:
        raise vol.Invalid(
            tr("must be the least and the most in ns, such as [220, 380] or [300, null]")
        )
    low, high = (None if end in _OPEN_END else values.number(0, 1e6)(end) for end in value)
    if low is not None and high is not None and low > high:
        raise vol.Invalid(tr("must give the least first: [{high:g}, {low:g}]", high=high, low=low))
    return Window(low, high)


def _channel_ma(value: object) -> tuple[float, ...]:
    each = values.number(0.1, 5000)
    currents = values.list_of(each, 5)(value) if isinstance(value, list | tuple) else (each(value),)
    if len(currents) not in (1, 3, 4, 5):
        raise vol.Invalid(tr("must be one current for all channels, or one each: [16, 12, 12]"))
    return currents


def _per_colour(value: object) -> tuple[float, ...]:
    figures = values.list_of(values.number(1, 1e6), 3)(value)
    if len(figures) != 3:
        raise vol.Invalid(tr("must be three numbers, for red, green and blue"))
    return figures


def _wavelengths(value: object) -> tuple[float, ...]:
    figures = _per_colour(value)
    for figure, (colour, (low, high)) in zip(figures, _DIE_RANGES_NM.items(), strict=True):
        if not low <= figure <= high:
            raise vol.Invalid(
                tr(
                    "must be red, green, blue in that order; {colour} is from {low} to {high}, "
                    "not {figure:g}",
                    colour=colour,
                    low=low,
                    high=high,
                    figure=figure,
                )
            )
    return figures


def _bits(value: object) -> int:
    return int(values.one_of("8", "16")(value))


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
    "kind": values.one_of(*KINDS),
    "bits": _bits,
    "leds_per_pixel": values.integer(1, 1000),
    "cold_kelvin": values.number(2000, 10_000),
    "cold_mcd": values.number(1, 1e6),
    "gain": values.integer(0, MAX_GAIN),
    "clock_hz": values.integer(100_000, 40_000_000),
    "gain_is_current": values.boolean,
}


def build_profile(known: Mapping[str, Any], given: Mapping[Any, Any]) -> ChipProfile:
    """Lays figures as a user wrote them over valid ones. Raises every problem at once."""
    changes = {}
    errors = []
    for key, value in given.items():
        try:
            changes[key] = _validator(key)(value)
        except vol.Invalid as error:
            error.prepend([key])
            errors.append(error)
    if "kind" in given and "kind" not in changes:
        raise vol.MultipleInvalid(errors)  # what else is needed depends on it
    kind = changes.get("kind", known.get("kind", ONE_WIRE))
    figures = _as_kind(known, kind) | changes
    errors += [
        vol.Invalid(tr("has no meaning for a chip of the kind {kind}", kind=kind), [key])
        for key in changes
        if kind not in _KINDS_OF_FIGURE.get(key, KINDS)
    ]
    errors += [
        vol.Invalid(tr("is missing"), [field.name])
        for field in fields(ChipProfile)
        if field.default is MISSING and field.name not in figures and field.name not in given
    ]
    if errors:
        raise vol.MultipleInvalid(errors)
    figures |= _following_gain(known, changes) | _following_supply(known, changes) | changes
    # A changed order can add or drop a white channel. A new one draws as much as the largest.
    currents, channels = figures["channel_ma"], len(figures["order"].replace("X", ""))
    figures["channel_ma"] = (*currents, *[max(currents)] * 4)[:channels]
    chip = ChipProfile(**figures)
    _check_together(chip, given)
    return chip


def _as_kind(known: Mapping[str, Any], kind: str) -> dict[str, Any]:
    """The known figures, with this kind's defaults in place of those of another protocol."""
    if kind == known.get("kind", ONE_WIRE):
        return dict(known)
    figures = {key: value for key, value in known.items() if key not in _KINDS_OF_FIGURE}
    figures["bits"] = KINDS[kind].bits[0]
    if kind != ONE_WIRE:
        figures |= dict.fromkeys(_WINDOWS, Window())
        is_paused = KINDS[kind].latches_on_pause
        figures |= {"reset_us": 500.0 * is_paused, "clock_hz": 10**6 if is_paused else 4 * 10**6}
    return figures


def _following_gain(known: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """A changed gain changes the current in proportion."""
    if "gain" not in changes or "channel_ma" not in known:
        return {}
    new_ma = GAIN_MA[changes["gain"]]
    if known.get("gain") is None:
        return {"channel_ma": (new_ma,)}
    ratio = new_ma / GAIN_MA[known["gain"]]
    return {"channel_ma": tuple(max(round(ma * ratio, 2), new_ma) for ma in known["channel_ma"])}


def _following_supply(known: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """Where LEDs are in series, twice the voltage drives twice as many at the same current."""
    if "supply_v" not in changes or known.get("leds_per_pixel", 1) == 1:
        return {}
    ratio = changes["supply_v"] / known["supply_v"]
    leds = max(1, round(known["leds_per_pixel"] * ratio))
    if leds == known["leds_per_pixel"]:
        return {}
    return {"leds_per_pixel": leds, "min_supply_v": round(known["min_supply_v"] * ratio, 2)}


def _validator(key: object) -> Callable[[object], Any]:
    if isinstance(key, str) and key in FIGURES:
        return FIGURES[key]
    raise vol.Invalid(tr("is not a figure of a chip.") + values.did_you_mean(str(key), FIGURES))


def _check_together(chip: ChipProfile, given: Mapping[Any, Any]) -> None:
    def blame(*keys: str) -> list[Any]:
        return [key for key in keys if key in given][:1]

    longest_zero, shortest_one = chip.t0h_ns.high_ns, chip.t1h_ns.low_ns
    is_vague = longest_zero is None or shortest_one is None or longest_zero > shortest_one
    if is_vague and not chip.is_clocked:
        raise vol.Invalid(
            tr("must let the chip tell 0 from 1: t0h_ns has to end before t1h_ns starts"),
            blame("t0h_ns", "t1h_ns"),
        )
    if chip.min_supply_v >= chip.supply_v:
        raise vol.Invalid(
            tr(
                "must leave supply_v ({supply_v:g}) above min_supply_v ({min_supply_v:g})",
                supply_v=chip.supply_v,
                min_supply_v=chip.min_supply_v,
            ),
            blame("min_supply_v", "supply_v"),
        )
    kind = KINDS[chip.kind]
    if chip.bits not in kind.bits:
        raise vol.Invalid(
            tr("must be {bits} for the kind {kind}", bits=kind.bits[0], kind=chip.kind),
            blame("bits"),
        )
    if kind.gain_bytes and len(chip.order) != 3:
        raise vol.Invalid(
            tr(
                "must leave the kind {kind} with R, G and B alone, not {order}",
                kind=chip.kind,
                order=chip.order,
            ),
            blame("order", "kind"),
        )
    if chip.channels == 5 and chip.white_kelvin >= chip.cold_kelvin:
        raise vol.Invalid(
            tr(
                "must leave white_kelvin ({white_kelvin:g}), the warm white, below cold_kelvin "
                "({cold_kelvin:g}). If the two are swapped, swap W and C in the order",
                white_kelvin=chip.white_kelvin,
                cold_kelvin=chip.cold_kelvin,
            ),
            blame("white_kelvin", "cold_kelvin", "order"),
        )
    if chip.gain is None:
        return
    # With pixels of another size, the chips could take colours for their gain.
    if (len(chip.order), chip.bits) != (5, 16):
        raise vol.Invalid(
            tr(
                "must leave a chip that has a gain with five 16-bit channels, as an SM16825 has. "
                "Write X in the order for one that is not wired"
            ),
            blame("order", "bits", "gain"),
        )
    if min(chip.channel_ma) < GAIN_MA[chip.gain] or chip.current_by_largest_channel:
        raise vol.Invalid(
            tr(
                "must count all the current: at gain {gain}, every channel draws {current_ma:g} "
                "mA. Leave this out, and the current follows the gain",
                gain=chip.gain,
                current_ma=GAIN_MA[chip.gain],
            ),
            blame("current_by_largest_channel", "channel_ma", "gain"),
        )
