"""Runs a bridge as a process: signals, systemd, and ending it if any thread dies or hangs."""

import logging
import os
import queue
import signal
import socket
import threading
import time
from collections.abc import Callable
from contextlib import suppress

from pixelbridge.bridge import Bridge
from pixelbridge.config.model import Config
from pixelbridge.errors import PixelbridgeError

_LOG = logging.getLogger(__name__)

STALLED_S = 20.0
_CHECK_S = 2.0
_STOP_S = 15.0


def supervise(bridge: Bridge, read_config: Callable[[], Config]) -> None:
    """Returns after SIGTERM or Ctrl-C. Call it on the main thread."""
    events: queue.SimpleQueue[signal.Signals | BaseException] = queue.SimpleQueue()
    for number in (signal.SIGTERM, signal.SIGINT, signal.SIGHUP):
        signal.signal(number, lambda got, _: events.put(signal.Signals(got)))
    threading.excepthook = lambda died: events.put(died.exc_value or SystemExit())
    loop = threading.Thread(target=bridge.run, name="render", daemon=True)
    bridge.inbox.put(lambda _: notify("READY=1"))
    loop.start()
    try:
        _watch(bridge, events, read_config)
    finally:
        notify("STOPPING=1")
        bridge.stop()
        # If the loop is stuck, the process ends without a goodbye and the last will speaks.
        loop.join(0 if _is_stalled(bridge) else _STOP_S)


def _watch(
    bridge: Bridge,
    events: queue.SimpleQueue[signal.Signals | BaseException],
    read_config: Callable[[], Config],
) -> None:
    was_stalled = False
    while True:
        try:
            event = events.get(timeout=_CHECK_S)
        except queue.Empty:
            # Twice in a row, so that a process that was merely paused gets to catch up.
            if was_stalled and _is_stalled(bridge):
                raise PixelbridgeError(
                    f"No frame was rendered for {STALLED_S:g} s, so the bridge stops. "
                    "If you have effects of your own, look for an endless loop."
                ) from None
            was_stalled = _is_stalled(bridge)
            if not was_stalled:
                notify("WATCHDOG=1")
            continue
        if isinstance(event, PixelbridgeError):
            raise event
        if isinstance(event, BaseException):
            _LOG.critical("A thread died.", exc_info=event)
            raise PixelbridgeError("The bridge stops, as a part of it has failed.")
        if event != signal.SIGHUP:
            return
        try:
            bridge.reload(read_config())
        except PixelbridgeError as error:
            _LOG.error("The new config is refused, and the old one keeps running.\n%s", error)


def _is_stalled(bridge: Bridge) -> bool:
    return time.monotonic() - bridge.beat_at > STALLED_S


def notify(message: str) -> None:
    """Tells systemd, if it started the bridge. A leading @ means an abstract socket."""
    if address := os.environ.get("NOTIFY_SOCKET"):
        with suppress(OSError), socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as sock:
            sock.setblocking(False)
            sock.sendto(message.encode(), "\0" + address[1:] if address[0] == "@" else address)
