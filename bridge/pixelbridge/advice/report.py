"""Everything that `check` says about a config, as data."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, is_dataclass, replace
from pathlib import Path
from typing import Any

from pixelbridge.advice import warnings
from pixelbridge.advice.power import Draw, StripPower, fed_by, strip_power, supply_draw
from pixelbridge.advice.wire import Wire, wire_of
from pixelbridge.board import Board
from pixelbridge.board.finding import setup_findings
from pixelbridge.chips.timing import Pulse
from pixelbridge.config.model import Config, StripConfig, SupplyConfig


@dataclass(frozen=True)
class StripReport:
    id: str
    timing: Wire
    power: StripPower
    warnings: list[str]
    notes: list[str]
    source: str = "config"  # or runtime


@dataclass(frozen=True)
class SupplyReport:
    id: str
    strips: list[str]
    draw: Draw | None
    warnings: list[str]


@dataclass(frozen=True)
class Report:
    settings: Config
    board: str | None
    strips: list[StripReport]
    supplies: list[SupplyReport]


def build_report(config: Config, board: Board) -> Report:
    strips = [strip_report(strip, config, board) for strip in config.strips]
    supplies = [supply_report(supply, config) for supply in config.supplies]
    doubts = (*config.warnings, *warnings.audio_warnings(config.audio))
    doubts += tuple(f"{each.message} {each.fix}" for each in setup_findings(config))
    return Report(replace(config, warnings=doubts), board.model, strips, supplies)


def plain(value: object) -> Any:
    """A value as JSON's types. A field that is kept out of `repr` is a secret, and is hidden."""
    if isinstance(value, Pulse):
        margin_ns = None if value.window == (None, None) else value.margin_ns
        return plain(vars(value) | {"margin_ns": margin_ns})
    if is_dataclass(value):
        return {
            field.name: plain(item) if field.repr or item is None else "(hidden)"
            for field in fields(value)
            if field.metadata.get("is_setting", True)
            for item in [getattr(value, field.name)]
        }
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, float):
        return int(value) if value.is_integer() else round(value, 6)
    return str(value) if isinstance(value, Path) else value


def strip_report(strip: StripConfig, config: Config, board: Board) -> StripReport:
    wire, power = wire_of(strip, board), strip_power(strip, config)
    found = [*warnings.timing_warnings(strip, wire, board), *warnings.power_warnings(strip, power)]
    notes = list(warnings.notes(strip, wire, power))
    return StripReport(strip.id, wire, power, found, notes, strip.source)


def supply_report(supply: SupplyConfig, config: Config) -> SupplyReport:
    strips, draw = fed_by(supply, config), supply_draw(supply, config)
    found = list(warnings.supply_warnings(strips, draw))
    return SupplyReport(supply.id, [strip.id for strip in strips], draw, found)
