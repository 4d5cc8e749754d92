"""How two bridges with one id find each other. The one that has run longer stays."""

import hashlib
import os
import secrets
import socket
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import voluptuous as vol

from pixelbridge import values
from pixelbridge.api.payloads import as_text, decode, encode
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_COMMAND_BYTES, MAX_NAME_LENGTH
from pixelbridge.config.model import Config

TOKEN = secrets.token_hex(8)  # tells this process's own messages from others'
_STARTED = time.monotonic()
_SERIAL_FILES = ("/etc/machine-id", "/proc/device-tree/serial-number")


@dataclass(frozen=True)
class Presence:
    token: str
    host: str
    pid: int
    uptime_s: float
    dismisses: str = ""  # the token of a bridge that is told to stop

    def __str__(self) -> str:
        return f"process {self.pid} on {values.quoted(self.host)}"

    def outranks(self, other: "Presence") -> bool:
        """Two that started together each think they were first, as a message takes time."""
        if self.dismisses == other.token:
            return other.dismisses != self.token or self.token > other.token
        return (self.uptime_s, self.token) > (other.uptime_s, other.token)

    def payload(self) -> bytes:
        return encode(vars(self))


def own_presence(dismisses: str) -> Presence:
    uptime_s = time.monotonic() - _STARTED
    return Presence(TOKEN, socket.gethostname(), os.getpid(), uptime_s, dismisses)


def read_presence(payload: bytes) -> Presence | None:
    with suppress(RefusedError, vol.Invalid, KeyError):
        data = decode(as_text(payload, MAX_COMMAND_BYTES))
        if isinstance(data, dict):
            return Presence(
                values.name(data["token"]),
                values.text(255)(data["host"]),
                values.integer(0, 2**32)(data["pid"]),
                values.number(0, 1e12)(data["uptime_s"]),
                values.text(MAX_NAME_LENGTH)(data.get("dismisses", "")),
            )
    return None


def client_id(config: Config) -> str:
    """The same after a restart, so that the broker drops the dead connection and its will.

    It differs on any other machine, even from a copied SD card: two clients with one id would
    only knock each other off, and never learn why.
    """
    digest = hashlib.sha256(f"{socket.gethostname()} {config.state_dir.resolve()}".encode())
    for name in _SERIAL_FILES:
        with suppress(OSError):
            digest.update(Path(name).read_bytes())
    return f"pixelbridge-{config.id}-{digest.hexdigest()[:8]}"
