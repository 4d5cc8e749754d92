"""One UDP port, and the thread that reads it."""

import errno
import socket
import threading
import time
from collections.abc import Sequence

from pixelbridge.streams.artnet import ArtNetDecoder
from pixelbridge.streams.ddp import DdpDecoder
from pixelbridge.streams.e131 import E131Decoder, multicast_group
from pixelbridge.streams.feed import Decoder, Feed, MalformedError
from pixelbridge.streams.senders import Senders
from pixelbridge.streams.wled import WledDecoder

DECODERS: dict[str, type[Decoder]] = {
    "ddp": DdpDecoder,
    "e131": E131Decoder,
    "artnet": ArtNetDecoder,
    "wled": WledDecoder,
}
_WAKE_S = 0.25
_RETRY_S = 5.0
_MAX_PACKET_BYTES = 65_535


class Listener:
    """Its feeds share a protocol and an address, and differ in their universes."""

    def __init__(self, feeds: Sequence[Feed]) -> None:
        self.feeds = feeds
        self.config = feeds[0].config
        self.failure: str | None = None
        self._routes = [
            (f, Senders(f.config.senders), DECODERS[f.config.protocol](f)) for f in feeds
        ]
        self._joined: set[int] = set()
        self._closing = threading.Event()
        self._socket = self._bind()
        self._thread = threading.Thread(target=self._run, name=self.config.protocol, daemon=True)
        self._thread.start()

    def close(self) -> None:
        self._closing.set()
        self._thread.join(4 * _WAKE_S)

    def _bind(self) -> socket.socket | None:
        family = socket.AF_INET6 if ":" in self.config.bind else socket.AF_INET
        opened = None
        try:
            opened = socket.socket(family, socket.SOCK_DGRAM)
            opened.bind((self.config.bind, self.config.port))
        except OSError as error:
            if opened:
                opened.close()
            self.failure = error.strerror
            return None
        self.failure = None
        return opened

    def _run(self) -> None:
        # At boot, the address may come up after the bridge.
        while self._socket is None and not self._closing.wait(_RETRY_S):
            self._socket = self._bind()
        if self._socket is None:
            return
        with self._socket as opened:
            while not self._closing.is_set():
                self._join_groups(opened)
                self._read(opened)

    def _read(self, opened: socket.socket) -> None:
        now = time.monotonic()
        for feed in self.feeds:
            if now >= feed.show_at:
                feed.show(now)
        opened.settimeout(min(_WAKE_S, *(feed.show_at - now for feed in self.feeds)))
        try:
            packet, address = opened.recvfrom(_MAX_PACKET_BYTES)
        except TimeoutError:
            return
        now = time.monotonic()
        for feed, senders, decoder in self._routes:
            feed.packets += 1
            if not senders.allows(address[0], now):
                feed.refused += 1
                continue
            try:
                decoder.take(packet, now)
            except MalformedError:
                feed.malformed += 1

    def _join_groups(self, opened: socket.socket) -> None:
        wanted = {u for feed in self.feeds if feed.config.multicast for u in feed.universes}
        for universe in wanted - self._joined:
            request = socket.inet_aton(multicast_group(universe)) + socket.inet_aton("0.0.0.0")
            try:
                if self.config.bind != "0.0.0.0":
                    raise OSError(errno.EINVAL, "multicast needs bind: 0.0.0.0")
                opened.setsockopt(socket.IPPROTO_IP, socket.IP_ADD_MEMBERSHIP, request)
            except OSError as error:
                self.failure = f"cannot join the group of universe {universe} ({error.strerror})"
                return
            self._joined.add(universe)
            self.failure = None
