"""A report, laid out for a person to read."""

import textwrap
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from pixelbridge.advice.power import Draw, StripPower
from pixelbridge.advice.report import Report, StripReport, SupplyReport, plain
from pixelbridge.advice.warnings import amps, places
from pixelbridge.advice.wire import ASSUMED_GENERATION, Wire
from pixelbridge.chips.profile import ChipProfile
from pixelbridge.config.drivers import DRIVERS_OF, REMOTE_DRIVERS
from pixelbridge.config.model import StripConfig

_WIDTH = 96
_LABEL_WIDTH = 16
_NO_BREAK = "\0"  # keeps a key beside its value; no config can hold it

_CHIP_KEYS = ("order", "channel_ma", "idle_ma", "trust")


def lines(report: Report) -> Iterator[str]:
    config = report.settings
    settings = plain(config)
    yield f"Bridge {config.id}"
    strips, supplies = settings.pop("strips"), settings.pop("supplies")
    doubts = settings.pop("warnings")
    yield from _settings(settings)
    assumed = f", so a Pi {ASSUMED_GENERATION} is assumed; --pi chooses another"
    needs_pi = any(strip.driver not in REMOTE_DRIVERS for strip in config.strips)
    yield from _row("Board", report.board or "not a Pi" + assumed * needs_pi)
    awaits_setup = config.allow_setup and not config.strips
    yield from _remarks(
        doubts, ["There is no strip yet. Add one in Home Assistant."] * awaits_setup
    )
    for strip, given, found in zip(config.strips, strips, report.strips, strict=True):
        yield from _strip(strip, given, found)
    for given, supply in zip(supplies, report.supplies, strict=True):
        yield from _supply(given, supply)
    count = sum(len(part.warnings) for parts in (report.strips, report.supplies) for part in parts)
    count += len(doubts)
    yield ""
    yield f"{config.path.name} is valid, with {count or 'no'} warning{'s' * (count != 1)}."


def _strip(strip: StripConfig, given: dict[str, Any], found: StripReport) -> Iterator[str]:
    yield ""
    yield f"Strip {strip.id}: {strip.pixels} pixels of {strip.chip.name}, driver {strip.driver}"
    if strip.is_runtime:
        yield from _row("Set up in", "Home Assistant, and stored with the state")
    unused = [key for key, drivers in DRIVERS_OF.items() if strip.driver not in drivers]
    unused += ["allow_unsteady_clock"] * (strip.driver != "spi" or strip.chip.is_clocked)
    given = {key: value for key, value in given.items() if key not in unused}
    yield from _settings(given | {"chip": strip.chip.id})
    yield from _row("Chip", _pairs({key: given["chip"][key] for key in _CHIP_KEYS}))
    yield from _pixel(strip.chip, strip.pixels)
    yield ""
    yield from _wire(strip, found.timing)
    yield ""
    yield from _power(strip, found.power)
    yield from _remarks(found.warnings, found.notes)


def _pixel(chip: ChipProfile, pixels: int) -> Iterator[str]:
    if chip.leds_per_pixel > 1:
        each = f"{chip.leds_per_pixel} a pixel, in series at {chip.supply_v:g} V"
        yield from _row("LEDs", f"{pixels * chip.leds_per_pixel} in all: {each}")
    if chip.channels == 5:
        yield from _row("Whites", f"warm {chip.white_kelvin:g} K, cold {chip.cold_kelvin:g} K")
    if chip.is_deep:
        yield from _row("Depth", "16 bits" if chip.bits == 16 else "8 bits and a 5-bit gain")
    if chip.gain is not None:
        yield from _row("Gain", f"{chip.gain}, which gives {max(chip.channel_ma):g} mA a channel")


def _supply(given: dict[str, Any], supply: SupplyReport) -> Iterator[str]:
    yield ""
    yield f"Supply {supply.id}: feeds {', '.join(supply.strips) or 'nothing'}"
    yield from _settings(given)
    if supply.draw:
        yield from _draw(supply.draw)
        yield from _row("Supply to buy", _to_buy(supply.draw))
    yield from _remarks(supply.warnings, [])


def _wire(strip: StripConfig, wire: Wire) -> Iterator[str]:
    if spi := wire.spi:
        yield from _row(
            "SPI",
            f"{spi.hz / 1e6:.3f} MHz from a {spi.source_hz / 1e6:g} MHz clock, symbols "
            f"0x{spi.bit0:02X} and 0x{spi.bit1:02X}, {spi.frame_bytes} bytes a frame",
        )
    yield from _link(strip, wire)
    if wire.pulses:
        yield _columns("Pulse", "sent", "window", "margin")
    for pulse in wire.pulses:
        bounded = pulse.window != (None, None)
        margin = f"{pulse.margin_ns:.0f} ns" + "  OUTSIDE" * (pulse.margin_ns < 0)
        sent = f"{pulse.length_ns:.0f} ns"
        yield _columns(f"  {pulse.name}", sent, str(pulse.window), margin * bounded)
    if spi:
        least_us = strip.chip.reset_us
        margin = f"{spi.reset_us - least_us:.0f} µs"
        yield _columns("  reset", f"{spi.reset_us:.0f} µs", f"{least_us:g} or more", margin)
    if wire.clocked:
        yield from _row("Timing", "none to meet, as the chip follows the clock")
    elif wire.margin_ns is None:
        yield from _row("Timing", "made by the controller that receives the frames")
    else:
        verdict = "inside every window" if wire.margin_ns >= 0 else "outside the chip's windows"
        yield from _row("Margin", f"{wire.margin_ns:.0f} ns, {verdict}")
    capped = f"; max_fps holds it to {strip.max_fps:g}" * (strip.max_fps < wire.top_fps)
    yield from _row("Top frame rate", f"{wire.top_fps:.1f} a second{capped}")


