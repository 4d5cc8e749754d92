"""The serial ports of a machine, and what a systemd unit must allow for one."""

import os
import re
from pathlib import Path
from typing import NamedTuple

from pixelbridge.board.files import group_names

BY_ID = "/dev/serial/by-id"

# The two classes of USB port, as /proc/devices names them, and the module that registers each.
_USB_MODULES = {"ttyUSB": "usbserial", "ttyACM": "cdc_acm"}
_BUILT_IN = re.compile(r"/dev/(tty[A-Za-z]+|serial)\d+")


class PortAccess(NamedTuple):
    devices: tuple[str, ...]  # for `DeviceAllow`
    modules: tuple[str, ...]


USB_ACCESS = PortAccess(tuple(f"char-{name}" for name in _USB_MODULES), (*_USB_MODULES.values(),))


def usb_ports(root: Path) -> list[str]:
    """Each one that is plugged in, by the name that outlasts replugging if it has one."""
    links = sorted((root / BY_ID[1:]).glob("*"))
    linked = {os.path.realpath(link) for link in links}
    nodes = (node for name in _USB_MODULES for node in sorted((root / "dev").glob(f"{name}[0-9]*")))
    unlinked = [node for node in nodes if os.path.realpath(node) not in linked]
    return [f"/{path.relative_to(root)}" for path in (*links, *unlinked)]


def node_of(device: str, root: Path) -> Path:
    """The device file itself, where `device` is a link."""
    return Path(os.path.realpath(root / device.lstrip("/")))


def lasting_name(device: str, root: Path) -> str | None:
    """The name under /dev/serial/by-id, for a port that is named by its number."""
    if not re.fullmatch(r"/dev/tty(USB|ACM)\d+", device):
        return None
    named = (port for port in usb_ports(root) if port.startswith(BY_ID))
    return next((port for port in named if node_of(port, root) == node_of(device, root)), None)


def serial_group(root: Path) -> str:
    """The group to which udev gives serial ports. Arch Linux calls it uucp."""
    known = group_names(root)
    return "uucp" if "uucp" in known and "dialout" not in known else "dialout"


def port_access(device: str) -> PortAccess:
    """By the name alone, so that the answer is the same while the port is unplugged.

    A USB port may come back with another number, so it needs its whole class.
    """
    classes, paths = list(_USB_MODULES), []
    if numbered := re.fullmatch(r"/dev/(ttyUSB|ttyACM)\d+", device):
        classes = [numbered[1]]
    elif device.startswith("/dev/serial/"):
        # udev's 60-serial.rules adds "-port" to the links of ttyUSB ports only.
        classes = ["ttyUSB" if re.search(r"-port\d+$", device) else "ttyACM"]
    elif device.startswith("/dev/pts/"):
        classes, paths = [], [device]
    elif _BUILT_IN.fullmatch(device):
        classes, paths = [], [device]  # the class of ttyS0 would bring the consoles with it
    elif device.startswith("/dev/"):
        paths = [device]  # a link of the user's own, to a port of any class
    return PortAccess(
        (*(f"char-{name}" for name in classes), *paths),
        tuple(_USB_MODULES[name] for name in classes),
    )
