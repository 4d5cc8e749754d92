"""Art-Net. Polls go unanswered, so a sender is told the bridge's address by hand."""

from pixelbridge.streams.feed import Feed, MalformedError

_ID = b"Art-Net\0"
_OP_DMX = b"\x00\x50"
_DATA_START = 18


class ArtNetDecoder:
    def __init__(self, feed: Feed) -> None:
        self._feed = feed

    def take(self, packet: bytes, now: float) -> None:
        if not packet.startswith(_ID) or len(packet) < 12:
            raise MalformedError
        if packet[8:10] != _OP_DMX:
            return
        length = int.from_bytes(packet[16:18], "big")
        if not 0 < length <= 512 or len(packet) < _DATA_START + length:
            raise MalformedError
        universe = int.from_bytes(packet[14:16], "little")
        if universe in self._feed.universes:
            self._feed.write_universe(universe, packet[_DATA_START : _DATA_START + length], now)
