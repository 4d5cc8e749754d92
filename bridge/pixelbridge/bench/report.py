"""Lays figures out, in a way that reads in a terminal and pastes into Markdown."""

import os
import platform
import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from pixelbridge.board import Board
from pixelbridge.board.files import read_system_file


def machine(board: Board) -> str:
    processor = re.search(r"model name\s*: (.+)", read_system_file(Path("/proc/cpuinfo")))
    name = board.model or (processor[1] if processor else platform.system())
    return (
        f"{name} ({platform.machine()}, {os.cpu_count()} cores), "
        f"Python {platform.python_version()}, NumPy {np.__version__}"
    )


def table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(headings, *rows, strict=True)]
    lines = headings, ["-" * width for width in widths], *rows
    return "\n".join(f"| {' | '.join(map(str.ljust, line, widths))} |" for line in lines)
