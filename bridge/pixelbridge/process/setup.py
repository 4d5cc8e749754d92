"""The thread that carries out slow requests in turn: those about strips and backups."""

import logging
import math
import queue
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING, Any

import voluptuous as vol

from pixelbridge.api.requests.base import Task
from pixelbridge.board import Board
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_WAITING_SETUPS
from pixelbridge.control.engine import Engine
from pixelbridge.control.inbox import Inbox
from pixelbridge.storage.handover import LitProbe

if TYPE_CHECKING:
    from pixelbridge.setup.workbench import Workbench

_LOG = logging.getLogger(__name__)

_CHECK_S = 0.1
_CLOSE_S = 3.0


class _StoppingError(BaseException):
    """Not an `Exception`, as no request is to answer it."""


class SetupThread:
    """It starts with its first task."""

    def __init__(self, engine: Engine, inbox: Inbox, board: Board) -> None:
        self._engine, self._inbox, self._board = engine, inbox, board
        self._tasks: queue.SimpleQueue[Task] = queue.SimpleQueue()
        self._turn = threading.Lock()
        self._bench: Workbench | None = None
        self._thread: threading.Thread | None = None
        self._is_closed = False
        self._lit = LitProbe(engine.config.state_dir)

    def put_out_old_probe(self) -> None:
        """Before the first frame, as the supplies' limits do not allow for its pattern."""
        if left := self._lit.take():
            from pixelbridge.setup.building import build_strip
            from pixelbridge.setup.workbench import Workbench

            (keys, shape), engine = left, self._engine
            bench = Workbench(engine, self._board, lambda job: job(time.monotonic()))
            try:
                bench.put_out(build_strip(keys, engine.config, self._board)[0], shape)
            except (RefusedError, vol.Invalid) as error:
                _LOG.warning("A test pattern may still be lit on strip %s. %s", keys["id"], error)

    def submit(self, task: Task) -> bool:
        """False if too many are waiting."""
        if self._tasks.qsize() >= MAX_WAITING_SETUPS:
            return False
        self._tasks.put(task)
        if self._thread is None:
            self._thread = threading.Thread(target=self._run, name="setup", daemon=True)
            self._thread.start()
        return True

    @contextmanager
    def paused(self) -> Iterator[None]:
        """In the block no task runs, and no strip is being probed."""
        with self._turn:
            if self._bench:
                with suppress(_StoppingError):
                    self._bench.end_probe()
            yield

    def close(self) -> None:
        self._is_closed = True
        if self._bench and self._turn.acquire(timeout=_CLOSE_S):
            self._bench.close_probe()
            self._turn.release()

    def _run(self) -> None:
        from pixelbridge.setup.workbench import Workbench

        bench = self._bench = Workbench(self._engine, self._board, self._call, self._lit)
        with suppress(_StoppingError):
            while True:
                wait_s = max(bench.probe_ends_at - time.monotonic(), 0)
                try:
                    task = self._tasks.get(timeout=None if wait_s == math.inf else wait_s)
                except queue.Empty:
                    task = Workbench.end_probe
                with self._turn:
                    self._call(lambda _: None)  # what came before the task has then taken effect
                    task(bench)

    def _call(self, job: Callable[[float], Any]) -> Any:
        results: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self._inbox.put(lambda now: results.put(job(now)))
        while not self._is_closed:
            with suppress(queue.Empty):
                return results.get(timeout=_CHECK_S)
        raise _StoppingError
