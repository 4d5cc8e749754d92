"""Warns of a service's files that are kept where they will not last."""

import itertools
import os
import shlex
import sys
from pathlib import Path

from pixelbridge.board.unit import named_paths
from pixelbridge.config.model import Config
from pixelbridge.install import places
from pixelbridge.system.commands import pixelbridge_command

EMPTIED_FOLDERS = ("/tmp", "/var/tmp", "/run", "/dev/shm")


def warn_of_passing_paths(config: Config, root: Path) -> None:
    for path in named_paths(config):
        if not (danger := _danger(path.resolve())):
            continue
        fix = f"Move it, and give its new path in {config.path}."
        if path == config.path:
            target = _free_name(places.under(root, places.CONFIG).with_name(path.name))
            move = f"sudo mkdir -p {shlex.quote(str(target.parent))} && sudo mv"
            install = pixelbridge_command("service", "--install", target, root=root)
            fix = (
                f"Move it with `{move} {shlex.join([str(path), str(target)])} && sudo {install}`, "
                "after making any relative path in it absolute."
            )
        print(f"Warning: the service needs {path}, {danger}. {fix}", file=sys.stderr)
        return


def _danger(path: Path) -> str | None:
    for folder in path.parents:
        if os.access(folder / "bridge/pixelbridge/__init__.py", os.F_OK):
            return "in a copy of Pixelbridge's source, and fails if that is deleted"
        if str(folder) in EMPTIED_FOLDERS:
            return f"and fails once a reboot or a clean-up empties {folder}"
    return None


def _free_name(path: Path) -> Path:
    numbered = (path.with_stem(f"{path.stem}-{n}") for n in itertools.count(2))
    return next(each for each in itertools.chain([path], numbered) if not os.path.lexists(each))
