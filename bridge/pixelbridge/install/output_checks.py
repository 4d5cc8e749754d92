"""Checks of serial and network outputs that are too slow for a running bridge to make."""

import socket
from collections.abc import Iterator
from dataclasses import replace

from pixelbridge.board import Board, Finding, hardware_findings
from pixelbridge.board.devices import relays_of
from pixelbridge.board.finding import strip_error, strip_warning
from pixelbridge.board.serial import allows_port
from pixelbridge.board.serial_ports import lasting_name
from pixelbridge.board.serial_rivals import rival_findings
from pixelbridge.common.messages import tr
from pixelbridge.config.drivers import REMOTE_DRIVERS
from pixelbridge.config.model import Config, StripConfig
from pixelbridge.system.units import unit_for


def findings_for_caller(config: Config, board: Board) -> Iterator[Finding]:
    """The hardware's findings, allowing for what the service has and the caller lacks."""
    unit = unit_for(config.path, board.root)
    devices = {strip.id: str(strip.device) for strip in config.strips}
    for finding in hardware_findings(config, board):
        if unit and finding.kind == "gpio_needs_root" and unit.user == "root":
            continue
        lacks_group = finding.kind == "serial_permission" and "usermod" in finding.fix
        if unit and lacks_group and allows_port(unit, devices[finding.strip or ""], board):
            message = f"{finding.message} The service may, but `identify` and `run` need it too."
            yield replace(finding, severity="warning", message=message)
        else:
            yield finding


def output_findings(config: Config, board: Board, *, use_network: bool = True) -> Iterator[Finding]:
    for strip in config.strips:
        if strip.driver == "serial":
            yield from rival_findings(strip, board.root)
            if name := lasting_name(str(strip.device), board.root):
                problem = tr(
                    "is on {device}, whose number can change after replugging.", device=strip.device
                )
                yield strip_warning(
                    strip, "serial_name", problem, tr("Set `device: {name}`.", name=name)
                )
        elif strip.host and use_network:
            yield from _lookup_findings(strip, strip.host)
        if strip.driver in REMOTE_DRIVERS and relays_of(strip, config) and board.generation is None:
            problem = tr("has a relay, which needs the pins of a Raspberry Pi.")
            yield strip_warning(
                strip, "relay_no_pins", problem, tr("Remove `relay` from the config.")
            )


def _lookup_findings(strip: StripConfig, host: str) -> Iterator[Finding]:
    """UDP has no reply, so the name is all that can be tried."""
    try:
        socket.getaddrinfo(host, strip.port, type=socket.SOCK_DGRAM)
    except (OSError, UnicodeError):
        fix = tr("Check `host`, and that the controller is on. Or give its IP address.")
        if host.lower().rstrip(".").endswith(".local"):
            fix += tr(" A name in .local needs mDNS: `sudo apt install libnss-mdns`.")
        yield strip_error(
            strip, "host_unknown", tr("sends to {host}, a name that is not found.", host=host), fix
        )
