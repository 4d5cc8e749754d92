"""What a config needs of the installation: its packages and its state folder."""

import os
import shlex
import sys
from collections.abc import Iterator
from importlib.util import find_spec

from pixelbridge.board.detection import Board
from pixelbridge.board.finding import Finding, strip_error
from pixelbridge.config.model import Config


def package_findings(config: Config, board: Board) -> Iterator[Finding]:
    extra, module = "pi", "_rpi_ws281x"
    if board.generation == 5:
        extra, module = "pi5", "adafruit_raspberry_pi5_neopixel_write"
    for strip in config.strips:
        if strip.driver == "gpio" and board.generation is not None and not find_spec(module):
            yield strip_error(
                strip,
                "package_missing",
                f"has the driver gpio, which needs Pixelbridge's extra [{extra}].",
                f"In the folder of its source, run `{sys.executable} -m pip install '.[{extra}]'`.",
            )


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
