"""Turns a WLED segment's palette and three colours into `palette`, `colors` and `color`."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from pixelbridge.effects.palettes import MY_COLORS, PALETTES
from pixelbridge.wled.table_rows import FIRST_NAMED_PALETTE, PaletteRow, Row, our_effect, table
from pixelbridge.wled.table_segment import Rgbw, Segment

_PARTY = FIRST_NAMED_PALETTE  # what palette 0 shows, unless the effect says otherwise
_COLOR_1, _COLORS_ONLY = 2, 5
_USUAL_STOPS = 5


@dataclass(frozen=True)
class Coloring:
    keys: dict[str, object]
    count: int  # of the colours in the palette
    reasons: tuple[str, ...]


def plain_color(segment: Segment) -> dict[str, object]:
    """The first colour exactly, its white included. With none given, the light keeps its own."""
    return {"color": _listed(segment.color(0))} if segment.colors else {}


def coloring(segment: Segment, row: Row, own_palette: str | None) -> Coloring:
    palette = _palette(segment, row, own_palette)
    takes, reasons = our_effect(row.ours).takes, []
    name, slots = palette.ours, palette.colors
    if takes != "palette" and (slots or (takes == "colors" and row.colors)):
        # Each of such an effect's colours has a role, so they cannot make up a palette too.
        if palette.wled != MY_COLORS:
            reasons.append("palette_lost")
        name, slots = MY_COLORS, row.colors
    elif takes == "both":
        slots = row.colors
    elif row.rule == "text":
        slots = [slot for slot in slots if segment.is_lit(slot)] or slots  # each paints a letter
    if not (palette.same or reasons):
        reasons.append("palette_similar")

    behind = row.background
    if behind is not None and behind not in slots and segment.is_lit(behind):
        reasons.append("background_lost")
        if slots and not any(map(segment.is_lit, slots)):
            slots = [behind]  # dark shapes on a lit ground would otherwise show nothing

    keys: dict[str, object] = {"palette": name, "colors": []}
    # A black light says off, whatever its effect shows.
    keys |= plain_color(segment) if segment.is_lit(0) else {}
    if row.color:
        keys["color"] = row.color
    elif _shows_first_alone(segment, slots, has_roles=takes != "palette"):
        keys |= plain_color(segment)  # which, unlike `colors`, keeps a white LED
    else:
        keys["colors"] = [_listed(segment.color(slot)) for slot in slots]
    known = PALETTES.get(name)
    count = len(slots) or (len(known.stops) if known else _USUAL_STOPS)
    return Coloring(keys, count, tuple(reasons))


def _palette(segment: Segment, row: Row, own_palette: str | None) -> PaletteRow:
    palettes = table().palettes
    if own_palette and not row.fixed:
        return PaletteRow(own_palette, own_palette, same=True)
    number = (0 if row.fixed else segment.pal) or row.palette
    if isinstance(number, str):
        return PaletteRow(number, number, same=True)
    if row.colors and number in (0, _COLOR_1):
        return PaletteRow(MY_COLORS, MY_COLORS, same=True, colors=row.colors)
    palette = palettes[number or _PARTY]
    if number == _COLORS_ONLY and not segment.is_lit(2):
        return replace(palette, colors=palette.colors[:2])
    if palette.colors and len(row.colors) > 1:
        return replace(palette, same=False)  # WLED puts it in the place of just one of the colours
    return palette


def _shows_first_alone(segment: Segment, slots: Sequence[int], *, has_roles: bool) -> bool:
    on_black = has_roles and list(slots) == [0, 1] and not segment.is_lit(1)
    return on_black or list(slots) == [0]


def _listed(color: Rgbw) -> list[int]:
    return list(color if color[3] else color[:3])
