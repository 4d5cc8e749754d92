"""Several runs' rows as one: each number's median, with its lowest and highest."""

import re
from collections.abc import Sequence

from .rows import Row

_NUMBER = re.compile(r"(\d+(?:,\d{3})*(?:\.\d+)?)")


def summarised(runs: Sequence[Sequence[Row]]) -> list[Row]:
    """A row holds if it does in most runs, which is when its median does."""
    return [
        Row(
            " or ".join(dict.fromkeys(row.measure for row in same)),
            _figure([row.figure for row in same]),
            same[0].target,
            2 * sum(row.holds for row in same) > len(same),
        )
        for same in zip(*runs, strict=True)
    ]


def _figure(figures: Sequence[str]) -> str:
    # Splitting leaves the words at the even places, and the numbers at the odd ones.
    pieces = [_NUMBER.split(figure) for figure in figures]
    if any(each[::2] != pieces[0][::2] for each in pieces):
        return " or ".join(figures)
    return "".join(
        _spread(column) if place % 2 else column[0]
        for place, column in enumerate(zip(*pieces, strict=True))
    )


def _spread(numbers: Sequence[str]) -> str:
    ordered = sorted(numbers, key=lambda number: float(number.replace(",", "")))
    least, median, most = ordered[0], ordered[len(ordered) // 2], ordered[-1]
    return median if least == most else f"{median} [{least}–{most}]"
