"""Where the installer puts things, and which config a command means when it names none."""

import os
from pathlib import Path

from pixelbridge.common.errors import ConfigError
from pixelbridge.system.units import InstalledUnit, installed_units, unit_for, units_in

ENVIRONMENT = Path("/usr/local/lib/pixelbridge")
PROGRAM = Path("/usr/local/bin/pixelbridge")
CONFIG = Path("/etc/pixelbridge/pixelbridge.yaml")
UDEV_RULES = Path("/etc/udev/rules.d/99-pixelbridge.rules")
# The units that --uninstall removed. They tell the next install where each config and state is.
REMOVED_UNITS = Path("/etc/pixelbridge/uninstalled")


def default_config() -> Path:
    """The one in this folder, or else the service's."""
    if os.path.lexists(CONFIG.name):
        return Path(CONFIG.name)
    configs = list(dict.fromkeys(unit.config for unit in installed_units()))
    if len(configs) > 1:
        raise ConfigError(f"Name a config. The services use {', '.join(map(str, configs))}.")
    if not configs and not os.path.lexists(CONFIG):
        raise ConfigError("There is no config yet. Name one, or write one with `pixelbridge init`.")
    return configs[0] if configs else CONFIG


def last_unit(config: Path, root: Path = Path("/")) -> InstalledUnit | None:
    """A config's unit, or the one that it had before an uninstall."""
    removed = units_in(root / REMOVED_UNITS.relative_to("/"))
    earlier = (unit for unit in removed if unit.config.resolve() == config.resolve())
    return unit_for(config, root) or next(earlier, None)
