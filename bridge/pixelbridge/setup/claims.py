"""Which strip has which bus, pin, device or controller. No strip may take another's."""

import ipaddress
import socket
from collections.abc import Callable, Iterator
from contextlib import suppress

from pixelbridge.board import Board
from pixelbridge.board.serial_ports import node_of
from pixelbridge.board.spi_bus import header_buses
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.messages import sentences, tr
from pixelbridge.config.conflicts import already_used
from pixelbridge.config.drivers import FIRST_UNIVERSES, NETWORK_DRIVERS
from pixelbridge.config.model import Config, StripConfig
from pixelbridge.config.remote import universes
from pixelbridge.config.segments import strip_label

Addresses = Callable[[str], set[str]]  # of a host

_THIS_MACHINE = "localhost"


def output_claims(strip: StripConfig, board: Board) -> list[str]:
    """What its output takes, each as a message names it."""
    if strip.driver == "spi":
        bus = header_buses(board).get(strip.spi_bus)
        pins = (bus.data, *bus.others) if bus else ()
        return [tr("SPI bus {bus}", bus=strip.spi_bus), *map(pin_claim, pins)]
    if strip.pin is not None:
        return [pin_claim(strip.pin)]
    return [str(node_of(str(strip.device), board.root))] if strip.device else []


def pin_claim(pin: int) -> str:
    return f"GPIO {pin}"


def claims(config: Config, board: Board) -> Iterator[tuple[str, str, str]]:
    """Each thing that is taken, and what takes it: as a message names that, and its id."""
    for supply in config.supplies:
        if supply.relay:
            label = tr('the relay of supply "{supply}"', supply=supply.id)
            yield pin_claim(supply.relay.pin), label, supply.id
    for strip in config.strips:
        for thing in output_claims(strip, board):
            yield thing, strip_label(strip.id), strip.id
        if strip.relay:
            label = tr('the relay of strip "{strip}"', strip=strip.id)
            yield pin_claim(strip.relay.pin), label, strip.id


def check_claims(config: Config, board: Board, strip_id: str) -> None:
    """Refuses that strip, which is the config's last, if it takes what is taken."""
    users: dict[str, str] = {}
    for thing, label, user in claims(config, board):
        if thing in users and user == strip_id:
            message = sentences(already_used(thing, users[thing]), tr("Choose another."))
            raise RefusedError("in_use", message)
        users.setdefault(thing, label)


def as_written(host: str) -> set[str]:
    name = host.lower().rstrip(".")
    with suppress(ValueError):
        address = ipaddress.ip_address(name)
        address = getattr(address, "ipv4_mapped", None) or address
        return {_THIS_MACHINE if address.is_loopback or address.is_unspecified else str(address)}
    return {name}


def looked_up(host: str) -> set[str]:
    """This may take seconds."""
    found = as_written(host)
    with suppress(OSError, UnicodeError):
        for *_, address in socket.getaddrinfo(host, None, type=socket.SOCK_DGRAM):
            found |= as_written(str(address[0]))
    return found


def check_controller(strip: StripConfig, config: Config, addresses: Addresses) -> None:
    """Refuses a strip whose packets could reach another's pixels."""
    others = [s for s in config.strips if s.id != strip.id and s.driver in NETWORK_DRIVERS]
    if strip.driver not in NETWORK_DRIVERS or not others:
        return
    own = addresses(strip.host) if strip.host else set()
    for other in others:
        shared = own & addresses(other.host) if other.host else set()
        if _reaches(strip, other, shared, to_group=strip.multicast or any(map(_is_group, own))):
            can_move = strip.driver == other.driver and strip.driver in FIRST_UNIVERSES
            raise RefusedError(
                "in_use",
                tr(
                    'Strip "{other}" already sends to that controller. Choose another host',
                    other=other.id,
                )
                + tr(", or other universes.") * can_move
                + tr(", or use one strip with segments.") * (not can_move),
            )


def _reaches(strip: StripConfig, other: StripConfig, shared: set[str], *, to_group: bool) -> bool:
    if strip.driver != other.driver:
        # A controller shows whichever protocol it hears. This machine has a program on each port.
        return bool(shared - {_THIS_MACHINE}) or (bool(shared) and strip.port == other.port)
    if strip.port != other.port or not (shared or to_group or other.multicast):
        return False
    if strip.driver not in FIRST_UNIVERSES:
        return True
    own, theirs = universes(strip), universes(other)
    return own[0].number <= theirs[-1].number and theirs[0].number <= own[-1].number


def _is_group(address: str) -> bool:
    with suppress(ValueError):
        return ipaddress.ip_address(address).is_multicast
    return False
