"""A figure beside its target."""

import os
import sys
from collections.abc import Sequence
from typing import NamedTuple

from pixelbridge.bench.report import machine, table
from pixelbridge.board import detect

PIXELS = 1024
CHIP = "ws2812e"


class Row(NamedTuple):
    measure: str
    figure: str
    target: str = ""
    holds: bool = True

    @property
    def cells(self) -> Sequence[str]:
        return *self[:3], ("pass" if self.holds else "**miss**") if self.target else ""


def say(text: str) -> None:
    print(f"==> {text}", file=sys.stderr, flush=True)


def conditions() -> str:
    return f"{machine(detect())}; load average {os.getloadavg()[0]:.1f} at the start."


def verdicts(rows: Sequence[Row]) -> str:
    return table(("Measure", "Figure", "Target", "Result"), [row.cells for row in rows])
