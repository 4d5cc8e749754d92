"""A loopback proxy that stands for the network between the bridge and its broker."""

import select
import socket
import threading
from contextlib import suppress
from typing import Self

from scripts.devkit.process import LOOPBACK


class Proxy:
    def __init__(self, target_port: int) -> None:
        self._target_port = target_port
        self._listener = socket.create_server((LOOPBACK, 0))
        self.port = int(self._listener.getsockname()[1])
        self._peers: dict[socket.socket, socket.socket] = {}
        self._clients: list[socket.socket] = []
        self._abandoned: list[socket.socket] = []
        self._lock = threading.Lock()
        self._is_open = True
        self.is_stalled = False  # nothing passes, and nothing is lost
        self._thread = threading.Thread(target=self._run, daemon=True)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._is_open = False
        self._thread.join()
        for end in (self._listener, *self._peers, *self._abandoned):
            end.close()

    def cut(self) -> None:
        """Drops each client without telling the broker, as a router that restarts does."""
        with self._lock:
            for client in self._clients:
                if upstream := self._peers.pop(client, None):
                    del self._peers[upstream]
                    self._abandoned.append(upstream)
                    client.close()
            self._clients.clear()

    def _run(self) -> None:
        while self._is_open:
            with suppress(OSError, ValueError):  # `cut` has closed one meanwhile
                ends = [] if self.is_stalled else [self._listener, *self._peers]
                for end in select.select(ends, [], [], 0.02)[0]:
                    with self._lock:
                        if end is self._listener:
                            self._accept()
                        elif end in self._peers and not self.is_stalled:
                            self._forward(end)

    def _accept(self) -> None:
        client, _ = self._listener.accept()
        try:
            upstream = socket.create_connection((LOOPBACK, self._target_port))
        except OSError:
            client.close()
            return
        for end in (client, upstream):
            end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._peers |= {client: upstream, upstream: client}
        self._clients.append(client)

    def _forward(self, end: socket.socket) -> None:
        with suppress(OSError):
            if data := end.recv(65536):
                self._peers[end].sendall(data)
                return
        other = self._peers.pop(end)
        del self._peers[other]
        end.close()
        other.close()
