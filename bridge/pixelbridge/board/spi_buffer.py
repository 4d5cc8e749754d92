"""The kernel's SPI buffer, which has to hold a whole frame."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from pixelbridge.board.detection import Board
from pixelbridge.board.files import read_system_file
from pixelbridge.board.finding import Finding, strip_error, strip_warning
from pixelbridge.chips.timing import spi_buffer_setting
from pixelbridge.common.messages import tr
from pixelbridge.config.model import StripConfig

_DEFAULT_BYTES = 4096
# Of two files with one name, modprobe reads that of the folder which is last here.
_MODPROBE_FOLDERS = ("lib", "usr/lib", "usr/local/lib", "etc")


class Buffer(NamedTuple):
    size_bytes: int
    set_in: Path | None = None


def buffer_at_next_boot(board: Board) -> Buffer:
    cmdline = board.firmware.path(board.firmware.cmdline)
    # The kernel is given the first line alone, and that counts for more than modprobe's files.
    first_line = read_system_file(cmdline).partition("\n")[0]
    if asked := re.findall(r"(?<!\S)spidev\.bufsiz=(\d{1,10})", first_line):
        return Buffer(int(asked[-1]), cmdline)
    return _module_option(board.root) or Buffer(_DEFAULT_BYTES)


def buffer_findings(
    strip: StripConfig, board: Board, frame_bytes: int, largest_bytes: int
) -> Iterator[Finding]:
    running = read_system_file(board.root / "sys/module/spidev/parameters/bufsiz")
    cmdline = board.firmware.path(board.firmware.cmdline)
    next_bytes, set_in = buffer_at_next_boot(board)
    buffer_bytes = int(running) if running.isdecimal() else next_bytes
    setting = f"`{spi_buffer_setting(largest_bytes)}`"
    if next_bytes >= frame_bytes and set_in:
        fix = tr(
            "A size of {next_bytes} is in {set_in}, so reboot.",
            next_bytes=next_bytes,
            set_in=set_in,
        )
    elif next_bytes >= frame_bytes:
        fix = tr(
            "A size of {next_bytes} is in force at the next boot, so reboot.", next_bytes=next_bytes
        )
    elif board.generation is None:
        fix = tr("Add {setting} to the kernel's command line, then reboot.", setting=setting)
    elif set_in == cmdline:
        fix = tr(
            "In {cmdline}, change `spidev.bufsiz={next_bytes}` to {setting}, then reboot.",
            cmdline=cmdline,
            next_bytes=next_bytes,
            setting=setting,
        )
    else:
        fix = tr(
            "Add a space and {setting} to the end of the first line of {cmdline}, then reboot.",
            setting=setting,
            cmdline=cmdline,
        )
    if frame_bytes > buffer_bytes:
        problem = tr(
            "needs {frame_bytes} bytes in one transfer, but the kernel's SPI buffer holds "
            "{buffer_bytes}.",
            frame_bytes=frame_bytes,
            buffer_bytes=buffer_bytes,
        )
        yield strip_error(strip, "spi_buffer", problem, fix)
    elif frame_bytes > next_bytes and board.firmware.found:
        later = tr(
            "needs {frame_bytes} bytes in one transfer, but the kernel's SPI buffer will "
            "hold {next_bytes} after a reboot.",
            frame_bytes=frame_bytes,
            next_bytes=next_bytes,
        )
        yield strip_warning(strip, "spi_buffer", later, fix)


def _module_option(root: Path) -> Buffer | None:
    release = read_system_file(root / "proc/sys/kernel/osrelease")
    if "/spidev.ko" in read_system_file(root / "lib/modules" / release / "modules.builtin"):
        return None  # modprobe never loads it
    files = {
        path.name: path
        for folder in _MODPROBE_FOLDERS
        for path in (root / folder / "modprobe.d").glob("*.conf")
    }
    option = r"^[ \t]*options[ \t]+spidev[ \t](?:[^#\n]*[ \t])?bufsiz=(\d{1,10})"
    for _, path in sorted(files.items(), reverse=True):
        if asked := re.findall(option, read_system_file(path).replace("\\\n", ""), re.MULTILINE):
            return Buffer(int(asked[-1]), path)
    return None
