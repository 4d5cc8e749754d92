"""The bridges that a machine has or had, and which of them owns an id."""

import itertools
import shutil
from pathlib import Path

from pixelbridge.common.errors import ConfigError
from pixelbridge.common.limits import MAX_ID_LENGTH
from pixelbridge.install.places import RETIRED_UNITS, UNINSTALLED_UNITS, removal_command, under
from pixelbridge.system.units import (
    InstalledUnit,
    boot_link,
    installed_units,
    remove_unit,
    units_in,
)


def removed_units(root: Path) -> list[InstalledUnit]:
    folders = UNINSTALLED_UNITS, RETIRED_UNITS
    return [unit for folder in folders for unit in units_in(under(root, folder))]


def last_unit(config: Path, root: Path, bridge_id: str | None = None) -> InstalledUnit | None:
    """A config's unit, or the one that it had before an uninstall or, by its id, before a move."""
    installed, removed = installed_units(root), removed_units(root)
    moved = [unit for unit in installed if unit.has_lost_config] + removed
    found = itertools.chain(
        (unit for unit in installed + removed if unit.runs(config)),
        (unit for unit in moved if unit.bridge_id == bridge_id),
    )
    return next(found, None)


def record_removal(unit: InstalledUnit, folder: Path, root: Path) -> None:
    forget_removal(unit.config, unit.bridge_id, root)
    link = boot_link(copy := under(root, folder) / unit.name)
    link.parent.mkdir(parents=True, exist_ok=True)
    shutil.copy(unit.path, copy)
    link.unlink(missing_ok=True)
    if unit.is_enabled:
        link.symlink_to(f"../{unit.name}")


def forget_removal(config: Path, bridge_id: str, root: Path) -> None:
    for unit in removed_units(root):
        if unit.runs(config) or unit.bridge_id == bridge_id:
            remove_unit(unit)


def refuse_taken_id(bridge_id: str, config: Path, root: Path) -> None:
    """Two configs with one id would share a unit, topics and saved state."""
    for unit in installed_units(root):
        if unit.bridge_id == bridge_id and not (unit.runs(config) or unit.has_lost_config):
            raise ConfigError(
                f'The id "{bridge_id}" belongs to the bridge of {unit.config}. For a second '
                f"bridge, give {config} another `id`, which --id sets in a new config. If this "
                f"replaces that config, first move that file away or run "
                f"`{removal_command(unit, root)}`."
            )


def id_for_new(config: Path, root: Path, host_id: str, file_id: str) -> str:
    """The id that this path had before, or else one that no other bridge has."""
    if unit := last_unit(config, root):
        return unit.bridge_id
    kept = (unit for unit in removed_units(root) if not unit.has_lost_config)
    taken = {unit.bridge_id for unit in (*installed_units(root), *kept)}
    longer = f"{host_id}-{file_id}"[:MAX_ID_LENGTH]
    numbered = (f"{longer[: MAX_ID_LENGTH - 4]}-{n}" for n in itertools.count(2))
    return next(each for each in itertools.chain((host_id, longer), numbered) if each not in taken)
