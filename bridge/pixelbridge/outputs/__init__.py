"""The ways of reaching pixels. A driver is imported only when a strip uses it."""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING

from pixelbridge.common.errors import HardwareError

if TYPE_CHECKING:
    from pixelbridge.board import Board
    from pixelbridge.config.model import StripConfig
    from pixelbridge.outputs.base import Output


class FatalHardwareError(HardwareError):
    """The strip must not be opened again in this process."""


def open_output(strip: StripConfig, board: Board) -> Output:
    """Each driver is a module here, with a function `open_strip(strip, board)`."""
    output: Output = importlib.import_module(f"{__name__}.{strip.driver}").open_strip(strip, board)
    return output
