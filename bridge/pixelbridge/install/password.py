"""How a service finds a password that is kept outside its config."""

import shlex
from dataclasses import replace
from pathlib import Path

from pixelbridge.board.unit import Account, unit_name
from pixelbridge.config.model import Config, MqttConfig
from pixelbridge.install.accounts import load_as
from pixelbridge.system.commands import is_live
from pixelbridge.system.environment import environment_path, read_variable


def check_password_file(config: Config, account: Account) -> None:
    if config.mqtt.password_file:
        service_login(config, account, Path("/"))


def service_login(config: Config, account: Account, root: Path) -> MqttConfig:
    """The broker's settings, with the password that the service will have."""
    if name := config.mqtt.password_env:
        return replace(config.mqtt, password=read_variable(environment_path(config.id, root), name))
    return load_as(account, config.path, read_password=True).mqtt


def missing_variable(config: Config, root: Path) -> tuple[str, str] | None:
    """The problem and the fix, if the service's environment file lacks the password."""
    file = environment_path(config.id, root)
    try:
        if not config.mqtt.password_env or read_variable(file, config.mqtt.password_env):
            return None
    except PermissionError:
        return None  # systemd reads it as root
    # The variable is not named: the password itself may stand there by mistake.
    fix = "Give it one line: the name in password_env, then =, then the password in single quotes."
    if not file.exists():
        make = f"sudo install -D -m 600 /dev/null {shlex.quote(str(file))}"
        fix = f"Make that file with `{make}`. {fix}"
    if is_live(root):
        fix += f" Then run `sudo systemctl restart {unit_name(config)}`."
    return f"The service cannot start until its password is in {file}.", fix
