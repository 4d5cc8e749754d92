"""WLED's UDP realtime protocols."""

import math

import numpy as np

from pixelbridge.streams.feed import Feed, MalformedError

_NOTIFIER, _INDEXED = 0, 1
# By type: the channels of a pixel, and the bytes of the index of the first.
_RUNS = {2: (3, 0), 3: (4, 0), 4: (3, 2), 5: (4, 2)}
_LEAVE, _FOREVER = 0, 255


class WledDecoder:
    def __init__(self, feed: Feed) -> None:
        self._feed = feed

    def take(self, packet: bytes, now: float) -> None:
        if len(packet) < 2 or packet[0] not in (_NOTIFIER, _INDEXED, *_RUNS):
            raise MalformedError
        kind, timeout_s, feed = packet[0], packet[1], self._feed
        if kind == _NOTIFIER:
            return
        if timeout_s == _LEAVE:
            feed.end()
            return
        channels, index_bytes = _RUNS.get(kind, (4, 0))
        start = 2 + index_bytes
        if len(packet) < start or (len(packet) - start) % channels:
            raise MalformedError
        if kind == _INDEXED:
            canvas = feed.canvas(3, now)
            rows = np.frombuffer(packet[start:], np.uint8).reshape(-1, 4)
            rows = rows[rows[:, 0].astype(np.intp) < len(canvas)]
            canvas[rows[:, 0]] = rows[:, 1:]
        else:
            first = int.from_bytes(packet[2:start], "big")
            feed.write(first * channels, packet[start:], channels, now)
        feed.show(now, math.inf if timeout_s == _FOREVER else timeout_s)
