"""Runs a bridge as a process: signals, systemd, and ending it if any thread dies or hangs."""

import logging
import os
import queue
import signal
import socket
import sys
import threading
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from pixelbridge.common.errors import PixelbridgeError
from pixelbridge.config.model import Config
from pixelbridge.process.bridge import Bridge

_LOG = logging.getLogger(__name__)

STALLED_S = 20.0
_CHECK_S = 1.0
_STOP_S = 15.0

Events = queue.SimpleQueue[signal.Signals | BaseException]


def supervise(bridge: Bridge, read_config: Callable[[], Config]) -> None:
    """Returns after SIGTERM or Ctrl-C. Call it on the main thread."""
    events: Events = queue.SimpleQueue()
    for number in (signal.SIGTERM, signal.SIGINT, signal.SIGHUP):
        signal.signal(number, lambda got, _: events.put(signal.Signals(got)))
    threading.excepthook = partial(_thread_died, events)
    loop = threading.Thread(target=bridge.run, name="render", daemon=True)
    bridge.inbox.put(lambda _: notify("READY=1"))
    loop.start()
    try:
        _watch(bridge, loop, events, read_config)
    finally:
        notify("STOPPING=1")
        bridge.stop()
        # If the loop is stuck, the process ends without a goodbye and the last will speaks.
        loop.join(0 if _is_loop_stalled(bridge) else _STOP_S)
    while not events.empty():
        _raise_if_fault(events.get())


def _thread_died(events: Events, died: threading.ExceptHookArgs) -> None:
    """A thread that one of the user's effect files started is none of the bridge's."""
    modules = [
        each.f_globals.get("__name__", "") for each, _ in traceback.walk_tb(died.exc_traceback)
    ]
    first = next((name for name in modules if name != "threading"), "pixelbridge")
    if first.partition(".")[0] in ("pixelbridge", "paho"):
        events.put(died.exc_value or SystemExit())
    else:
        _LOG.warning("A thread of an effect file died.", exc_info=died.exc_value)


def leave_threads_behind(status: int) -> None:
    """Python would wait for ever for a thread that an effect file started and never ends."""
    if any(
        not each.daemon and each is not threading.main_thread() for each in threading.enumerate()
    ):
        logging.shutdown()
        os._exit(status)


def _watch(
    bridge: Bridge, loop: threading.Thread, events: Events, read_config: Callable[[], Config]
) -> None:
    pulse, stall = _Pulse(bridge), None
    reloads: queue.SimpleQueue[None] = queue.SimpleQueue()
    work = partial(_reload_when_asked, bridge, read_config, reloads)
    threading.Thread(target=work, name="reload", daemon=True).start()
    while True:
        try:
            event = events.get(timeout=_CHECK_S)
        except queue.Empty:
            # Twice in a row, so that a process that was merely paused gets to catch up.
            before, stall = stall, pulse.stall()
            if before and stall:
                raise PixelbridgeError(stall + _blame(bridge, loop)) from None
            if not stall:
                notify("WATCHDOG=1")
            continue
        _raise_if_fault(event)
        if event != signal.SIGHUP:
            return
        if reloads.empty():
            reloads.put(None)


def _blame(bridge: Bridge, loop: threading.Thread) -> str:
    """If the loop hangs in a user's effect, the next start is not to hang there too."""
    frame = sys._current_frames().get(loop.ident or 0)
    if frame is None or not _is_loop_stalled(bridge):
        return ""
    culprit = bridge.leave_out(each.f_code.co_filename for each, _ in traceback.walk_stack(frame))
    return f" It hangs in {culprit}, which is left out until it is edited." if culprit else ""


def _raise_if_fault(event: signal.Signals | BaseException) -> None:
    if isinstance(event, PixelbridgeError):
        raise event
    if isinstance(event, BaseException):
        _LOG.critical("A thread died.", exc_info=event)
        raise PixelbridgeError("The bridge stops, as a part of it has failed.")


def _reload_when_asked(
    bridge: Bridge, read_config: Callable[[], Config], asked: queue.SimpleQueue[None]
) -> None:
    """On a thread of its own, so that a slow file keeps neither a signal nor systemd waiting."""
    refused = "The new config is refused, and the old one keeps running."
    while True:
        asked.get()
        try:
            bridge.reload(read_config())
        except PixelbridgeError as error:
            _LOG.error("%s\n%s", refused, error)
        except Exception:
            _LOG.exception(refused)


class _Pulse:
    def __init__(self, bridge: Bridge) -> None:
        self._bridge = bridge
        self._waiting_since: dict[tuple[str, int], float] = {}  # by strip and frames sent

    def stall(self) -> str | None:
        """Says what has hung, if anything has."""
        if _is_loop_stalled(self._bridge):
            return f"No frame was rendered for {STALLED_S:g} s, so the bridge stops."
        now = time.monotonic()
        waiting = [
            (pipeline.strip.id, pipeline.sink.frames_sent)
            for pipeline in list(self._bridge.engine.renderer.pipelines.values())
            if pipeline.is_powered and not (pipeline.sink.is_ready or pipeline.sink.failure)
        ]
        self._waiting_since = {key: self._waiting_since.get(key, now) for key in waiting}
        for (strip_id, _), since in self._waiting_since.items():
            if now - since > STALLED_S:
                return (
                    f'Strip "{strip_id}" has taken no frame for {STALLED_S:g} s, so the bridge '
                    "stops. Its driver hangs: see the kernel's log."
                )
        return None


def _is_loop_stalled(bridge: Bridge) -> bool:
    return time.monotonic() - bridge.beat_at > STALLED_S


def notify(message: str) -> None:
    """Tells systemd, if it started the bridge. A leading @ means an abstract socket."""
    if address := os.environ.get("NOTIFY_SOCKET"):
        with suppress(OSError), socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as sock:
            sock.setblocking(False)
            sock.sendto(message.encode(), "\0" + address[1:] if address[0] == "@" else address)
