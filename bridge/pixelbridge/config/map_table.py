"""Reads each pixel's place from a table, however a spreadsheet or a script saved it."""

import csv
import math
import re
import unicodedata
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from pixelbridge.common.limits import MAX_MAP_POINTS
from pixelbridge.common.messages import sentences, tr
from pixelbridge.values import quoted

Point = tuple[float, ...]

_DELIMITERS = (";", "\t", ",", "|", " ")
_SAMPLED_ROWS = 200
_DELIMITER_LINE = re.compile(r'"?sep=(.)"?[;,]*', re.IGNORECASE)
_AXIS = re.compile(
    r"(?:(?:pos|position|coord|coordinate)[ _.-]?)?([xyz])(?:[\W_].*|pos.*|coord.*)?"
)
_INDEX = re.compile(
    r"(?:#|i|n|no|nr|id|idx|index|number|led|pixel)\.?(?:[ _-]?(?:#|no|nr|id|index|number)\.?)?"
)
_NUMBER = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?")
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(?:([.,' \u2019])\d{3})(?:\1\d{3})*(?:(?!\1)[.,]\d*)?")
_LOOKALIKES = str.maketrans("\u2212\u2013\xa0\u202f\u2009", "--   ", "\u200b\u200e\u200f\ufeff")
_LIST = re.compile(r"^[\[(]([^\[\]()]*)[\])],?$")  # a row as a script prints it
_UNIT = re.compile(r"[\[(]?(?:|-|[mc]?m|in|inch(?:es)?|ft|px)[\])]?", re.IGNORECASE)
_THOUSAND_OR_NOT = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_FARTHEST = 1e12


class MapError(Exception):
    def __init__(self, line: int, message: str) -> None:
        super().__init__(message)
        self.line = line


class Row(NamedTuple):
    line: int
    cells: list[str]


def read_table(text: str) -> tuple[list[Point], list[int]]:
    """The places in the pixels' order, and the lines that hold any, in the file's order."""
    rows = _rows(text)
    header = next((row for row in rows[:_SAMPLED_ROWS] if _axes(row)), None)
    is_numbered = False
    if header:
        rows = [row for row in rows if row.line > header.line and row.cells != header.cells]
        rows = rows[1:] if rows and all(map(_UNIT.fullmatch, rows[0].cells)) else rows
    else:
        first = next((n for n, row in enumerate(rows) if _is_data(row)), len(rows))
        is_numbered = first > 0 and bool(_INDEX.fullmatch(rows[first - 1].cells[0].lower()))
        if first:
            _check_not_one_axis(rows[first - 1])
        rows = rows[first:]  # those before are titles
    if not rows:
        message = tr("no row has two numbers. Give each pixel a row, with x, y and perhaps z")
        raise MapError(header.line if header else 1, message)
    if len(rows) > MAX_MAP_POINTS:
        raise MapError(
            rows[MAX_MAP_POINTS].line, tr("a map has at most {most} rows", most=MAX_MAP_POINTS)
        )
    axes, index = _named_columns(header) if header else _guessed_columns(rows, is_numbered)
    if len(axes) == 3 and not any(_cell(row, axes[2]) for row in rows):
        axes.pop()
    rows = _without_thousands(rows, axes)
    width = len((header or rows[0]).cells)
    points = [_point(row, axes, width, has_header=bool(header)) for row in rows]
    return points if index is None else _in_order(points, rows, index), [row.line for row in rows]


def _rows(text: str) -> list[Row]:
    """Those that hold anything but a comment."""
    lines = re.split(
        r"\r\n|[\r\n]", unicodedata.normalize("NFKC", text).translate(_LOOKALIKES).rstrip("\x1a\0")
    )
    numbered = [(n, _LIST.sub(r"\1", line.strip(" "))) for n, line in enumerate(lines, 1) if line]
    delimiters: Sequence[str] = _DELIMITERS
    if numbered and (named := _DELIMITER_LINE.fullmatch(numbered[0][1])):
        delimiters, numbered = [named[1]], numbered[1:]
    delimiter = max(delimiters, key=lambda each: _fit(numbered[:_SAMPLED_ROWS], each))
    rows = [Row(number, _cells(line, delimiter)) for number, line in numbered]
    rows = [row for row in rows if row.cells and (_axes(row) or not _is_comment(row))]
    # A sheet whose table starts in column B has an empty first cell in every row.
    data = [row for row in rows if _is_data(row) or _axes(row)]
    empty = min((next(n for n, cell in enumerate(row.cells) if cell) for row in data), default=0)
    return [Row(line, cells[empty:] or cells) for line, cells in rows]


def _cells(line: str, delimiter: str) -> list[str]:
    try:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        cells = [line]
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _is_comment(row: Row) -> bool:
    return re.match(r"```|//|#(?![A-Z/0]+[!?]|N/A)", row.cells[0]) is not None  # not #DIV/0!


def _fit(lines: Sequence[tuple[int, str]], delimiter: str) -> int:
    score = 0
    for line, text in lines:
        cells = [cell for cell in _cells(text, delimiter) if cell]
        numbers = sum(_number(cell) is not None for cell in cells)
        score += 4 * bool(_axes(Row(line, cells))) + (numbers >= 2) * (2 + (numbers == len(cells)))
    return score


def _cell(row: Row, column: int) -> str:
    return row.cells[column] if column < len(row.cells) else ""


def _without_thousands(rows: list[Row], axes: Sequence[int]) -> list[Row]:
    """In 1,200 the comma groups thousands if other cells have decimal points, and the reverse."""
    cells = (_cell(row, column) for row in rows for column in axes)
    clear = (cell for cell in cells if not _THOUSAND_OR_NOT.fullmatch(cell))
    marks = {found[1] for cell in clear if (found := re.fullmatch(r"[+-]?\d*([.,])\d+", cell))}
    if len(marks) != 1:
        return rows
    other = "," if marks == {"."} else "."
    return [
        Row(line, [c.replace(other, "") if _THOUSAND_OR_NOT.fullmatch(c) else c for c in cells])
        for line, cells in rows
    ]


def _number(cell: str) -> float | None:
    """One comma or point is a decimal mark. Thousands are known by a second mark."""
    cell = cell.removeprefix("'")
    if cell.startswith("(") and cell.endswith(")"):  # as accountants write it
        cell = f"-{cell[1:-1]}"
    grouped = _GROUPED.fullmatch(cell)
    if grouped and (grouped[1] not in ".," or sum(map(cell.count, ".,")) > 1):
        cell = cell.replace(grouped[1], "")
    cell = cell.replace(",", ".")
    return float(cell) if _NUMBER.fullmatch(cell) else None


def _is_data(row: Row) -> bool:
    """Even with a bad cell. A title may hold one number, such as a year, after its words."""
    count = sum(_number(cell) is not None for cell in row.cells)
    is_title = count == 1 and re.match(r"[^\W\d]{4}", row.cells[0])
    return len(row.cells) > 1 and count > 0 and not is_title


def _axes(row: Row) -> list[int]:
    """If it is a row of headings, the columns of x, y and perhaps z."""
    found: dict[str, int] = {}
    for column, cell in enumerate(row.cells):
        if match := _AXIS.fullmatch(cell.lower().lstrip("# ")):
            found.setdefault(match[1], column)
    return [found[axis] for axis in "xyz" if axis in found] if found.keys() >= {"x", "y"} else []


def _named_columns(header: Row) -> tuple[list[int], int | None]:
    names = (column for column, cell in enumerate(header.cells) if _INDEX.fullmatch(cell.lower()))
    return _axes(header), next(names, None)


def _check_not_one_axis(above: Row) -> None:
    """Under `pixel,x`, the pixels' numbers would pass for x."""
    if len(above.cells) == 2 and any(_INDEX.fullmatch(cell.lower()) for cell in above.cells):
        message = tr("there is only one column of places. Add one for y, with 0 for a line")
        raise MapError(above.line, message)


def _guessed_columns(rows: Sequence[Row], is_numbered: bool) -> tuple[list[int], int | None]:
    first, counts = rows[0], [_number(row.cells[0]) for row in rows]
    if is_numbered and len(first.cells) in (3, 4):
        return list(range(1, len(first.cells))), 0
    if len(first.cells) <= 3:
        return list(range(len(first.cells))), None
    if len(first.cells) == 4 and counts[0] in (0, 1) and len(set(counts)) == len(rows):
        return [1, 2, 3], 0
    message = tr(
        "there are {count} columns. Add a row above that names x, y and perhaps z",
        count=len(first.cells),
    )
    raise MapError(first.line, message)


def _point(row: Row, axes: Sequence[int], width: int, *, has_header: bool) -> Point:
    extra = row.cells[width:]
    if any(_number(cell) is not None for cell in extra):
        count = len(row.cells)
        if has_header:
            problem = tr(
                "there are {count} cells, but the headings have {width}.", count=count, width=width
            )
        else:
            problem = tr(
                "there are {count} cells, but the first row has {width}.", count=count, width=width
            )
        hint = tr("If commas are decimal marks, put semicolons between the cells")
        raise MapError(row.line, sentences(problem, hint))
    point = []
    for axis, column in zip("xyz", axes, strict=False):
        cell = _cell(row, column)
        number = _number(cell)
        if number is None or not (math.isfinite(number) and abs(number) <= _FARTHEST):
            found = (
                tr("must be a number, not {value}", value=quoted(cell))
                if cell
                else tr("is missing")
            )
            raise MapError(row.line, sentences(axis, found))
        point.append(number)
    return tuple(point)


def _in_order(points: list[Point], rows: Sequence[Row], column: int) -> list[Point]:
    """A sheet may have been sorted by another column than the pixels' numbers."""
    numbers = [_number(_cell(row, column)) for row in rows]
    if None in numbers:
        return points  # names, and not numbers
    ordered = sorted(zip((each or 0 for each in numbers), rows, points, strict=True))
    for (before, _, _), (number, row, _) in pairwise(ordered):
        if number != before + 1:
            fault = (
                tr("is there twice")
                if number == before
                else tr("follows pixel {before:g}", before=before)
            )
            raise MapError(
                row.line,
                tr("pixel {number:g} {fault}. Give each pixel one row", number=number, fault=fault),
            )
    return [point for _, _, point in ordered]
