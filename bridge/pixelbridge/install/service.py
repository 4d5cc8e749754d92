"""Installs a config's systemd unit."""

import os
from pathlib import Path

from pixelbridge.board import Board
from pixelbridge.board.files import read_system_file
from pixelbridge.board.unit import Account, unit_name, unit_text
from pixelbridge.common.errors import PixelbridgeError
from pixelbridge.config.model import Config
from pixelbridge.install.accounts import home_of
from pixelbridge.install.bridges import forget_removal, refuse_taken_id
from pixelbridge.install.durability import warn_of_passing_paths
from pixelbridge.install.password import check_password_file, missing_variable
from pixelbridge.install.service_files import carry_state, open_files
from pixelbridge.system import units
from pixelbridge.system.commands import is_live, pixelbridge_command


def service_text(config: Config, board: Board, account: Account) -> str:
    with home_of(account):
        return unit_text(config, board, account)


def install_service(config: Config, board: Board, account: Account, *, enable: bool = True) -> bool:
    """Writes the unit, in place of any other for this config. Returns whether it was started."""
    path = board.root / units.UNIT_FOLDER / unit_name(config)
    if (before := read_system_file(path)) and not units.is_ours(before):
        raise PixelbridgeError(f"{path} was not written by this command. Move it away first.")
    refuse_taken_id(config.id, config.path, board.root)
    is_here = is_live(board.root)
    if is_here and os.geteuid() != 0:
        again = pixelbridge_command("service", "--install", config.path, "--user", account.name)
        raise PixelbridgeError(f"Installing the service needs root. Run `sudo {again}`.")
    if is_here:
        check_password_file(config, account)
    old = units.unit_for(config.path, board.root)
    old = old or next(
        (unit for unit in units.installed_units(board.root) if unit.path == path), None
    )
    was_running = is_here and old is not None and units.systemctl("is-active", old.name)
    try:
        if is_here:
            open_files(config, account)
            if old:
                units.systemctl("stop", old.name)
            carry_state(config, account)
        _write(path, service_text(config, board, account), enable)
        forget_removal(config.path, config.id, board.root)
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
    warn_of_passing_paths(config, board.root)
    is_ready = not missing_variable(config, board.root)
    return is_here and _reload() and is_ready and (enable or was_running) and _start(config)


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
