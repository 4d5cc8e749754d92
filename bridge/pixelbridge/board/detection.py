"""Which Raspberry Pi this is, and how fast its core clock runs."""

import re
from dataclasses import dataclass, field, replace
from pathlib import Path

from pixelbridge.board.booted import booted_settings
from pixelbridge.board.files import read_system_file
from pixelbridge.board.firmware import Firmware, model_filters, read_firmware

_GENERATIONS = {"pi5": 5, "pi4": 4, "pi3": 3, "pi02": 3, "pi2": 2, "pi1": 1, "pi0": 0}
_PI5_SPI_HZ = 200_000_000


@dataclass(frozen=True)
class Board:
    root: Path = Path("/")
    model: str | None = None
    generation: int | None = None  # of its processor, so a Zero 2 is 3; None off a Pi
    spi_source_hz: int = 500_000_000
    firmware: Firmware = field(default_factory=Firmware, compare=False, repr=False)
    # The clock settings in force on a Pi 0 to 4, if they are known. `firmware` has the next boot's.
    booted: Firmware | None = field(default=None, compare=False, repr=False)


def detect(root: Path = Path("/")) -> Board:
    model = _model(root)
    filters = model_filters(model or "")
    generation = next((number for name, number in _GENERATIONS.items() if name in filters), None)
    if model is None or generation is None:
        return Board(root, model, firmware=Firmware(root=root))
    firmware = read_firmware(root, model)
    if generation == 5:
        return Board(root, model, generation, _PI5_SPI_HZ, firmware)
    settings = booted_settings(root)
    booted = replace(firmware, settings=settings) if settings else None
    _, busy_mhz = core_clock_mhz(model, generation, booted or firmware)
    return Board(root, model, generation, busy_mhz * 1_000_000, firmware, booted)


def _model(root: Path) -> str | None:
    # A container hides the device tree, but not cpuinfo.
    for name in "proc/device-tree/model", "sys/firmware/devicetree/base/model", "proc/cpuinfo":
        if match := re.search(r"Raspberry Pi [^\n\0]*", read_system_file(root / name)):
            return match[0].strip()
    return None


def core_clock_mhz(model: str, generation: int, firmware: Firmware) -> tuple[int, int]:
    """The core clock of a Pi 0 to 4, which drives SPI: when idle, and when busy."""
    usual = {1: 250, 2: 250, 4: 500}.get(generation, 400)
    if generation == 4 and firmware.number("hdmi_enable_4kp60"):
        usual = 550
    busy = firmware.number("core_freq") or firmware.number("gpu_freq") or usual
    if firmware.number("force_turbo"):
        return busy, busy
    if generation < 4 and _console_is_mini_uart(model, firmware):
        return 250, 250
    idle = firmware.number("core_freq_min") or firmware.number("gpu_freq_min")
    return min(idle or (200 if generation == 4 else 250), busy), busy


def _console_is_mini_uart(model: str, firmware: Firmware) -> bool:
    """That port's baud rate follows the core clock, so the firmware then holds it still."""
    has_bluetooth = re.search(r"Pi 3|Zero (W|2)", model)
    swapped = any(name.endswith(("disable-bt", "miniuart-bt")) for name in firmware.overlays)
    return bool(firmware.number("enable_uart") and has_bluetooth and not swapped)
