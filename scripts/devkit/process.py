"""Child processes that log to a file and are certain to be stopped."""

import socket
import subprocess
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Self, TypeVar

LOOPBACK = "127.0.0.1"
_POLL_S = 0.05
_STOP_TIMEOUT_S = 30

T = TypeVar("T")


def free_port() -> int:
    """Return a loopback TCP port that nothing listens on."""
    with socket.socket() as probe:
        probe.bind((LOOPBACK, 0))
        return int(probe.getsockname()[1])


def is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex((LOOPBACK, port)) == 0


def wait_for(
    check: Callable[[], T | None], what: str, timeout_s: float = 30, poll_s: float = _POLL_S
) -> T:
    """Call `check` until it gives something true, and return that."""
    deadline = time.monotonic() + timeout_s
    while not (result := check()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {timeout_s:g} s for {what}")
        time.sleep(poll_s)
    return result


class Server:
    """A program that runs from `start` to `stop`, or for a `with` block, in its own folder."""

    name: str

    def __init__(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self.folder = folder.resolve()
        self.log_path = self.folder / f"{self.name}.log"
        self._process: subprocess.Popen[bytes] | None = None

    def start(self) -> None:
        """Start the program and return once it is ready."""
        raise NotImplementedError

    def stop(self) -> None:
        """Ask the program to end, as systemd would, and wait until it has."""
        if self._process is None:
            return
        self._process.terminate()
        try:
            self._process.wait(_STOP_TIMEOUT_S)
        except subprocess.TimeoutExpired:
            self.kill()

    def kill(self) -> None:
        """End the program with no chance to clean up, as a power cut would."""
        if self._process is not None:
            self._process.kill()
            self._process.wait()

    @property
    def running(self) -> bool:
        return self._process is not None and self._process.poll() is None

    @property
    def pid(self) -> int:
        if self._process is None:
            raise RuntimeError(f"{self.name} has not been started")
        return self._process.pid

    def log(self) -> str:
        """Return all that the program has printed, over all its starts."""
        return self.log_path.read_text(errors="replace")

    def _launch(self, command: Sequence[str | Path], env: Mapping[str, str] | None = None) -> None:
        if self.running:
            raise RuntimeError(f"{self.name} is already running")
        with self.log_path.open("ab") as log:
            self._process = subprocess.Popen(
                command,
                cwd=self.folder,
                env=env,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=subprocess.STDOUT,
            )

    def _wait_until(self, ready: Callable[[], object], timeout_s: float = 30) -> None:
        """Wait for `ready`; if the program ends or takes too long, fail with its log."""
        try:
            wait_for(lambda: not self.running or ready(), f"{self.name} to start", timeout_s)
        except TimeoutError:
            self.kill()
        if not self.running:
            raise RuntimeError(f"{self.name} did not start:\n{self.log()[-4000:]}")

    def __enter__(self) -> Self:
        try:
            self.start()
        except BaseException:
            self.stop()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()
