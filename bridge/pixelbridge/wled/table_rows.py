"""Reads table.toml, and finds the row that applies to a segment."""

import tomllib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any, Literal

from pixelbridge.wled.table_segment import Segment

Ends = Sequence[float]  # a value with a slider at 0, and with it at 255

FIRST_NAMED_PALETTE = 6
_RANDOM_PALETTE = 1
_LAST_WITHOUT_CUSTOM_SLIDERS = 2208222  # the `vid` of WLED 0.13.3
_UNTOUCHED = 128


@dataclass(frozen=True)
class Row:
    """One of WLED's effects, and how to show it with ours."""

    wled: str
    ours: str  # empty where the picture comes from outside the preset
    same: bool = False
    shape: Literal["line", "matrix", "any"] = "line"  # what WLED draws it for
    strobe: bool = False
    reverse: bool = False  # ours runs the other way
    rule: str = ""  # of table_rules.py, for sliders that need more than a scale

    # The pace comes from the first of these that is given.
    speed: int | Ends | None = None  # our speed itself
    step_s: Ends = ()  # WLED's time to move one pixel
    period_s: Ends = ()  # WLED's cycle, where the slider sets a time
    hertz: Ends = ()  # the same, where it sets a rate
    usual: int = 128  # where WLED's slider gives about our natural pace
    per_color: bool = False  # WLED's cycle spans the palette, and ours one colour of it

    intensity: int | Ends = 128  # the ends may lie beyond 0 to 255, where WLED's range is wider
    slider: Literal["sx", "ix", "c1"] = "ix"  # the one that sets it
    size_px: Sequence[int] = ()  # in its place, WLED's width, which moves in whole pixels

    colors: Sequence[int] = ()  # the segment's colours that WLED's palette 0 shows, from 0
    palette: int | str = 0  # or the palette that it shows: WLED's by id, or ours by name
    fixed: bool = False  # WLED's effect takes no notice of the palette
    color: str = ""  # its own colour, where it takes none of the segment's
    background: int | None = None  # the colour that WLED draws it over

    before: int = 0  # for an id's older meaning, the first build without it
    clears_c1: bool = False  # choosing it sets that slider to 0, which the older one did not
    variants: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)


@dataclass(frozen=True)
class OurEffect:
    cycle_s: float = 0
    takes: Literal["palette", "colors", "both"] = "palette"
    silent: str = ""


@dataclass(frozen=True)
class PaletteRow:
    wled: str
    ours: str
    same: bool = False
    colors: Sequence[int] = ()  # the segment's colours that it is made of


@dataclass(frozen=True)
class Table:
    effects: Mapping[int, Row]
    older: Mapping[int, Row]
    ours: Mapping[str, OurEffect]
    palettes: Mapping[int, PaletteRow]


def has_named_palette(segment: Segment) -> bool:
    return segment.pal == _RANDOM_PALETTE or segment.pal >= FIRST_NAMED_PALETTE


_CONDITIONS: dict[str, Callable[[Segment], bool]] = {
    "if_palette": has_named_palette,
    "if_background": lambda it: it.is_lit(1) and not has_named_palette(it),
    "if_third": lambda it: it.is_lit(2),
    "if_option": lambda it: it.options[0],
    "if_matrix": lambda it: it.is_matrix,
    "if_line": lambda it: not it.is_matrix,
    "if_fast": lambda it: it.sx >= 224,
    "if_stopped": lambda it: it.sx == 0,
    "if_unshifted": lambda it: not it.options[0],
    "if_pale": lambda it: it.ix < 80,
    "if_vivid": lambda it: it.ix > 160,
    "if_rising": lambda it: 0 < it.sx <= 60,
    "if_setting": lambda it: 60 < it.sx <= 120,
    "if_pulsing": lambda it: it.sx > 120,
}


@cache
def table() -> Table:
    data = tomllib.loads(Path(__file__).with_name("table.toml").read_text("utf-8"))
    return Table(
        {int(key): _row(row) for key, row in data["effects"].items()},
        {int(key): _row(row) for key, row in data["older"].items()},
        {name: OurEffect(**row) for name, row in data["ours"].items()},
        {int(key): PaletteRow(**row) for key, row in data["palettes"].items()},
    )


def _row(keys: Mapping[str, Any]) -> Row:
    variants = {key: value for key, value in keys.items() if key in _CONDITIONS}
    return Row(**{key: keys[key] for key in keys.keys() - variants}, variants=variants)


def our_effect(name: str) -> OurEffect:
    return table().ours.get(name, OurEffect())


def row_for(segment: Segment) -> Row | None:
    """With every variant whose condition holds applied, in the order of the file."""
    row, older = table().effects.get(segment.fx), table().older.get(segment.fx)
    if row is None:
        return None
    if older and _was_saved_for(older, row, segment):
        row = older
    for condition, changes in row.variants.items():
        if _CONDITIONS[condition](segment):
            row = replace(row, **changes)
    return row


def _was_saved_for(older: Row, newer: Row, segment: Segment) -> bool:
    """Whether the preset means the older effect of its id. A file of presets names no version."""
    if newer.shape == "matrix" and not segment.is_matrix:
        return True  # WLED shows no matrix effect on a line
    if segment.version is not None:
        return segment.version < older.before
    if segment.custom == (None, None, None) and not segment.is_matrix:
        return older.before > _LAST_WITHOUT_CUSTOM_SLIDERS
    return newer.clears_c1 and segment.custom[0] == _UNTOUCHED
