"""The account that a service runs as, and the config as that account reads it."""

import os
import pwd
import shlex
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from pixelbridge.board import Board
from pixelbridge.board.unit import Account, needs_root, service_state_dir
from pixelbridge.common.errors import PixelbridgeError
from pixelbridge.config import load_config
from pixelbridge.config.model import Config
from pixelbridge.install.bridges import last_unit
from pixelbridge.storage.strips import decode_strips, strips_file
from pixelbridge.values import quoted


def find_account(name: str | None = None) -> Account:
    """With no name, that of whoever gave the command, also under sudo."""
    name = name or os.environ.get("SUDO_USER")
    try:
        entry = pwd.getpwnam(name) if name else pwd.getpwuid(os.getuid())
    except KeyError:
        make = f", or run `sudo useradd --system {shlex.quote(name)}`" if name else ""
        raise PixelbridgeError(
            f"There is no user {quoted(name or os.getuid())}. Name one with --user{make}."
        ) from None
    home = Path(entry.pw_dir)
    has_home = os.access(home, os.F_OK) and home.stat().st_uid == entry.pw_uid
    return Account(entry.pw_name, home if has_home else None)


def load_for_service(path: Path, board: Board, asked: str | None = None) -> tuple[Config, Account]:
    """The config and its service's account. An installed service keeps its own, but for root."""
    unit = last_unit(path, board.root)
    if not (unit or asked):
        unit = last_unit(path, board.root, load_as(find_account(), path).id)
    account = find_account(asked or (unit.user if unit and unit.user != "root" else None))
    config = load_as(account, path)
    if needs_root(config, board) and account.name != "root":
        if asked:
            raise PixelbridgeError(
                "Before the Pi 5, `driver: gpio` needs root. Drop --user, or use `driver: spi`."
            )
        account = find_account("root")
        config = load_as(account, path)
    # That driver takes root or every device, and no request is to earn the service those.
    return with_stored_strips(config, board, with_gpio=False), account


def load_for_caller(path: Path, *, read_password: bool = True) -> Config:
    """The config as whoever gave the command reads it, with or without sudo."""
    if "SUDO_USER" not in os.environ or os.geteuid() != 0:
        return load_config(path, read_password=read_password)
    return load_as(find_account(), path, read_password=read_password)


def load_as(account: Account, path: Path, *, read_password: bool = False) -> Config:
    with home_of(account):
        return load_config(path, read_password=read_password)


@contextmanager
def home_of(account: Account) -> Iterator[None]:
    """Within this, a ~ in a config and the default state folder are the account's, not root's."""
    before = os.environ.get("HOME")
    if account.home:
        os.environ["HOME"] = str(account.home)
    try:
        yield
    finally:
        os.environ.pop("HOME", None)
        if before is not None:
            os.environ["HOME"] = before


def with_stored_strips(config: Config, board: Board, *, with_gpio: bool = True) -> Config:
    """Those of its service, if it has one. There are none where this user may not read them."""
    stored = strips_file(_state_dir(config, board)).peek(decode_strips) or {}
    stored = {k: keys for k, keys in stored.items() if with_gpio or keys.get("driver") != "gpio"}
    if not stored:
        return config
    from pixelbridge.setup.building import fit_strips

    return fit_strips(config, stored, board)


def _state_dir(config: Config, board: Board) -> Path:
    if unit := last_unit(config.path, board.root, config.id):
        with suppress(PixelbridgeError):
            account = find_account(unit.user)
            with home_of(account):
                return service_state_dir(load_as(account, config.path), account)
    return config.state_dir
