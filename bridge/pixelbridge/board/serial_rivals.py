"""Other programs that hold a serial port, or are known to take one when it is plugged in."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from pixelbridge.board.files import read_system_file
from pixelbridge.board.finding import Finding, strip_warning
from pixelbridge.board.serial_ports import node_of, port_access
from pixelbridge.common.messages import joined, tr
from pixelbridge.config.model import StripConfig

_UDEV_FOLDERS = ("etc/udev/rules.d", "usr/lib/udev/rules.d", "lib/udev/rules.d")
# The USB ids of the CH340, CP210x and FT232, which some braille displays have too.
_BRLTTY_RULE = re.compile(r'^ENV\{PRODUCT}=="(1a86/7523|10c4/ea60|403/6001)/\*", *ENV', re.M)


def rival_findings(strip: StripConfig, root: Path) -> Iterator[Finding]:
    """Only root sees what the programs of other users have open."""
    device = str(strip.device)
    node, is_usb = node_of(device, root), bool(port_access(device).modules)
    if not os.access(node, os.F_OK):
        if is_usb and _has_brltty_rule(root):
            yield strip_warning(
                strip,
                "serial_brltty",
                tr(
                    "may have lost its port to brltty, which takes common USB serial adapters "
                    "for braille displays."
                ),
                tr("If nobody here uses one, run `sudo apt remove brltty`, then plug it in again."),
            )
        return
    programs = {path.parent: read_system_file(path) for path in root.glob("proc/[0-9]*/comm")}
    if node.name in read_system_file(root / "sys/class/tty/console/active").split():
        yield strip_warning(
            strip,
            "serial_console",
            tr(
                "is on {device}, which is also the system's console. Its text garbles the frames.",
                device=device,
            ),
            tr("Take that port's `console=` off the kernel's command line, then reboot."),
        )
    elif holders := [
        tr("{name} (process {pid})", name=name, pid=folder.name)
        for folder, name in sorted(programs.items())
        if _holds(folder, node) and not _is_bridge(folder)
    ]:
        problem = tr(
            "is on {device}, which is held open by {holders}.",
            device=device,
            holders=joined(", ", holders),
        )
        fix = tr("Stop that program, or set it to leave this port alone.")
        yield strip_warning(strip, "serial_in_use", problem, fix)
    if "ModemManager" in programs.values() and node.name.startswith(("ttyUSB", "ttyACM")):
        yield from _modem_manager(strip, _udev_properties(node, root))


def _modem_manager(strip: StripConfig, properties: dict[str, str]) -> Iterator[Finding]:
    if "1" in (properties.get("ID_MM_DEVICE_IGNORE"), properties.get("ID_MM_PORT_IGNORE")):
        return
    fix = tr("If this machine has no modem, run `sudo systemctl mask --now ModemManager`.")
    if (vendor := properties.get("ID_VENDOR_ID")) and (product := properties.get("ID_MODEL_ID")):
        rule = (
            f'ATTRS{{idVendor}}=="{vendor}", ATTRS{{idProduct}}=="{product}", '
            'ENV{ID_MM_DEVICE_IGNORE}="1"'
        )
        fix += tr(
            " Or put the line `{rule}` in /etc/udev/rules.d/79-leds.rules and replug it.", rule=rule
        )
    problem = tr(
        "may stay dark for a while after plugging in, as ModemManager tries new serial ports."
    )
    yield strip_warning(strip, "serial_modem_manager", problem, fix)


def _udev_properties(node: Path, root: Path) -> dict[str, str]:
    numbers = read_system_file(root / "sys/class/tty" / node.name / "dev")
    record = read_system_file(root / f"run/udev/data/c{numbers}")
    return dict(re.findall(r"^E:(\w+)=(.*)$", record, re.MULTILINE))


def _has_brltty_rule(root: Path) -> bool:
    # Of two files with one name, udev reads that of the folder which is first here.
    files = {
        path.name: path
        for folder in reversed(_UDEV_FOLDERS)
        for path in (root / folder).glob("*brltty*.rules")
    }
    return any(_BRLTTY_RULE.search(read_system_file(path)) for path in files.values())


def _holds(process: Path, node: Path) -> bool:
    with suppress(OSError):
        return any(link.readlink() == node for link in (process / "fd").iterdir())
    return False


def _is_bridge(process: Path) -> bool:
    words = read_system_file(process / "cmdline").split("\0")
    return any(Path(word).name == "pixelbridge" for word in words)
