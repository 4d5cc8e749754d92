"""Where the installer puts things, and which config a command means when it names none."""

import os
import shlex
from pathlib import Path

from pixelbridge.common.errors import ConfigError
from pixelbridge.system.commands import installer_command, is_live, pixelbridge_command
from pixelbridge.system.units import InstalledUnit, installed_units

ENVIRONMENT = Path("/usr/local/lib/pixelbridge")
PROGRAM = Path("/usr/local/bin/pixelbridge")
CONFIG = Path("/etc/pixelbridge/pixelbridge.yaml")
UDEV_RULES = Path("/etc/udev/rules.d/99-pixelbridge.rules")
# The units that --uninstall removed. They tell a later install each bridge's account and state.
UNINSTALLED_UNITS = Path("/etc/pixelbridge/uninstalled")  # these come back with the next install
RETIRED_UNITS = Path("/etc/pixelbridge/retired")  # removed by name, these come back only by name


def under(root: Path, path: Path) -> Path:
    return root / path.relative_to("/")


def default_config() -> Path:
    """The one in this folder, or else the service's."""
    if os.path.lexists(CONFIG.name):
        return Path(CONFIG.name)
    units = installed_units()
    configs = list(dict.fromkeys(unit.config for unit in units if not unit.has_lost_config))
    if len(configs) > 1:
        raise ConfigError(f"Name a config. The services use {', '.join(map(str, configs))}.")
    if configs or os.path.lexists(CONFIG):
        return configs[0] if configs else CONFIG
    if units:
        raise ConfigError("\n".join(" ".join(lost_config(unit)) for unit in units))
    raise ConfigError("There is no config yet. Name one, or write one with `pixelbridge init`.")


def lost_config(
    unit: InstalledUnit, root: Path = Path("/"), *, in_installer: bool = False
) -> tuple[str, str]:
    """The problem and the fix, for a unit whose config was moved or deleted."""
    if in_installer:
        moved = installer_command("--config", "NEWPATH")
        rest = (
            f"To write it anew, run `{installer_command('--config', unit.config)}`; to remove the "
            f"bridge, `{installer_command('--uninstall', '--config', unit.config)}`."
        )
    else:
        moved = f"sudo {pixelbridge_command('service', '--install', 'NEWPATH', root=root)}"
        rest = f"To remove the bridge, run `{removal_command(unit, root)}`."
    return f"{unit.name} needs {unit.config}, which is gone.", f"If it moved, run `{moved}`. {rest}"


def removal_command(unit: InstalledUnit, root: Path) -> str:
    if is_live(root) and unit.python.is_relative_to(ENVIRONMENT):
        return installer_command("--uninstall", "--config", unit.config)
    how = "--now" if is_live(root) else shlex.quote(f"--root={root.absolute()}")
    return f"sudo systemctl disable {how} {unit.name} && sudo rm {shlex.quote(str(unit.path))}"
