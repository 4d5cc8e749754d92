"""Installs a config's systemd unit, and tells when an installed one is out of date."""

import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from pixelbridge.board import Board, Finding
from pixelbridge.board.files import read_system_file
from pixelbridge.board.unit import Account, environment_file, unit_name, unit_text
from pixelbridge.common.errors import PixelbridgeError
from pixelbridge.config.model import Config
from pixelbridge.install.accounts import home_of, load_for_service
from pixelbridge.install.service_files import carry_state, open_files
from pixelbridge.system import units
from pixelbridge.system.commands import pixelbridge_command


def service_text(config: Config, board: Board, account: Account) -> str:
    with home_of(account):
        return unit_text(config, board, account)


def install_service(config: Config, board: Board, account: Account, *, enable: bool = True) -> bool:
    """Writes the unit, in place of any other for this config. Returns whether it was started."""
    path = board.root / units.UNIT_FOLDER / unit_name(config)
    if (before := read_system_file(path)) and not units.is_ours(before):
        raise PixelbridgeError(f"{path} was not written by this command. Move it away first.")
    is_live = board.root.resolve() == Path("/")
    if is_live and os.geteuid() != 0:
        again = pixelbridge_command("service", "--install", config.path, "--user", account.name)
        raise PixelbridgeError(f"Installing the service needs root. Run `sudo {again}`.")
    old = units.unit_for(config.path, board.root)
    was_running = is_live and old is not None and units.systemctl("is-active", old.name)
    try:
        if is_live:
            open_files(config, account)
            if old:
                units.systemctl("stop", old.name)
            carry_state(config, account)
        _write(path, service_text(config, board, account), enable)
    except OSError as error:
        if old and was_running:
            units.systemctl("start", old.name)
        raise PixelbridgeError(
            f"Cannot prepare {error.filename or path} for the service: {error.strerror}. "
            "Mend that, then run this again."
        ) from None
    print(f"Installed {path}")
    if old and old.path != path:
        units.remove_unit(old)
        print(f"Removed {old.name}, which ran this config under its old id.")
    is_ready = has_password(config, board.root)
    return is_live and _reload() and is_ready and (enable or was_running) and _start(config)


def has_password(config: Config, root: Path) -> bool:
    """Whether the service will find its password. If not, says where to put it."""
    file = environment_file(config)
    if not config.mqtt.password_env or os.access(root / file.lstrip("/"), os.F_OK):
        return True
    print(
        f"The service takes its password from {file}. Make that file with "
        f"`sudo install -D -m 600 /dev/null {file}`, and give it one line: the name in "
        "password_env, then =, then the password in single quotes. Then run "
        f"`sudo systemctl start {unit_name(config)}`.",
        file=sys.stderr,
    )
    return False


def unit_findings(config: Config, board: Board) -> Iterator[Finding]:
    if not (unit := units.unit_for(config.path, board.root)):
        return
    fix = f"Run `sudo {pixelbridge_command('service', '--install', config.path)}`."
    needed = [unit.python, *map(Path, units.words_of(unit.text, "ReadWritePaths"))]
    for path in needed:
        if path.is_absolute() and _is_missing(path):
            problem = f"{unit.name} cannot start, as it needs {path}, which is missing."
            yield Finding("unit", "error", problem, fix)
            return
    with suppress(PixelbridgeError):
        asked = "root" if unit.user == "root" else None
        config, account = load_for_service(config.path, board, asked)
        if _settings(unit.text) != _settings(service_text(config, board, account)):
            problem = f"{unit.name} was written by an earlier release, or for other settings."
            yield Finding("unit", "warning", problem, fix)


def _is_missing(path: Path) -> bool:
    """False where this user may not look."""
    try:
        path.stat()
    except OSError as error:
        return isinstance(error, FileNotFoundError)
    return False


def _settings(text: str) -> list[str]:
    """A unit's lines, but for those that depend on which installation wrote it."""
    own = "ExecStart=", "PrivateTmp="
    return [line for line in text.splitlines() if not line.startswith(own)]


def _write(path: Path, text: str, enable: bool) -> None:
    link, draft = units.boot_link(path), path.with_suffix(".new")
    link.parent.mkdir(parents=True, exist_ok=True)
    draft.write_text(text, "utf-8", errors="surrogateescape")
    draft.chmod(0o644)
    draft.replace(path)
    if enable:
        link.unlink(missing_ok=True)
        link.symlink_to(f"../{path.name}")


def _reload() -> bool:
    """False where no systemd runs, as in an image that is being prepared."""
    if units.systemctl("daemon-reload"):
        return True
    if Path("/run/systemd/system").is_dir():
        raise PixelbridgeError("`systemctl daemon-reload` failed. See why: `journalctl -e`.")
    print("systemd is not running here, so the service starts at the next boot.")
    return False


def _start(config: Config) -> bool:
    name = unit_name(config)
    if not units.systemctl("restart", name):
        raise PixelbridgeError(f"The service does not start. See why: `journalctl -eu {name}`.")
    return True
