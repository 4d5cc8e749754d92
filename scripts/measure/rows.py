"""A figure beside its target."""

import os
import sys
from collections.abc import Sequence
from typing import NamedTuple

from pixelbridge.bench.report import machine, table
from pixelbridge.board import detect

from .usage import processor_ticks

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


class Conditions:
    """Of the machine, from when this is made until it is printed."""

    def __init__(self) -> None:
        self._load = os.getloadavg()[0]
        self._ticks = processor_ticks()

    def __str__(self) -> str:
        stolen, total = (a - b for a, b in zip(processor_ticks(), self._ticks, strict=True))
        return (
            f"{machine(detect())}; load average {self._load:.1f} at the start; "
            f"{stolen / max(total, 1):.1%} of the time taken by a hypervisor."
        )


def verdicts(rows: Sequence[Row]) -> str:
    return table(("Measure", "Figure", "Target", "Result"), [row.cells for row in rows])
