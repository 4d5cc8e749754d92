"""The device files that a strip needs, and who may open them."""

import os
from collections.abc import Iterator

from pixelbridge.board.detection import Board
from pixelbridge.board.finding import Finding, strip_error
from pixelbridge.common.messages import tr
from pixelbridge.config.model import Config, Relay, StripConfig
from pixelbridge.system.commands import pixelbridge_command
from pixelbridge.system.units import own_unit

PIO_DEVICE = "/dev/pio0"
WITHOUT_PINS = tr(
    "Use a controller on USB (`driver: serial`) or on the network (`ddp`, `e131` or "
    "`artnet`). To try Pixelbridge with no strip, set `driver: virtual`."
)


def uses_pins(strip: StripConfig) -> bool:
    return strip.driver in ("spi", "gpio")


def spi_device(strip: StripConfig) -> str:
    return f"/dev/spidev{strip.spi_bus}.0"


def relays_of(strip: StripConfig, config: Config) -> list[Relay]:
    shared = (supply.relay for supply in config.supplies if supply.id == strip.supply)
    return [relay for relay in (strip.relay, *shared) if relay]


def has_device(board: Board, device: str) -> bool:
    return (board.root / device.lstrip("/")).exists()


def sandbox_fix(board: Board) -> str | None:
    """In the service, the unit decides who the bridge is and which devices it may open."""
    if unit := own_unit(board.root):
        install = pixelbridge_command("service", "--install", unit.config, root=board.root)
        return tr(
            "The service's unit does not allow for it. Run `sudo {install}`.", install=install
        )
    return None


def permission_findings(
    strip: StripConfig, board: Board, device: str, group: str
) -> Iterator[Finding]:
    """Finds a device that this user may not open. `group` is the one that should have it."""
    path = board.root / device.lstrip("/")
    if os.access(path, os.R_OK | os.W_OK):
        return
    name = path.name.rstrip("0123456789.")
    fix = sandbox_fix(board) or tr(
        "Run `sudo usermod -aG {group} $USER`, then log in again.", group=group
    )
    if path.stat().st_mode & 0o060 != 0o060:
        rule = f'KERNEL=="{name}*", GROUP="{group}", MODE="0660"'
        fix = tr(
            "Put the line `{rule}` in /etc/udev/rules.d/99-{name}.rules, run `sudo groupadd "
            "-f {group}` and `sudo usermod -aG {group} $USER`, then reboot.",
            rule=rule,
            name=name,
            group=group,
        )
    yield strip_error(
        strip,
        f"{name}_permission",
        tr("needs {device}, which this user may not open.", device=device),
        fix,
    )
