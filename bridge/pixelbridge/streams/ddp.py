"""DDP, as LedFx, Hyperion and xLights send it."""

from pixelbridge.outputs.ddp import DISPLAY, HEADER, PUSH, VERSION_1
from pixelbridge.streams.feed import Feed, MalformedError

_VERSION_MASK = 0xC0
_TIMECODE = 0x10
_QUERY_OR_REPLY = 0x06
_ALL_DEVICES = 255
_RGBW = 3


class DdpDecoder:
    """Sequence numbers are not checked: some senders give a whole frame the same one."""

    def __init__(self, feed: Feed) -> None:
        self._feed = feed
        self._pushes = False

    def take(self, packet: bytes, now: float) -> None:
        if len(packet) < HEADER.size:
            raise MalformedError
        flags, _, data_type, destination, offset, length = HEADER.unpack_from(packet)
        if flags & _VERSION_MASK != VERSION_1:
            raise MalformedError
        if flags & _QUERY_OR_REPLY or destination not in (0, DISPLAY, _ALL_DEVICES):
            return
        start = HEADER.size + (4 if flags & _TIMECODE else 0)
        if len(packet) < start + length:
            raise MalformedError
        feed = self._feed
        self._pushes = bool(flags & PUSH) or (self._pushes and feed.is_live(now))
        if length:
            channels = 4 if data_type >> 3 & 7 == _RGBW else 3
            feed.write(offset, packet[start : start + length], channels, now)
        # Some senders never push, so every packet is shown until one has.
        if feed.is_live(now) and (flags & PUSH or not self._pushes):
            feed.show(now)
