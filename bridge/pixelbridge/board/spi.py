"""What `driver: spi` needs of the board."""

import re
from collections.abc import Iterator, Sequence

from pixelbridge.board.clock import clock_findings
from pixelbridge.board.detection import Board
from pixelbridge.board.devices import has_device, permission_findings, sandbox_fix, spi_device
from pixelbridge.board.files import read_system_file
from pixelbridge.board.finding import Finding, strip_error, strip_warning
from pixelbridge.chips.timing import MAX_DMA_BYTES, spi_buffer_setting, spi_frame_bytes
from pixelbridge.config.model import StripConfig
from pixelbridge.config.pins import COMMON_SPI, SpiPins

_DEFAULT_BUFFER_BYTES = 4096
_ON_0_TO_3 = SpiPins(2, (0, 1, 3))
_ON_4_TO_7 = SpiPins(6, (4, 5, 7))
_ON_12_TO_15 = SpiPins(14, (12, 13, 15))
_MORE_BUSES = {
    4: {3: _ON_0_TO_3, 4: _ON_4_TO_7, 5: _ON_12_TO_15, 6: COMMON_SPI[1]},
    5: {2: _ON_0_TO_3, 3: _ON_4_TO_7, 5: _ON_12_TO_15},
}


def header_buses(board: Board) -> dict[int, SpiPins]:
    return COMMON_SPI | _MORE_BUSES.get(board.generation or 0, {})


def spi_findings(strips: Sequence[StripConfig], board: Board) -> Iterator[Finding]:
    sizes = [spi_frame_bytes(strip.chip, strip.pixels, board.spi_source_hz) for strip in strips]
    for strip, frame_bytes in zip(strips, sizes, strict=True):
        yield from _bus(strip, board)
        has_limit = board.generation not in (None, 5)
        if has_limit and frame_bytes > MAX_DMA_BYTES:
            yield strip_error(
                strip,
                "spi_too_long",
                f"needs {frame_bytes} bytes a frame, and this Pi sends {MAX_DMA_BYTES} at most.",
                "Split it between two outputs. One segment can span both.",
            )
        elif board.generation is not None or has_device(board, spi_device(strip)):
            yield from _buffer(strip, board, frame_bytes, max(sizes))
        if has_limit and strip.spi_bus != 0 and strip.spi_bus in header_buses(board):
            yield strip_warning(
                strip,
                "spi_no_dma",
                f"is on SPI bus {strip.spi_bus}, which has no DMA on this Pi: a busy moment can "
                "break a frame.",
                "Use `spi_bus: 0`, the only one with DMA. For a second strip, use `driver: gpio`, "
                "or chain the two and use segments.",
            )
    yield from clock_findings(strips, board)


def bus_line(bus: int) -> str:
    """The line of config.txt that enables a bus. A Pi 5 maps the overlay to its own version."""
    return f"dtoverlay=spi{bus}-1cs" if bus else "dtparam=spi=on"


def is_bus_enabled(bus: int, board: Board) -> bool:
    """By config.txt, whatever is running."""
    firmware = board.firmware
    has_overlay = any(re.fullmatch(rf"spi{bus}-[123]cs(-pi5)?", name) for name in firmware.overlays)
    return has_overlay or (bus == 0 and firmware.params.get("spi", False))


def buffer_at_next_boot(board: Board) -> tuple[int, bool]:
    """The bytes that the kernel's SPI buffer will hold, and whether a setting says so."""
    firmware = board.firmware
    text = read_system_file(board.root / firmware.folder.lstrip("/") / firmware.cmdline)
    # The kernel is given the first line alone.
    asked = re.findall(r"(?<!\S)spidev\.bufsiz=(\d{1,10})", text.partition("\n")[0])
    return int(asked[-1]) if asked else _DEFAULT_BUFFER_BYTES, bool(asked)


def _bus(strip: StripConfig, board: Board) -> Iterator[Finding]:
    device, bus = spi_device(strip), strip.spi_bus
    if has_device(board, device):
        yield from permission_findings(strip, board, device, "spi")
    elif has_device(board, f"/sys/class/spidev/spidev{bus}.0") and (fix := sandbox_fix(board)):
        yield strip_error(strip, "spidev_permission", f"needs {device}, which is hidden.", fix)
    elif board.generation is None:
        yield strip_error(
            strip,
            "spi_off",
            f"needs {device}, which this machine lacks. It is not a Raspberry Pi.",
            "To try Pixelbridge here, set `driver: virtual`. On a Pi, add `dtparam=spi=on` to "
            "/boot/firmware/config.txt.",
        )
    elif bus not in (buses := header_buses(board)):
        choices = ", ".join(f"`spi_bus: {n}` (GPIO {pins.data})" for n, pins in buses.items())
        problem = f"is on SPI bus {bus}, which is not on this Pi's header."
        yield strip_error(strip, "spi_no_bus", problem, f"Use one of {choices}.")
    else:
        firmware, line = board.firmware, bus_line(bus)
        fix = (
            f"`{line}` is in {firmware.folder}/config.txt, so reboot. "
            f"In a container, add `--device {device}`."
        )
        problem = f"needs {device}, but SPI bus {bus} is not enabled."
        is_set = is_bus_enabled(bus, board)
        yield strip_error(strip, "spi_off", problem, fix if is_set else firmware.how_to_add(line))


def _buffer(
    strip: StripConfig, board: Board, frame_bytes: int, largest_bytes: int
) -> Iterator[Finding]:
    running = read_system_file(board.root / "sys/module/spidev/parameters/bufsiz")
    cmdline = f"{board.firmware.folder}/{board.firmware.cmdline}"
    at_next_boot, asked = buffer_at_next_boot(board)
    buffer_bytes = int(running) if running.isdecimal() else at_next_boot
    if frame_bytes <= buffer_bytes:
        return
    setting = f"`{spi_buffer_setting(largest_bytes)}`"
    if at_next_boot >= frame_bytes:
        fix = f"`spidev.bufsiz={at_next_boot}` is in {cmdline}, so reboot."
    elif asked:
        fix = f"In {cmdline}, change `spidev.bufsiz={at_next_boot}` to {setting}, then reboot."
    else:
        fix = f"Add a space and {setting} to the end of the first line of {cmdline}, then reboot."
    yield strip_error(
        strip,
        "spi_buffer",
        f"needs {frame_bytes} bytes in one transfer, but the kernel's SPI buffer holds "
        f"{buffer_bytes}.",
        fix,
    )
