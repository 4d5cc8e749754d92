"""A private Mosquitto on a loopback port."""

import os
import shutil
import subprocess
from pathlib import Path

from .process import LOOPBACK, Server, free_port, is_listening


def _find(program: str) -> str:
    # Debian installs the broker in /usr/sbin, which is not on an ordinary user's PATH.
    path = shutil.which(program) or shutil.which(program, path="/usr/sbin:/usr/local/sbin")
    if path is None:
        raise FileNotFoundError(f"{program} is not installed; scripts/test installs it")
    return path


class Broker(Server):
    """Mosquitto with its files in `folder`. It keeps its port when started again.

    `users` maps names to passwords; with none, anyone may connect. `acl` is the text of an ACL
    file, and `extra` is added to the config after the listener.
    """

    name = "mosquitto"

    def __init__(
        self,
        folder: Path,
        *,
        users: dict[str, str] | None = None,
        acl: str | None = None,
        persistence: bool = False,
        extra: str = "",
    ) -> None:
        super().__init__(folder)
        self.port = free_port()
        lines = [f"allow_anonymous {'false' if users else 'true'}"]
        if os.geteuid() == 0:
            # Otherwise it becomes the user "mosquitto", who cannot read this folder.
            lines.append("user root")
        if users:
            entries = "".join(f"{user}:{password}\n" for user, password in users.items())
            passwords = self._write("passwords", entries)
            subprocess.run([_find("mosquitto_passwd"), "-U", passwords], check=True)
            lines.append(f"password_file {passwords}")
        if acl is not None:
            lines.append(f"acl_file {self._write('acl', acl)}")
        if persistence:
            lines += ["persistence true", f"persistence_location {self.folder}/"]
        lines += ["set_tcp_nodelay true", f"listener {self.port} {LOOPBACK}", extra, ""]
        self._config = self._write("mosquitto.conf", "\n".join(lines))

    def start(self) -> None:
        self._launch([_find("mosquitto"), "-c", self._config])
        self._wait_until(lambda: is_listening(self.port))

    def _write(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.write_text(text)
        path.chmod(0o600)
        return path
