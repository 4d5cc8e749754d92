"""`pixelbridge service`: prints or installs a systemd unit."""

import argparse
import os
import pwd
import subprocess
import sys
from pathlib import Path

from pixelbridge.board import Board, detect
from pixelbridge.board.files import read_system_file
from pixelbridge.board.unit import (
    HEADER,
    Account,
    environment_file,
    needs_root,
    unit_name,
    unit_text,
)
from pixelbridge.config import load_config
from pixelbridge.config.model import Config
from pixelbridge.errors import PixelbridgeError
from pixelbridge.values import quoted


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("config", type=Path, metavar="CONFIG")
    parser.add_argument(
        "--install", action="store_true", help="install, enable and start it (needs sudo)"
    )
    parser.add_argument("--user", help="the account to run as (default: yours, also under sudo)")
    parser.add_argument(
        "--root",
        type=Path,
        default=Path("/"),
        help="for the system under this folder; nothing is started",
    )


def main(args: argparse.Namespace) -> int:
    # The service has its own environment, and sudo drops the caller's.
    config = load_config(args.config, read_password=False)
    board = detect(args.root)
    text = unit_text(config, board, _account(args.user, config, board))
    is_ready = _has_password(config, args.root)
    if not args.install:
        print(text, end="")
        return 0
    name = unit_name(config)
    print(f"Installed {_install(name, text, args.root)}")
    if args.root.resolve() != Path("/"):
        return 0
    _systemctl("daemon-reload")
    if is_ready:
        _systemctl("restart", name)
    else:
        print(f"Once the password is there, start it: sudo systemctl start {name}")
    print(f"It starts at boot. Follow its log: journalctl -fu {name}")
    return 0


def _account(asked: str | None, config: Config, board: Board) -> Account:
    if needs_root(config, board):
        if asked not in (None, "root"):
            raise PixelbridgeError(
                "Before the Pi 5, `driver: gpio` needs root. Drop --user, or use `driver: spi`."
            )
        asked = "root"
    name = asked or os.environ.get("SUDO_USER")
    try:
        entry = pwd.getpwnam(name) if name else pwd.getpwuid(os.getuid())
    except KeyError:
        raise PixelbridgeError(
            f"There is no user {quoted(name or os.getuid())}. Name one with --user."
        ) from None
    home = Path(entry.pw_dir)
    has_home = os.access(home, os.F_OK) and home.stat().st_uid == entry.pw_uid
    return Account(entry.pw_name, home if has_home else None)


def _has_password(config: Config, root: Path) -> bool:
    """Whether the service will find its password. If not, says where to put it."""
    file = environment_file(config)
    if not config.mqtt.password_env or os.access(root / file.lstrip("/"), os.F_OK):
        return True
    print(
        f"The service takes its password from {file}. Make that file with "
        f"`sudo install -D -m 600 /dev/null {file}`, and give it one line: the name in "
        "password_env, then =, then the password in single quotes.",
        file=sys.stderr,
    )
    return False


def _install(name: str, text: str, root: Path) -> Path:
    path = root / "etc/systemd/system" / name
    link = path.parent / "multi-user.target.wants" / name
    if (before := read_system_file(path)) and not before.startswith(HEADER.partition(".")[0]):
        raise PixelbridgeError(f"{path} was not written by this command. Move it away first.")
    try:
        link.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8", errors="surrogateescape")
        path.chmod(0o644)
        link.unlink(missing_ok=True)
        link.symlink_to(f"../{name}")
    except OSError as error:
        raise PixelbridgeError(
            f"Cannot write {path}: {error.strerror}. Run this as "
            f"`sudo {sys.executable} -m pixelbridge service --install CONFIG`."
        ) from None
    return path


def _systemctl(*words: str) -> None:
    try:
        subprocess.run(["systemctl", *words], check=True)
    except (OSError, subprocess.CalledProcessError):
        raise PixelbridgeError(
            f"`systemctl {' '.join(words)}` failed. See `journalctl -e`, "
            "and try `pixelbridge doctor` with your config."
        ) from None
