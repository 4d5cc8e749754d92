"""Everything about the board that stands between a config and its strips or its sound."""

from collections.abc import Iterator, Sequence

from pixelbridge.board.detection import Board
from pixelbridge.board.devices import permission_findings, relays_of, uses_pins
from pixelbridge.board.finding import Finding, strip_error
from pixelbridge.board.gpio import gpio_findings
from pixelbridge.board.serial import serial_findings
from pixelbridge.board.spi import spi_findings
from pixelbridge.board.spi_bus import header_buses
from pixelbridge.common.messages import tr
from pixelbridge.config.model import Config, StripConfig
from pixelbridge.config.segments import strip_label


def hardware_findings(config: Config, board: Board) -> list[Finding]:
    wired = [strip for strip in config.strips if uses_pins(strip)]
    findings = [
        *spi_findings([strip for strip in wired if strip.driver == "spi"], board),
        *gpio_findings([strip for strip in wired if strip.driver == "gpio"], board, config.path),
    ]
    for strip in config.strips:
        if strip.driver == "serial":
            findings += serial_findings(strip, board)
    if board.generation is not None:
        findings += _pin_clashes(wired, config, board)
        findings += _relay_access(wired, config, board)
    if config.audio:
        from pixelbridge.board.audio import audio_findings

        findings += audio_findings(config.audio, board)
    return findings


def _pin_clashes(wired: Sequence[StripConfig], config: Config, board: Board) -> Iterator[Finding]:
    """Clashes that the config alone cannot show, as the higher buses move from model to model."""
    users = {relay.pin: tr("a relay") for strip in wired for relay in relays_of(strip, config)}
    users |= {strip.pin: strip_label(strip.id) for strip in wired if strip.pin is not None}
    for strip in wired:
        bus = header_buses(board).get(strip.spi_bus)
        if strip.driver != "spi" or bus is None:
            continue
        pins = (bus.data, *bus.others)
        if taken := [pin for pin in pins if pin in users]:
            yield strip_error(
                strip,
                "pin_clash",
                tr(
                    "is on SPI bus {spi_bus}, which takes GPIO {pin} on this Pi. So does {user}.",
                    spi_bus=strip.spi_bus,
                    pin=taken[0],
                    user=users[taken[0]],
                ),
                tr("Move one of them to another pin or bus."),
            )
        users |= dict.fromkeys(pins, strip_label(strip.id))


def _relay_access(wired: Sequence[StripConfig], config: Config, board: Board) -> Iterator[Finding]:
    chips = sorted((board.root / "dev").glob("gpiochip*"))
    for strip in wired:
        if chips and relays_of(strip, config):
            yield from permission_findings(strip, board, f"/dev/{chips[0].name}", "gpio")
