"""What this bridge offers a new strip. No device is opened."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from pixelbridge.board import Board, Finding, hardware_findings
from pixelbridge.board.devices import has_device
from pixelbridge.board.finding import subject
from pixelbridge.board.serial_ports import usb_ports
from pixelbridge.board.software import package_findings
from pixelbridge.board.spi_bus import header_buses
from pixelbridge.chips.library import load_chips
from pixelbridge.chips.profile import ChipProfile
from pixelbridge.common.errors import ConfigError, RefusedError
from pixelbridge.common.messages import composed, tr
from pixelbridge.config.drivers import DRIVERS, NETWORK_DRIVERS, driver_misfit
from pixelbridge.config.model import Config, StripConfig
from pixelbridge.config.pins import HEADER_PINS, SPARE_PINS
from pixelbridge.setup.building import not_listed
from pixelbridge.setup.claims import claims, output_claims, pin_claim
from pixelbridge.values import quoted

Json = dict[str, Any]

_SAMPLE_CHIP = "ws2812b"


def options(config: Config, board: Board) -> Json:
    users = {thing: user for thing, _, user in claims(config, board)}
    try:
        chips = load_chips(config.chips_dir)
    except ConfigError as error:
        raise RefusedError("invalid_value", str(error)) from None
    return {
        "outputs": [_output(sample, config, board, users) for sample in _samples(config, board)],
        "relay_pins": [_pin(n) | {"used_by": users.get(pin_claim(n))} for n in _relay_pins(board)],
        "chips": list(map(_chip, chips.values())),
        "supplies": [
            {
                "id": supply.id,
                "max_current_ma": supply.max_current_ma,
                "relay": supply.relay is not None,
                "strips": [strip.id for strip in config.strips if strip.supply == supply.id],
            }
            for supply in config.supplies
        ],
    }


def check_listed(strip: StripConfig, config: Config, board: Board) -> None:
    if _route(strip) not in map(_route, _samples(config, board)):
        names = {
            "spi": tr("SPI bus {bus}", bus=strip.spi_bus),
            "gpio": tr("GPIO {pin}, as a data pin,", pin=strip.pin),
        }
        raise not_listed(
            names.get(strip.driver, tr("The device {name}", name=quoted(str(strip.device))))
        )
    if strip.relay and strip.relay.pin not in _relay_pins(board):
        raise not_listed(tr("GPIO {pin}, for a relay,", pin=strip.relay.pin))


def strip_findings(strip: StripConfig, config: Config, board: Board) -> list[Finding]:
    """The board's that bear on one strip of that config."""
    config = replace(config, audio=None)
    return [
        finding
        for finding in (*hardware_findings(config, board), *package_findings(config, board))
        if finding.strip == strip.id or (finding.strip is None and strip.driver == "spi")
    ]


def findings_as_json(findings: Iterable[Finding]) -> list[Json]:
    return [
        {"id": each.kind, "severity": each.severity, "message": each.message, "fix": each.fix}
        for each in findings
    ]


def _samples(config: Config, board: Board) -> Iterator[StripConfig]:
    """A short strip on each output."""
    sample = StripConfig("", "", load_chips()[_SAMPLE_CHIP], 1)
    for bus in header_buses(board):
        if board.generation is not None or has_device(board, f"/dev/spidev{bus}.0"):
            yield replace(sample, spi_bus=bus)
    # Before the Pi 5 that driver maps /dev/mem, which even root's sandbox may close.
    if board.generation == 5 or os.access(board.root / "dev/mem", os.W_OK):
        for pin in SPARE_PINS:
            on_pin = replace(sample, driver="gpio", pin=pin)
            found = strip_findings(on_pin, replace(config, strips=(on_pin,)), board)
            if all(finding.severity != "error" for finding in found):
                yield on_pin
    for port in usb_ports(board.root):
        yield replace(sample, driver="serial", device=Path(port))
    for driver in *NETWORK_DRIVERS, "virtual":
        yield replace(sample, driver=driver)


def _route(strip: StripConfig) -> Json:
    own: dict[str, Json] = {
        "spi": {"spi_bus": strip.spi_bus},
        "gpio": {"pin": strip.pin},
        "serial": {"device": str(strip.device)},
    }
    return {"driver": strip.driver, **own.get(strip.driver, {})}


def _output(sample: StripConfig, config: Config, board: Board, users: dict[str, str]) -> Json:
    keys, pins = _route(sample), {}
    if sample.driver == "spi" and board.generation is not None:
        data = header_buses(board)[sample.spi_bus].data
        pins = {"data": _pin(data), "clock": _pin(data + 1)}
    elif sample.pin is not None:
        pins = {"data": _pin(sample.pin)}
    user = next(filter(None, map(users.get, output_claims(sample, board))), None)
    beside = replace(config, strips=()) if user else config
    findings = [
        replace(each, message=composed(str.replace, each.message, subject(""), tr("This output")))
        for each in strip_findings(sample, beside.with_strip(sample), board)
    ]
    return {
        "id": keys.get("device") or "".join(map(str, keys.values())),
        "driver": sample.driver,
        "keys": keys,
        "needs": ["host"] * (sample.driver in NETWORK_DRIVERS),
        "pins": pins,
        "used_by": user,
        "findings": findings_as_json(findings),
    }


def _relay_pins(board: Board) -> tuple[int, ...]:
    return () if board.generation is None else SPARE_PINS


def _pin(gpio: int) -> Json:
    return {"gpio": gpio, "header": HEADER_PINS[gpio]}


def _chip(chip: ChipProfile) -> Json:
    return {
        "id": chip.id,
        "name": chip.name,
        "order": chip.order,
        "volts": chip.supply_v,
        "channels": chip.channels,
        "bits": chip.bits,
        "leds_per_pixel": chip.leds_per_pixel,
        "clocked": chip.is_clocked,
        "full_ma": round(chip.full_ma, 3),
        "idle_ma": chip.idle_ma,
        "drivers": [driver for driver in DRIVERS if not driver_misfit(driver, chip)],
    }
