"""Removes one bridge's service, or all of them. The program goes with the last."""

import shutil
from pathlib import Path

from pixelbridge.common.errors import ConfigError
from pixelbridge.install import places
from pixelbridge.install.bridges import record_removal
from pixelbridge.system import units
from pixelbridge.system.commands import is_live


def uninstall(config: Path | None, root: Path) -> None:
    installed = units.installed_units(root)
    chosen = [unit for unit in installed if config is None or unit.runs(config)]
    if config and not chosen:
        others = ", ".join(str(unit.config) for unit in installed)
        remedy = f"Name one of {others}" if others else "To remove the program, leave out --config"
        raise ConfigError(f"No service runs {config}, so nothing was removed. {remedy}.")
    for unit in chosen:
        if _is_the_installers(unit):
            _remove_service(
                unit, places.RETIRED_UNITS if config else places.UNINSTALLED_UNITS, root
            )
        else:
            removal = places.removal_command(unit, root)
            print(f"Left {unit.name}, which runs {unit.python}. To remove it, run `{removal}`.")
    if is_live(root):
        units.systemctl("daemon-reload")
    if left := [unit.name for unit in units.installed_units(root) if _is_the_installers(unit)]:
        print(f"The program stays, for {', '.join(left)}.")
    elif not config or any(map(_is_the_installers, chosen)):
        _remove_program(root)


def _is_the_installers(unit: units.InstalledUnit) -> bool:
    return unit.python.is_relative_to(places.ENVIRONMENT)


def _remove_service(unit: units.InstalledUnit, records: Path, root: Path) -> None:
    if is_live(root):
        units.systemctl("stop", unit.name)
        units.systemctl("reset-failed", unit.name)
    record_removal(unit, records, root)
    units.remove_unit(unit)
    kept = "its saved state" if unit.has_lost_config else f"{unit.config} and its saved state"
    print(f"Removed {unit.name}. Kept {kept}.")


def _remove_program(root: Path) -> None:
    environment, program = (places.under(root, p) for p in (places.ENVIRONMENT, places.PROGRAM))
    places.under(root, places.UDEV_RULES).unlink(missing_ok=True)
    if program.resolve().is_relative_to(environment.resolve()):
        program.unlink()
    if environment.exists():
        shutil.rmtree(environment)
        print(f"Removed {environment}. Boot settings and Debian's packages stay.")
    else:
        print(f"There is nothing to remove in {environment}.")
