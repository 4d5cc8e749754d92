"""The boot settings that a config needs, and that the boot files lack."""

from collections.abc import Iterator
from dataclasses import dataclass

from pixelbridge.board.booted import has_recorded_edit
from pixelbridge.board.clock import steadying_lines
from pixelbridge.board.detection import Board
from pixelbridge.board.devices import has_device, uses_pins
from pixelbridge.board.finding import Finding
from pixelbridge.board.gpio import awaits_audio_off, clashes_with_onboard_audio
from pixelbridge.board.hardware import hardware_findings
from pixelbridge.board.spi_buffer import buffer_at_next_boot
from pixelbridge.board.spi_bus import bus_line, header_buses, needs_bus_line
from pixelbridge.chips.timing import (
    MAX_DMA_BYTES,
    STEADY_SOURCE_HZ,
    spi_buffer_setting,
    spi_transfer_bytes,
)
from pixelbridge.config.model import Config

# The kinds of finding that boot settings mend.
BOOT_KINDS = ("spi_off", "spi_buffer", "core_clock")


@dataclass(frozen=True)
class BootNeeds:
    config_lines: tuple[str, ...] = ()
    kernel_setting: str | None = None

    def __bool__(self) -> bool:
        return bool(self.config_lines or self.kernel_setting)


def has_boot_settings(config: Config, board: Board) -> bool:
    """Whether any strip depends on a Pi's boot files."""
    is_wired = _awaits_strip(config) or any(map(uses_pins, config.strips))
    return board.generation is not None and is_wired


def boot_needs(config: Config, board: Board) -> BootNeeds:
    if board.generation is None:
        return BootNeeds()
    strips = [s for s in config.strips if s.driver == "spi" and s.spi_bus in header_buses(board)]
    lines = [bus_line(strip.spi_bus) for strip in strips if needs_bus_line(strip.spi_bus, board)]
    if _awaits_strip(config) and needs_bus_line(0, board):
        lines.append(bus_line(0))
    if _awaits_strip(config) or not all(strip.chip.is_clocked for strip in strips):
        lines += steadying_lines(board)
    if any(clashes_with_onboard_audio(strip, board) for strip in config.strips):
        lines.append("dtparam=audio=off")
    # A frame's size depends a little on the clock, which these lines may change.
    clocks_hz = board.spi_source_hz, STEADY_SOURCE_HZ[board.generation]
    sizes = [spi_transfer_bytes(s.chip, s.pixels, hz) for s in strips for hz in clocks_hz]
    if config.allow_setup and (strips or not config.strips):  # a request may set any length
        sizes.append(MAX_DMA_BYTES)
    fits = max(sizes, default=0) <= buffer_at_next_boot(board).size_bytes
    return BootNeeds(tuple(lines), None if fits else spi_buffer_setting(max(sizes)))


def awaits_reboot(config: Config, board: Board) -> bool:
    """Whether the boot files are right, and the running system is not yet."""
    if (
        not has_boot_settings(config, board)
        or not board.firmware.found
        or boot_needs(config, board)
    ):
        return False
    if has_recorded_edit(board.root) or any(awaits_audio_off(s, board) for s in config.strips):
        return True
    if _awaits_strip(config):
        return not has_device(board, "/dev/spidev0.0")
    return any(finding.kind in BOOT_KINDS for finding in hardware_findings(config, board))


def readiness_findings(config: Config, board: Board) -> Iterator[Finding]:
    """What would stand in the way of a first strip on GPIO 10."""
    if not (_awaits_strip(config) and board.firmware.found):
        return
    problem = "This Pi is not ready for a strip on GPIO 10."
    if needs := boot_needs(config, board):
        lacking = "`, `".join(filter(None, (*needs.config_lines, needs.kernel_setting)))
        yield Finding("spi_off", "warning", problem, f"Its boot settings need `{lacking}`.")
    elif awaits_reboot(config, board):
        yield Finding("spi_off", "warning", problem, "The boot settings are right, so reboot.")


def _awaits_strip(config: Config) -> bool:
    return config.allow_setup and not config.strips