def _link(strip: StripConfig, wire: Wire) -> Iterator[str]:
    if clocked := wire.clocked:
        yield from _row("SPI", f"{clocked.hz / 1e6:.3f} MHz, {clocked.frame_bytes} bytes a frame")
        if clocked.data_pin is not None:
            pins = f"data on GPIO {clocked.data_pin}, clock on GPIO {clocked.clock_pin}"
            yield from _row("Pins", pins)
    if serial := wire.serial:
        carried = f"{serial.line_fps:.1f} frames a second"
        yield from _row(
            "Serial", f"{strip.protocol} at {serial.baud} baud, which carries {carried}"
        )
    if used := wire.universes:
        count = used.last - used.first + 1
        numbers = f"{used.first} to {used.last} ({count})" if count > 1 else str(used.first)
        ending = (
            f"{used.channels_per_pixel} channels a pixel, ending at channel {used.last_channel}"
        )
        yield from _row("Universes", f"{numbers}; {ending}")


def _power(strip: StripConfig, power: StripPower) -> Iterator[str]:
    yield from _draw(power.draw)
    shared = f"see supply {power.supply}, below"
    yield from _row("Supply to buy", shared if power.supply else _to_buy(power.draw))
    if strip.driver not in REMOTE_DRIVERS:
        needed = "needed for data and clock" if strip.chip.is_clocked else "needed"
        verdict = needed if power.level_shifter else "not needed"
        yield from _row("Level shifter", f"{verdict}: a high is {power.logic_high_v:g} V or more")
    if drop := power.voltage:
        limited = f" ({drop.full_white_drop_v:.2f} V with no limit)"
        yield from _row(
            "Voltage drop",
            f"up to {drop.worst_drop_v:.2f} V at pixel {drop.lowest_pixel}"
            + limited * (drop.full_white_drop_v - drop.worst_drop_v >= 0.01)
            + f", fed at {places(drop.fed_at)}. The chip needs {drop.min_supply_v:g} V, so it can "
            f"spare {power.draw.supply_v - drop.min_supply_v:.2f} V.",
        )


def _draw(draw: Draw) -> Iterator[str]:
    watts = draw.full_white_ma * draw.supply_v / 1000
    yield from _row(
        "Full white",
        f"{amps(draw.full_white_ma)} at {draw.supply_v:g} V ({watts:.1f} W); "
        f"{amps(draw.idle_ma)} while dark",
    )
    if draw.limit_ma is not None:
        share = f"{draw.white_share:.0%} of full white"
        yield from _row("Limit", f"{amps(draw.limit_ma)}, which allows {share}")


def _to_buy(draw: Draw) -> str:
    return f"{draw.supply_v:g} V, {draw.buy_a:g} A ({draw.supply_v * draw.buy_a:g} W) or more"


def _remarks(warnings: list[str], notes: list[str]) -> Iterator[str]:
    if warnings or notes:
        yield ""
    for label, sentences in ("WARNING", warnings), ("Note", notes):
        for sentence in sentences:
            yield from _row(label, sentence)


def _settings(settings: Mapping[str, Any]) -> Iterator[str]:
    """One row for the plain keys, and one for each group or entry with keys of its own."""
    flat = {key: value for key, value in settings.items() if key != "id"}
    flat |= flat.pop("settings", {})
    groups = {key: flat.pop(key) for key in ("mqtt", "streams", "segments") if key in flat}
    yield from _row("Settings", _pairs(flat))
    if "mqtt" in groups:
        yield from _row("MQTT", _pairs(groups["mqtt"]))
    for stream in groups.get("streams", ()):
        yield from _row("Stream", _pairs(stream))
    for segment in groups.get("segments", ()):
        own = segment.pop("settings")
        yield from _row("Segment", _pairs(segment | own))


def _pairs(settings: Mapping[str, Any]) -> str:
    given = ((key, value) for key, value in settings.items() if value not in (None, "", [], {}))
    return ", ".join(f"{key}:{_NO_BREAK}{_value(value)}" for key, value in given)


def _value(value: object) -> str:
    if isinstance(value, dict):
        return "{" + _pairs(value) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_value, value)) + "]"
    return str(value).lower() if isinstance(value, bool) else str(value).replace(" ", _NO_BREAK)


def _columns(label: str, sent: str, window: str, margin: str) -> str:
    return f"  {label:<{_LABEL_WIDTH}}{sent:<10}{window:<16}{margin}".rstrip()


def _row(label: str, text: str) -> Iterable[str]:
    start = f"  {label:<{_LABEL_WIDTH}}"
    wrapped = textwrap.wrap(
        text,
        _WIDTH,
        initial_indent=start,
        subsequent_indent=" " * len(start),
        break_long_words=False,
        break_on_hyphens=False,
    )
    return (line.replace(_NO_BREAK, " ") for line in wrapped)
