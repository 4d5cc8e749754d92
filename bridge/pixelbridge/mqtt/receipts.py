"""Matches the broker's confirmations to the topics that they are for."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from paho.mqtt.reasoncodes import ReasonCode


class Receipts:
    """A confirmation can arrive before the call that sent its message has returned the id.

    Holding one lock across that call would deadlock, as paho confirms under a lock of its own.
    """

    def __init__(self, on_denied: Callable[[str], None]) -> None:
        self._on_denied = on_denied
        self._lock = threading.Lock()
        self._senders = 0
        self._topics: dict[int, str] = {}
        self._early: dict[int, ReasonCode] = {}
        self._denied: set[str] = set()

    @property
    def awaited(self) -> int:
        return len(self._topics)

    def start_over(self) -> None:
        with self._lock:
            self._topics.clear()
            self._denied.clear()

    @contextmanager
    def sending(self) -> Iterator[None]:
        """Stands around sending a message and `expect`."""
        with self._lock:
            self._senders += 1
        try:
            yield
        finally:
            with self._lock:
                self._senders -= 1
                if not self._senders:
                    self._early.clear()

    def expect(self, mid: int, topic: str) -> None:
        with self._lock:
            self._topics[mid] = topic
            early = self._early.get(mid)
        if early is not None:
            self.got(mid, early)

    def got(self, mid: int, reason: ReasonCode) -> None:
        with self._lock:
            topic = self._topics.pop(mid, None)
            if topic is None and self._senders:
                self._early[mid] = reason
        if topic and reason.is_failure and topic not in self._denied:
            self._denied.add(topic)
            self._on_denied(topic)
