"""Builds run-time strips with the config's own checks, and fits them in among the config's."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict, replace

import voluptuous as vol

from pixelbridge.board import Board
from pixelbridge.board.spi_bus import header_buses
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_STRIPS, RUNTIME_SUPPLY_SHARE
from pixelbridge.common.messages import composed, tr
from pixelbridge.config.conflicts import check_budgets, check_gains, check_wiring
from pixelbridge.config.context import Conflict, Context
from pixelbridge.config.document import Document
from pixelbridge.config.driver_checks import check_drivers
from pixelbridge.config.model import INHERITED_SETTINGS, Config, StripConfig
from pixelbridge.config.pins import SPARE_PINS
from pixelbridge.config.runtime_keys import StripKeys, as_json, is_usb_port, sent_strip, stored_keys
from pixelbridge.config.strips import build_strips
from pixelbridge.setup.claims import as_written, check_claims, check_controller
from pixelbridge.values import Values, explained, quoted
from pixelbridge.values.kinds import TooManyProblemsError

_WHOLE_STRIP = sent_strip("id", "chip", "pixels")
# The figures that bear neither on a chip's current nor on how it reads a frame.
_HARMLESS_FIGURES = {
    *("name", "order", "supply_v", "min_supply_v", "logic_high_v", "leds_per_pixel"),
    *("wavelength_nm", "intensity_mcd", "white_kelvin", "white_mcd", "cold_kelvin", "cold_mcd"),
}


def build_strip(keys: StripKeys, config: Config, board: Board) -> tuple[StripConfig, list[str]]:
    """The strip and any warnings, or a refusal. It replaces the run-time strip with its id."""
    given = _WHOLE_STRIP(as_json(keys))
    others = without_strip(config, given["id"])
    if given["id"] in config.written_lights:
        raise RefusedError(
            "already_exists", tr("The config has a light {name}.", name=quoted(given["id"]))
        )
    if len(others.strips) >= MAX_STRIPS:
        message = tr("A bridge has at most {most} strips. Delete some.", most=MAX_STRIPS)
        raise RefusedError("limit_reached", message)
    _check_names_no_other_device(given, board)
    context = Context(config.path, Document())
    context.bridge_id, top = config.id, _top(given, config)
    with suppress(TooManyProblemsError):
        built = build_strips(top, context)
    _raise_first(context)
    strip = replace(built[0][1], is_runtime=True, keys=stored_keys(given))
    check_claims(others.with_strip(strip), board, strip.id)
    with suppress(TooManyProblemsError):
        check_wiring(top, context)
        check_drivers(built, context)
        check_budgets(top, [*((Values(), each) for each in others.strips), *built], context)
        check_gains(top, built, context)
    _raise_first(context)
    check_controller(strip, others, as_written)
    _check_supply(strip, others)
    return strip, [composed(lambda text: text.partition(": ")[2], it) for it in context.warnings]


def fit_strips(config: Config, stored: Mapping[str, StripKeys], board: Board) -> Config:
    """The config with exactly these run-time strips. One that does not fit is set aside.

    Those that the config has already, with the same keys, keep their outputs.
    """
    kept = [s for s in config.strips if not s.is_runtime or s.keys == stored.get(s.id)]
    config, set_aside = replace(config, strips=tuple(kept)), {}
    running = {strip.id for strip in kept if strip.is_runtime}
    for strip_id in (each for each in stored if each not in running):
        try:
            config = config.with_strip(build_strip(stored[strip_id], config, board)[0])
        except RefusedError as error:
            set_aside[strip_id] = str(error)
        except vol.Invalid as error:
            set_aside[strip_id] = explained(error)
    order = list(stored)
    strips = sorted(config.strips, key=lambda s: order.index(s.id) if s.is_runtime else -1)
    return replace(config, strips=tuple(strips), strips_set_aside=set_aside)


def without_strip(config: Config, strip_id: str) -> Config:
    """One that is written in the config stays."""
    kept = (strip for strip in config.strips if not (strip.is_runtime and strip.id == strip_id))
    return replace(config, strips=tuple(kept))


def not_listed(what: str) -> RefusedError:
    message = tr(
        "{what} is not one that this bridge lists. `setup/options` gives those.", what=what
    )
    return RefusedError("not_listed", message)


def _check_names_no_other_device(given: Values, board: Board) -> None:
    """By name alone, as a device that is away for now may come back."""
    driver = given.get("driver", StripConfig.driver)
    if "device" in given and not is_usb_port(given["device"]):
        raise not_listed(tr("The device {name}", name=quoted(given["device"])))
    if driver == "spi" and given.get("spi_bus", 0) not in header_buses(board):
        raise not_listed(tr("SPI bus {bus}", bus=given["spi_bus"]))
    data_pin = given.get("pin") if driver == "gpio" else None
    for pin in data_pin, given.get("relay", {}).get("pin"):
        if pin is not None and pin not in SPARE_PINS:
            raise not_listed(f"GPIO {pin}")


def _top(given: Values, config: Config) -> Values:
    """The top of a config file that has this strip, and what a strip may refer to."""
    defaults = {key: getattr(config.light_defaults, key) for key in INHERITED_SETTINGS}
    top = Values(defaults, strips=(given,), supplies=())
    for number, supply in enumerate(config.supplies):
        keys = Values({k: v for k, v in asdict(supply).items() if k != "relay" and v is not None})
        keys.path = ("supplies", number)
        top["supplies"] += (keys,)
    if config.chips_dir:
        top["chips_dir"] = str(config.chips_dir)
    return top


def _raise_first(context: Context) -> None:
    for problem in context.problems:
        if isinstance(problem, Conflict):
            raise RefusedError("invalid_value", problem.msg + "." * (problem.msg[-1] != "."))
        raise problem
    for message in context.file_problems:
        raise RefusedError("invalid_value", message)


def _check_supply(strip: StripConfig, others: Config) -> None:
    """A supply's limit is the config's, so a strip on it must be what its profile says."""
    supply = next((each for each in others.supplies if each.id == strip.supply), None)
    if supply is None or supply.max_current_ma is None:
        return
    unsafe = [
        f"overrides.{k}" for k in strip.keys.get("overrides", ()) if k not in _HARMLESS_FIGURES
    ]
    for key in unsafe + ["allow_unsteady_clock"] * strip.allow_unsteady_clock:
        raise RefusedError(
            "read_only",
            tr(
                'With {key}, the strip could draw past the limit of the supply "{supply}". Leave '
                "it out, or write the strip in the config file.",
                key=key,
                supply=supply.id,
            ),
        )
    fed = [each for each in (*others.strips, strip) if each.supply == supply.id]
    idle_ma = sum(each.pixels * each.chip.idle_ma for each in fed if each.is_runtime)
    most_ma = supply.max_current_ma * RUNTIME_SUPPLY_SHARE
    if idle_ma >= most_ma and not all(each.is_runtime for each in fed):
        raise RefusedError(
            "limit_reached",
            tr(
                'The supply "{supply}" feeds strips of the config file, from which others may '
                "take {most_ma:g} mA. These would draw {idle_ma:g} mA while dark. Use another "
                "supply, or write the strip in the config file.",
                supply=supply.id,
                most_ma=most_ma,
                idle_ma=idle_ma,
            ),
        )
