"""Which configs the installer's command line means, and what is plainly wrong with it."""

import argparse
import pwd
import shlex
from pathlib import Path

from pixelbridge.common.errors import ConfigError, PixelbridgeError
from pixelbridge.install import places
from pixelbridge.install.bridges import refuse_taken_id
from pixelbridge.install.flags import (
    address_flag,
    is_asking,
    leaves_strips,
    missing,
    password_source,
)
from pixelbridge.system import units


def checked_configs(args: argparse.Namespace, root: Path) -> list[Path]:
    """The first stage calls this too, so that a mistake shows before minutes of installing."""
    paths = _configs(args, root)
    if args.force and len(paths) > 1:
        raise ConfigError("Several bridges run here. Name the one to replace with --config.")
    if args.user:
        _check_user(args.user)
    for path in paths:
        if path.is_dir():
            raise ConfigError(f"{path} is a folder. Give --config a file, such as {path}/den.yaml.")
        if args.force or not path.exists():
            _check_answers(args, path, root)
    return paths


def lost_configs(root: Path) -> list[str]:
    lost = (unit for unit in units.installed_units(root) if unit.has_lost_config)
    return [" ".join(places.lost_config(unit, in_installer=True)) for unit in lost]


def _configs(args: argparse.Namespace, root: Path) -> list[Path]:
    """Those that have a service, or had one before an uninstall; or else the usual one."""
    if args.config:
        return [args.config.absolute()]
    uninstalled = units.units_in(places.under(root, places.UNINSTALLED_UNITS))
    known = [*units.installed_units(root), *uninstalled]
    if paths := list(dict.fromkeys(unit.config for unit in known if not unit.has_lost_config)):
        return paths
    usual = places.under(root, places.CONFIG), Path(places.CONFIG.name).absolute()
    if found := [path for path in usual if path.exists()]:
        return found[:1]
    if lost := lost_configs(root):
        raise ConfigError("\n".join(lost))
    return [usual[0]]


def _check_user(name: str) -> None:
    try:
        pwd.getpwnam(name)
    except KeyError:
        make = f"sudo useradd --system {shlex.quote(name)}"
        raise PixelbridgeError(
            f'There is no user "{name}". Name one with --user, or run `{make}`.'
        ) from None


def _check_answers(args: argparse.Namespace, path: Path, root: Path) -> None:
    if args.id:
        refuse_taken_id(args.id, path, root)
    source = password_source(vars(args))
    # The path is not repeated: the password itself may stand there by mistake.
    if source == "password_file" and not Path(args.password_file).is_file():
        raise ConfigError("--password-file names no file. Check the path.")
    if not (is_asking(args) or path.exists()):
        needed = ["chip", "pixels", *filter(None, [address_flag(vars(args), args.driver)])]
        if leaves_strips(vars(args)):
            needed = []
        for key in needed + ["username"] * bool(source):
            if not getattr(args, key):
                raise missing(key)
