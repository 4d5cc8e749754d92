"""Moves packets to a controller, and notices when the network says that it is gone."""

import errno
import math
import select
import socket
import sys
import time
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

from pixelbridge.common.errors import HardwareError
from pixelbridge.common.messages import tr
from pixelbridge.outputs.base import Notice, OutputLostError

Address = tuple[Any, ...]

LOST_AFTER_S = 1.5  # of errors, so that one stray reply is no finding
# The silence that ends a run of errors. A host refuses once a second, and Linux gives up asking
# for an absent one every three.
REFUSALS_END_S, ERRORS_END_S = 2.5, 5.0
LOOK_UP_S = 5.0  # while a controller is lost, as it may return at another address

# Linux's IP_RECVERR and IPV6_RECVERR. Without them it keeps "no route to host" to itself.
_REPORT_ERRORS = {
    socket.AF_INET: (socket.IPPROTO_IP, 11),
    socket.AF_INET6: (socket.IPPROTO_IPV6, 25),
}
_QUEUE_IS_FULL = (errno.EAGAIN, errno.ENOBUFS)
_QUEUE_WAIT_MS = 50


def look_up(host: str | None, port: int) -> tuple[socket.AddressFamily, Address]:
    found = socket.getaddrinfo(host, port, type=socket.SOCK_DGRAM)
    # Controllers listen on IPv4, also those whose name has an IPv6 address as well.
    family, _, _, _, address = min(found, key=lambda entry: entry[0] != socket.AF_INET)
    return family, address


class Outage:
    """Tells from the times of errors whether a controller is lost. It has no I/O or clock."""

    def __init__(self) -> None:
        self._began_at = self._ends_at = -math.inf
        self._error: OSError | None = None

    def note(self, error: OSError, now: float) -> None:
        if now >= self._ends_at:
            self._began_at, self._error = now, None
        is_refusal = error.errno == errno.ECONNREFUSED
        self._ends_at = now + (REFUSALS_END_S if is_refusal else ERRORS_END_S)
        if self._error is None and now - self._began_at >= LOST_AFTER_S:
            self._error = error

    def cause(self, now: float) -> OSError | None:
        """The same error for as long as the outage lasts."""
        return self._error if now < self._ends_at else None


class UdpLink:
    """It goes on sending to a lost controller, as only that shows when it is back."""

    def __init__(self, protocol: str, hosts: Sequence[str], port: int) -> None:
        """`hosts` is one controller, or some multicast groups."""
        self._protocol, self._hosts, self._port = protocol, hosts, port
        self._outage = Outage()
        self._look_up_at = 0.0
        try:
            found = [look_up(host, port) for host in hosts]
            self._socket = socket.socket(found[0][0], socket.SOCK_DGRAM)
        except (OSError, UnicodeError) as error:
            raise HardwareError(self._explained(error)) from error
        self._addresses = [address for _, address in found]
        self._socket.settimeout(0)
        if sys.platform == "linux":
            with suppress(OSError):
                self._socket.setsockopt(*_REPORT_ERRORS[found[0][0]], 1)

    def send_frame(self, packets: Iterable[bytes], frame_time_s: float, on_sent: Notice) -> None:
        """Returns once the controller can have shown them."""
        done_s = time.monotonic() + frame_time_s
        self.send(packets)
        on_sent()
        time.sleep(max(0.0, done_s - time.monotonic()))
        if cause := self._outage.cause(done_s):
            self._look_up_again()
            raise OutputLostError(self._explained(cause))

    def send(self, packets: Iterable[bytes]) -> None:
        """With several hosts, each packet goes to the next."""
        send_to, addresses = self._socket.sendto, self._addresses
        for index, packet in enumerate(packets):
            address = addresses[index % len(addresses)]
            try:
                send_to(packet, address)
            except OSError as error:
                if not self._send_again(packet, address, error):
                    return

    def close(self) -> None:
        self._socket.close()

    def _send_again(self, packet: bytes, address: Address, error: OSError) -> bool:
        """The error may be the reply to an earlier packet, or a queue that is about to empty."""
        if error.errno in _QUEUE_IS_FULL:
            writable = select.poll()
            writable.register(self._socket, select.POLLOUT)
            writable.poll(_QUEUE_WAIT_MS)
        self._note(error)
        try:
            self._socket.sendto(packet, address)
        except OSError as again:
            self._note(again)
            return False
        return True

    def _note(self, error: OSError) -> None:
        if error.errno in _QUEUE_IS_FULL:
            return
        self._outage.note(error, time.monotonic())
        if sys.platform == "linux":
            with suppress(OSError):  # until no reply is left in the socket's queue of errors
                while True:
                    self._socket.recvmsg(0, 0, socket.MSG_ERRQUEUE)

    def _look_up_again(self) -> None:
        if time.monotonic() < self._look_up_at:
            return
        with suppress(OSError):
            found = [look_up(host, self._port) for host in self._hosts]
            if all(family == self._socket.family for family, _ in found):
                self._addresses = [address for _, address in found]
        self._look_up_at = time.monotonic() + LOOK_UP_S

    def _explained(self, error: Exception) -> str:
        remedy = tr(
            "Check the strip's `host`, that the controller is on, and that the network is up."
        )
        if isinstance(error, ConnectionRefusedError):
            remedy = tr(
                "Turn on its {protocol} input, and check the strip's `host` and `port`.",
                protocol=self._protocol,
            )
        elif isinstance(error, PermissionError):
            remedy = tr(
                "Check the firewall, and that `host` is one controller and no broadcast address."
            )
        reason = getattr(error, "strerror", None) or error
        return tr(
            "Cannot send {protocol} to {host}, port {port}: {reason}. {remedy}",
            protocol=self._protocol,
            host=self._hosts[0],
            port=self._port,
            reason=reason,
            remedy=remedy,
        )
