"""How other threads hand work to the one that owns the state."""

import queue
import threading
from collections.abc import Callable, Hashable
from contextlib import suppress

from pixelbridge.common.limits import MAX_WAITING_BYTES, MAX_WAITING_JOBS

Job = Callable[[float], None]  # called with the monotonic time


class Inbox:
    def __init__(self) -> None:
        self._jobs: dict[Hashable, Job] = {}
        self._barriers = self._bytes = 0
        self._is_closed = False
        self._room = threading.Condition()
        self._wakes: queue.SimpleQueue[None] = queue.SimpleQueue()  # far cheaper than an Event

    def put(self, job: Job, replaces: Hashable | None = None, *, size_bytes: int = 0) -> None:
        """Queues a job, and drops a waiting one that it makes pointless.

        A job with no such key may depend on all before it, so nothing is dropped across it. If
        those pile up, the caller is held back until there is room.
        """
        with self._room:
            self._room.wait_for(self._has_room)
            self._bytes += size_bytes
            self._barriers += replaces is None
            key = (self._barriers, replaces)
            self._jobs.pop(key, None)
            if not self._is_closed:
                self._jobs[key] = job
        self.wake()

    def _has_room(self) -> bool:
        is_full = len(self._jobs) >= MAX_WAITING_JOBS or self._bytes >= MAX_WAITING_BYTES
        return self._is_closed or not is_full

    def wake(self) -> None:
        if self._wakes.empty():
            self._wakes.put(None)

    def take(self, timeout_s: float) -> list[Job]:
        with suppress(queue.Empty):
            self._wakes.get(timeout=timeout_s if timeout_s > 0 else 0)
        if not self._jobs:
            return []
        with self._room:
            jobs, self._jobs, self._bytes = self._jobs, {}, 0
            self._room.notify_all()
        return list(jobs.values())

    def close(self) -> None:
        with self._room:
            self._is_closed = True
            self._room.notify_all()
