"""Draws strips and matrices in a terminal, in place."""

import math
import os
from collections.abc import Sequence
from typing import Self, TextIO

import numpy as np
from numpy.typing import NDArray

_HIDE_CURSOR = "\x1b[?25l"
_SHOW_CURSOR = "\x1b[?25h"
_ERASE_REST_OF_LINE = "\x1b[K"
_ERASE_BELOW = "\x1b[J"
_PLAIN = "\x1b[0m"
_MAX_LABEL_WIDTH = 20


class TerminalView:
    """Live pictures at the foot of a terminal, with log lines scrolling above them."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self._shown: list[str] = []
        self._has_blocks = (stream.encoding or "utf-8").lower().startswith("utf")

    def __enter__(self) -> Self:
        self._write(_HIDE_CURSOR)
        return self

    def __exit__(self, *_: object) -> None:
        self._shown = []
        self._write(_PLAIN + _SHOW_CURSOR)

    def draw(self, pictures: Sequence[tuple[str, NDArray[np.uint8]]]) -> None:
        """Shows each labelled sRGB picture of shape (height, width, 3), shrunk to fit."""
        columns, rows = self._room()
        longest = max((len(label) for label, _ in pictures), default=0)
        margin = min(longest, _MAX_LABEL_WIDTH, columns // 4)
        matrices = sum(len(picture) > 1 for _, picture in pictures)
        rows_each = max((rows - len(pictures) + matrices) // max(matrices, 1), 1)
        lines = []
        for label, picture in pictures:
            caption = _printable(label, margin)
            for line in self._lines(picture, max(columns - margin - 1, 1), rows_each):
                lines.append(f"{caption} {line}{_PLAIN}")
                caption = " " * margin
        if lines[:rows] != self._shown:
            self._replace("", lines[:rows])

    def print(self, line: str) -> None:
        self._replace(f"{_ERASE_BELOW}{line}\n", self._shown)

    def _replace(self, above: str, lines: list[str]) -> None:
        back = f"\x1b[{len(self._shown)}F" if self._shown else ""
        body = "".join(f"{line}{_ERASE_REST_OF_LINE}\n" for line in lines)
        self._shown = lines
        self._write(back + above + body + _ERASE_BELOW)

    def _write(self, text: str) -> None:
        self._stream.write(text)
        self._stream.flush()

    def _room(self) -> tuple[int, int]:
        """One less than the terminal each way, as a line that wraps or scrolls is not redrawn."""
        try:
            columns, rows = os.get_terminal_size(self._stream.fileno())
        except (OSError, ValueError):
            columns = rows = 0
        return (columns or 80) - 1, max((rows or 24) - 1, 1)

    def _lines(self, picture: NDArray[np.uint8], columns: int, rows: int) -> list[str]:
        height, width, _ = picture.shape
        per_row = 2 if self._has_blocks else 1
        factor = math.ceil(max(width / columns, height / (rows * per_row)))
        cells = _shrunk(picture, factor).tolist()
        if height == 1 or not self._has_blocks:
            cell = "  " if width * 2 <= columns else " "
            return ["".join(_color(48, pixel) + cell for pixel in row) for row in cells]
        cells.append([[0, 0, 0]] * len(cells[0]))
        return [
            "".join(f"{_color(38, a)}{_color(48, b)}▀" for a, b in zip(upper, lower, strict=True))
            for upper, lower in zip(cells[::2], cells[1::2], strict=False)
        ]


def _color(layer: int, pixel: list[int]) -> str:
    return f"\x1b[{layer};2;{pixel[0]};{pixel[1]};{pixel[2]}m"


def _shrunk(picture: NDArray[np.uint8], factor: int) -> NDArray[np.uint8]:
    """Keeps the brightest of each block, so that a lone spark still shows."""
    for axis in (0, 1):
        picture = np.maximum.reduceat(picture, range(0, picture.shape[axis], factor), axis=axis)
    return picture


def _printable(label: str, width: int) -> str:
    return "".join(c if c.isprintable() else "?" for c in label[:width]).ljust(width)
