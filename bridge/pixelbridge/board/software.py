"""What a config needs of the installation: its packages and its state folder."""

import os
import shlex
from collections.abc import Iterator
from importlib.util import find_spec

from pixelbridge.board.detection import Board
from pixelbridge.board.finding import Finding, strip_error
from pixelbridge.common.messages import tr
from pixelbridge.config.model import Config
from pixelbridge.system.commands import pip_command
from pixelbridge.system.packages import COMPILER, PILLOW, PILLOW_LIBRARIES

# The extras of pyproject.toml: the Debian packages that each needs, and its requirement.
EXTRAS: dict[str, tuple[tuple[str, ...], str]] = {
    "pi": (COMPILER, "rpi-ws281x>=5"),
    "pi5": ((), "adafruit-blinka-raspberry-pi5-neopixel>=1.0.0rc2"),
    "pictures": (PILLOW_LIBRARIES, PILLOW),
    "sendspin": ((), "aiosendspin>=10.2.1,<11"),
}


def missing_extra(config: Config, board: Board) -> str | None:
    """The extra that a `gpio` strip needs on this board, if it is not installed."""
    extra, module = "pi", "_rpi_ws281x"
    if board.generation == 5:
        extra, module = "pi5", "adafruit_raspberry_pi5_neopixel_write"
    is_needed = board.generation is not None and any(s.driver == "gpio" for s in config.strips)
    return extra if is_needed and not find_spec(module) else None


def extra_fix(extra: str) -> str:
    debian_packages, requirement = EXTRAS[extra]
    apt = f"sudo apt update && sudo apt install {' '.join(debian_packages)} && "
    command = (apt if debian_packages else "") + pip_command(requirement)
    return tr("Run `{command}`.", command=command)


def package_findings(config: Config, board: Board) -> Iterator[Finding]:
    extra = missing_extra(config, board)
    for strip in config.strips:
        if extra and strip.driver == "gpio":
            problem = tr(
                "has the driver gpio, which needs Pixelbridge's extra [{extra}].", extra=extra
            )
            yield strip_error(strip, "package_missing", problem, extra_fix(extra))


def state_findings(config: Config) -> Iterator[Finding]:
    folder = config.state_dir
    existing = next(path for path in (folder, *folder.parents) if os.access(path, os.F_OK))
    if not (existing.is_dir() and os.access(existing, os.W_OK | os.X_OK)):
        yield Finding(
            "state_dir",
            "warning",
            f"The state folder {folder} cannot be written, so nothing outlasts a restart.",
            f"Run `sudo install -d -o $USER {shlex.quote(str(folder))}`, or set `state_dir` to a "
            "folder of your own.",
        )
