"""E1.31, also called sACN."""

import struct

from pixelbridge.streams.feed import Feed, MalformedError

_PREAMBLE = b"\x00\x10\x00\x00ASC-E1.17\x00\x00\x00"
_ROOT_DATA, _ROOT_EXTENDED = b"\0\0\0\4", b"\0\0\0\x08"
# From byte 22: source, framing vector, priority, sequence, options, universe, DMP vector,
# address type, count of slots, start code.
_DATA = struct.Struct(">22x16s2xI64xB2xBBH2xBB4xHB")
_PREVIEW, _TERMINATED = 0x80, 0x40
_MAX_SLOTS = 513


def multicast_group(universe: int) -> str:
    return f"239.255.{universe >> 8}.{universe & 0xFF}"


class E131Decoder:
    """One source holds the light, until it stops or one with a higher priority comes.

    Sync packets are not waited for: LedFx names a sync universe that it only multicasts.
    """

    def __init__(self, feed: Feed) -> None:
        self._feed = feed
        self._source = b""
        self._priority = 0
        self._sequences: dict[int, int] = {}

    def take(self, packet: bytes, now: float) -> None:
        if packet.startswith(_PREAMBLE) and packet[18:22] == _ROOT_EXTENDED:
            return
        if not packet.startswith(_PREAMBLE) or packet[18:22] != _ROOT_DATA:
            raise MalformedError
        if len(packet) < _DATA.size:
            raise MalformedError
        source, framing, priority, sequence, options, universe, dmp, addressing, slots, code = (
            _DATA.unpack_from(packet)
        )
        data = packet[_DATA.size : _DATA.size + slots - 1]
        if (
            (framing, dmp, addressing) != (2, 2, 0xA1)
            or len(data) != slots - 1
            or slots > _MAX_SLOTS
        ):
            raise MalformedError
        feed = self._feed
        if universe not in feed.universes or code != 0 or options & _PREVIEW:
            return
        if not self._admits(source, priority, now) or self._is_late(universe, sequence):
            return
        if options & _TERMINATED:
            feed.end()
        else:
            feed.write_universe(universe, data, now)

    def _admits(self, source: bytes, priority: int, now: float) -> bool:
        is_live = self._feed.is_live(now)
        if is_live and source != self._source and priority <= self._priority:
            return False
        if not is_live or source != self._source:
            self._sequences.clear()
        self._source, self._priority = source, priority
        return True

    def _is_late(self, universe: int, sequence: int) -> bool:
        last = self._sequences.get(universe)
        if last is not None and (last - sequence) % 256 < 20:
            return True
        self._sequences[universe] = sequence
        return False
