"""What `driver: serial` needs of the machine. The port is not opened."""

import os
from collections.abc import Iterator

from pixelbridge.board.detection import Board
from pixelbridge.board.devices import sandbox_fix
from pixelbridge.board.files import group_names
from pixelbridge.board.finding import Finding, strip_error
from pixelbridge.board.serial_ports import BY_ID, node_of, port_access, serial_group, usb_ports
from pixelbridge.common.messages import tr
from pixelbridge.config.model import StripConfig
from pixelbridge.system.units import InstalledUnit, own_unit, words_of


def serial_findings(strip: StripConfig, board: Board) -> Iterator[Finding]:
    device = str(strip.device)
    node = node_of(device, board.root)
    if os.access(node, os.R_OK | os.W_OK):
        return
    unit = own_unit(board.root)
    if unit and not allows_port(unit, device, board) and (fix := sandbox_fix(board)):
        yield strip_error(
            strip, "serial_permission", tr("may not open {device}.", device=device), fix
        )
        return
    try:
        is_open_to_group = node.stat().st_mode & 0o060 == 0o060
    except PermissionError:
        is_open_to_group = False
    except OSError:
        problem = tr("needs {device}, which is not there.", device=device)
        yield strip_error(strip, "serial_missing", problem, _missing_fix(board))
        return
    group = serial_group(board.root)
    if is_open_to_group and not unit:
        fix = tr("Run `sudo usermod -aG {group} $USER`, then log in again.", group=group)
    else:
        rule = f'KERNEL=="{node.name.rstrip("0123456789")}[0-9]*", GROUP="{group}", MODE="0660"'
        fix = tr(
            "Put the line `{rule}` in /etc/udev/rules.d/99-serial.rules, then reboot.", rule=rule
        )
    problem = tr("needs {device}, which this user may not open.", device=device)
    yield strip_error(strip, "serial_permission", problem, fix)


def allows_port(unit: InstalledUnit, device: str, board: Board) -> bool:
    """Whether a unit has the devices and the group that a port needs."""
    group = serial_group(board.root)
    has_group = group in words_of(unit.text, "SupplementaryGroups")
    has_devices = set(port_access(device).devices) <= set(words_of(unit.text, "DeviceAllow"))
    return has_devices and (has_group or group not in group_names(board.root))


def _missing_fix(board: Board) -> str:
    if ports := usb_ports(board.root):
        return tr(
            "Plug it in, or set `device` to the right one of these: {ports}. A name under "
            "{folder} stays the same after replugging.",
            ports=", ".join(ports),
            folder=BY_ID,
        )
    return tr(
        "No USB serial port is plugged in. Plug it in, with a cable that carries data, and "
        "set `device` to its name under {folder}. In a container, pass it in with `--device`.",
        folder=BY_ID,
    )
