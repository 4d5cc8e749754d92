"""Who may send a stream."""

import ipaddress
import math
import socket
from collections.abc import Sequence
from contextlib import suppress

_LOOK_UP_S = 30.0


class Senders:
    """Host names are looked up when a stranger sends, as a sender's address may have changed."""

    def __init__(self, allowed: Sequence[str]) -> None:
        self._is_open = not allowed
        self._networks = []
        self._names = []
        for entry in allowed:
            try:
                self._networks.append(ipaddress.ip_network(entry))
            except ValueError:
                self._names.append(entry)
        self._named: set[str] = set()
        self._looked_up_at = -math.inf

    def allows(self, host: str, now: float) -> bool:
        if self._is_open:
            return True
        host = host.partition("%")[0].removeprefix("::ffff:")
        address = ipaddress.ip_address(host)
        if host in self._named or any(address in network for network in self._networks):
            return True
        if self._names and now > self._looked_up_at + _LOOK_UP_S:
            self._looked_up_at, self._named = now, set()
            for name in self._names:
                with suppress(OSError, UnicodeError):
                    self._named |= {str(found[4][0]) for found in socket.getaddrinfo(name, None)}
        return host in self._named
