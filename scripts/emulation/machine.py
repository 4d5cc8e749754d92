"""A QEMU guest, and a shell on it."""

import base64
import shlex
import socket
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

from scripts.devkit.process import Server, wait_for

from .card import Card

_PATIENCE_S = 1800

T = TypeVar("T")


class Result(NamedTuple):
    status: int
    output: str


class Machine(Server):
    """Boots on `start`. Its log has the console; `transcript` has each command and its output."""

    name = "qemu"
    cmdline: str

    def __init__(self, guest: Path, folder: Path, *, with_released: bool = False) -> None:
        super().__init__(folder)
        self.guest = guest
        self.card = Card(guest, self.folder, self.cmdline, with_released=with_released)
        self.transcript = self.folder / "transcript.log"

    def hardware(self) -> Sequence[str | Path]:
        """QEMU and the arguments that choose the machine."""
        raise NotImplementedError

    def start(self) -> None:
        self._launch(
            [
                *self.hardware(),
                *("-kernel", self.guest / "kernel", "-initrd", self.guest / "initrd"),
                *("-append", self.card.boot_file("cmdline.txt").partition("\n")[0]),
                *("-nodefaults", "-nic", "none", "-display", "none", "-no-reboot"),
                *("-serial", "unix:agent.sock,server=on", "-serial", "stdio"),
            ]
        )
        with socket.socket(socket.AF_UNIX) as port:
            self._wait_until(lambda: port.connect_ex(str(self.folder / "agent.sock")) == 0)
            port.settimeout(_PATIENCE_S)
            self._port = port.makefile("rwb")
        while not self._read_line().endswith(b"ready"):
            pass

    def stop(self) -> None:
        if self.running:
            self._port.close()
        super().stop()

    def shut_down(self, command: str = "sudo poweroff") -> None:
        self._send(command)
        wait_for(lambda: not self.running, "the guest to shut down", _PATIENCE_S)
        self._port.close()

    def reboot(self) -> None:
        self.shut_down("sudo reboot")
        self.start()

    def attempt(self, command: str) -> Result:
        """Runs a command as the user pi would, in a login shell."""
        self._send(command)
        status, _, encoded = self._read_line().partition(b" ")
        output = base64.b64decode(encoded).decode(errors="replace")
        self._record(output + f"[exit {int(status)}]\n" * (int(status) != 0))
        return Result(int(status), output)

    def run(self, command: str) -> str:
        """The same, for a command that must succeed."""
        status, output = self.attempt(command)
        if status:
            raise RuntimeError(f"`{command}` ended with {status}:\n{output}")
        return output

    def converse(self, command: str, answers: Mapping[str, str]) -> Result:
        """Runs a command in a terminal, and types each answer when its question shows."""
        script = [text for pair in answers.items() for text in pair]
        typist = "python3", "/srv/share/typist.py", command, *script
        status, output = self.attempt(shlex.join(typist))
        return Result(status, output.replace("\r\n", "\n"))

    def wait_for(self, check: Callable[[], T | None], what: str) -> T:
        # A check is often a command, which takes the guest's one core from what is awaited.
        return wait_for(check, what, timeout_s=300, poll_s=1)

    def _send(self, command: str) -> None:
        self._record(f"$ {command}\n")
        as_user = shlex.join(["runuser", "--login", "pi", "--command", command])
        self._port.write(base64.b64encode(as_user.encode()) + b"\n")
        self._port.flush()

    def _read_line(self) -> bytes:
        if not (line := self._port.readline()):
            raise RuntimeError(f"The guest has stopped:\n{self.log()[-4000:]}")
        return line.strip()

    def _record(self, text: str) -> None:
        with self.transcript.open("a") as file:
            file.write(text)


class Pc(Machine):
    """An x86 machine, which is emulated several times faster than a Pi."""

    cmdline = "root=/dev/vda2 console=ttyS1 panic=-1 no_timer_check mitigations=off quiet"

    def hardware(self) -> Sequence[str | Path]:
        # NumPy needs x86-64-v2, and Nehalem is the plainest processor that has it.
        disk = f"file={self.card.path.name},format=raw,if=virtio,cache=unsafe"
        return ["qemu-system-x86_64", "-cpu", "Nehalem", "-m", "1G", "-drive", disk]
