"""Whether an SPI bus is on, now and after the next boot, and whether its device is free."""

import re
from collections.abc import Iterator

from pixelbridge.board.detection import Board
from pixelbridge.board.devices import (
    WITHOUT_PINS,
    has_device,
    permission_findings,
    sandbox_fix,
    spi_device,
)
from pixelbridge.board.finding import Finding, strip_error, strip_warning
from pixelbridge.common.messages import tr
from pixelbridge.config.model import StripConfig
from pixelbridge.config.pins import COMMON_SPI, SpiPins

_ON_0_TO_3 = SpiPins(2, (0, 1, 3))
_ON_4_TO_7 = SpiPins(6, (4, 5, 7))
_ON_12_TO_15 = SpiPins(14, (12, 13, 15))
_MORE_BUSES = {
    4: {3: _ON_0_TO_3, 4: _ON_4_TO_7, 5: _ON_12_TO_15, 6: COMMON_SPI[1]},
    5: {2: _ON_0_TO_3, 3: _ON_4_TO_7, 5: _ON_12_TO_15},
}
# Overlays that usually take chip select 0 of bus 0, with no parameter that says so.
_ON_SPI0_CS0 = re.compile(r"mcp2515-can0|enc28j60(?!-)|w5500|pitft|piscreen|tinylcd|rpi-display")


def header_buses(board: Board) -> dict[int, SpiPins]:
    return COMMON_SPI | _MORE_BUSES.get(board.generation or 0, {})


def bus_line(bus: int) -> str:
    """The line of config.txt that enables a bus. A Pi 5 maps the overlay to its own version."""
    return f"dtoverlay=spi{bus}-1cs" if bus else "dtparam=spi=on"


def is_bus_enabled(bus: int, board: Board) -> bool:
    """By config.txt, whatever is running."""
    firmware = board.firmware
    has_overlay = any(re.fullmatch(rf"spi{bus}-[123]cs(-pi5)?", name) for name in firmware.overlays)
    return has_overlay or (bus == 0 and firmware.params.get("spi", False))


def needs_bus_line(bus: int, board: Board) -> bool:
    """A device that is there now may come from `dtparam` or `dtoverlay`, which a reboot undoes."""
    if is_bus_enabled(bus, board):
        return False
    # Bus 0's line does no harm twice. Another bus's overlay would clash with one that has its pins.
    if bus == 0 or not has_device(board, f"/dev/spidev{bus}.0"):
        return True
    if any(f"spi{bus}" in line for line in board.firmware.overlay_lines):
        return False
    by_hand = (board.root / "sys/kernel/config/device-tree/overlays").glob(f"*spi{bus}*")
    return any(by_hand) or not has_device(board, "/proc/device-tree/hat")


def bus_findings(strip: StripConfig, board: Board) -> Iterator[Finding]:
    device, bus, firmware = spi_device(strip), strip.spi_bus, board.firmware
    buses, line = header_buses(board), bus_line(bus)
    is_hidden = has_device(board, f"/sys/class/spidev/spidev{bus}.0")
    if has_device(board, device):
        yield from permission_findings(strip, board, device, "spi")
        if firmware.found and bus in buses and needs_bus_line(bus, board):
            problem = tr(
                "has {device} now, but {path} does not enable it at boot.",
                device=device,
                path=firmware.path(),
            )
            yield strip_warning(strip, "spi_off", problem, firmware.how_to_add(line))
    elif is_hidden and (fix := sandbox_fix(board)):
        yield strip_error(
            strip, "spidev_permission", tr("needs {device}, which is hidden.", device=device), fix
        )
    elif board.generation is None:
        yield strip_error(
            strip,
            "spi_off",
            tr(
                "needs {device}, which this machine lacks. It is not a Raspberry Pi.", device=device
            ),
            WITHOUT_PINS,
        )
    elif bus not in buses:
        choices = ", ".join(f"`spi_bus: {n}` (GPIO {pins.data})" for n, pins in buses.items())
        problem = tr("is on SPI bus {bus}, which is not on this Pi's header.", bus=bus)
        yield strip_error(
            strip, "spi_no_bus", problem, tr("Use one of {choices}.", choices=choices)
        )
    elif not is_hidden and _is_taken(bus, board):
        yield _taken(strip, board)
    else:
        fix = tr(
            "`{line}` is in {path}, so reboot. In a container, add `--device {device}`.",
            line=line,
            path=firmware.path(),
            device=device,
        )
        problem = tr("needs {device}, but SPI bus {bus} is not enabled.", device=device, bus=bus)
        is_set = is_bus_enabled(bus, board)
        yield strip_error(strip, "spi_off", problem, fix if is_set else firmware.how_to_add(line))


def _is_taken(bus: int, board: Board) -> bool:
    """Whether the bus is on, with another driver's device on chip select 0."""
    chip = board.root / f"sys/bus/spi/devices/spi{bus}.0"
    if (chip / "driver").exists():
        return (chip / "driver").resolve().name != "spidev"
    folders = board.root / "dev", board.root / "sys/class/spidev"
    has_others = any(any(folder.glob(f"spidev{bus}.[1-9]")) for folder in folders)
    return has_others or (chip.exists() and _likely_taker(bus, board) is not None)


def _likely_taker(bus: int, board: Board) -> str | None:
    for line in board.firmware.overlay_lines:
        if re.search(rf"[,:]spi{bus}-0\b", line) or (bus == 0 and _ON_SPI0_CS0.match(line)):
            return f"`dtoverlay={re.split('[,:]', line)[0]}`"
    return None


def _taken(strip: StripConfig, board: Board) -> Finding:
    taker = _likely_taker(strip.spi_bus, board) or tr("a HAT, or a `dtoverlay` line")
    other = "" if strip.chip.is_clocked else tr(" or to `driver: gpio`")
    return strip_error(
        strip,
        "spi_taken",
        tr(
            "needs {spi_device}, but another device has chip select 0 of that bus. The likely "
            "cause is {taker} in {path}.",
            spi_device=spi_device(strip),
            taker=taker,
            path=board.firmware.path(),
        ),
        tr(
            "A strip cannot share a bus. Remove that device and reboot, or move the strip to "
            "another `spi_bus`{other}.",
            other=other,
        ),
    )
