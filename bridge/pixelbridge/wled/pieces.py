"""What each of a preset's segments shows, in our terms."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from pixelbridge.api.commands import command_keys, effect_named, look_changes
from pixelbridge.common.errors import RefusedError
from pixelbridge.effects.palettes import MY_COLORS
from pixelbridge.lights.area import WHOLE, Area
from pixelbridge.lights.geometry import Indices
from pixelbridge.lights.look import BLACK, Look
from pixelbridge.values import Rgbww
from pixelbridge.wled import table
from pixelbridge.wled.lenient import listed
from pixelbridge.wled.placing import Placed, Size
from pixelbridge.wled.reasons import LeftOutError, Reason, reason
from pixelbridge.wled.target import Target

_LAST_BUILT_IN_PALETTE = 71
_NEUTRAL_CCT = (127, 128)


class Dots(NamedTuple):
    """Pixels that are set one by one."""

    colors: tuple[Rgbww, ...]
    cells: Indices  # for each of the light's spots, the number of its colour


class Piece(NamedTuple):
    look: Look  # at full brightness
    share: float  # of full light
    area: Area
    blend: str = "normal"
    opacity: int = 255
    dots: Dots | None = None

    @property
    def is_opaque(self) -> bool:
        return (self.blend, self.opacity) == ("normal", 255)

    @property
    def plain_color(self) -> Rgbww | None:
        return None if self.look.effect else self.look.color


class Shown(NamedTuple):
    """An effect and its palette, as WLED and we call them."""

    wled_effect: str
    wled_palette: str
    effect: str
    palette: str | None
    match: table.Match


def custom_number(palette_id: int) -> int | None:
    """Custom palettes count down from 255, and since version 16 from 200."""
    if palette_id <= _LAST_BUILT_IN_PALETTE:
        return None
    return (255 if palette_id > 200 else 200) - palette_id


def piece_of(
    placed: Placed, master: float, target: Target, reasons: list[Reason], *, is_alone: bool
) -> tuple[Piece, Shown | None]:
    segment, area, _ = placed
    settings, share = target.settings, master * segment.brightness / 255
    if settings and settings.tints_by_cct and segment.cct not in _NEUTRAL_CCT:
        reasons.append(reason("white_balance"))
    if segment.runs is not None:
        dots = _dots(placed, target)
        if any(any(color[3:]) for color in dots.colors) and not target.light.white:
            reasons.append(reason("white_mixed"))
        return Piece(Look(True), share, area, dots=dots), None
    if segment.effect.fx == 0:
        look = Look(True, color=target.as_lit(segment.effect.colors[0], segment.cct))
        shown = Shown("Solid", "Default", "Solid", None, "same")
    else:
        is_whole = area == WHOLE or (area == Area(flip_x=True) and target.size.height == 1)
        as_layer = not (is_alone and is_whole) or bool(segment.blend)
        look, shown = _translated(placed, target, reasons, as_layer=as_layer)
    if look.effect is None:
        area = area if area.spacing else _unshaped(area)
        if any(look.color[3:]) and not target.light.white:
            reasons.append(reason("white_mixed"))
    elif area.flip_x and target.size.height == 1 and not area.spacing:
        look, area = look.changed({"reverse": not look.reverse}), area._replace(flip_x=False)
    if look.effect and segment.is_frozen:
        reasons.append(reason("frozen"))
    if target.light.space and area != _unshaped(area):
        reasons.append(reason("reshaped"))
        area = _unshaped(area)
    return Piece(look, share, area), shown


def _unshaped(area: Area) -> Area:
    return Area(area.start, area.length, area.top, area.height)


def _translated(
    placed: Placed, target: Target, reasons: list[Reason], *, as_layer: bool
) -> tuple[Look, Shown]:
    given, (columns, rows) = placed.segment.effect, placed.area.on(*target.size)
    if target.ignores_white:
        given = replace(given, colors=tuple((*color[:3], 0) for color in given.colors))
    number = custom_number(given.pal)
    own = None if number is None else target.palettes.get(number)
    version = target.settings.version if target.settings else None
    found = table.translate(
        replace(given, is_matrix=len(rows) > 1, pixels=len(columns) * len(rows), version=version),
        own_palette=own,
        has_audio=target.has_audio,
        has_strobes=not target.catalog.hidden,
        as_layer=as_layer,
    )
    keys = command_keys(found.keys)
    try:
        effect = effect_named(keys.get("effect", ""), target.catalog)
    except RefusedError:
        raise LeftOutError(reason("effect_unavailable", effect=keys["effect"])) from None
    look = Look(True, effect=effect).changed(look_changes(keys, target.catalog))
    if any(look.color[3:]):
        look = look.changed({"color": target.as_lit(given.color(0), placed.segment.cct)})
    reasons += map(reason, found.reasons)
    # Of an effect's colours, only the light's own can name a white LED.
    mixed = listed(found.keys.get("colors"))
    if not (mixed or target.light.white) and look.effect and look.palette == MY_COLORS:
        mixed = [look.color]
    reasons += [reason("white_mixed")] * any(any(color[3:]) for color in mixed)
    if look.palette in target.unlike_palettes:
        reasons.append(reason("palette_kept", name=look.palette or ""))
    if number is not None and "palette_missing" in found.reasons:
        reasons.append(reason("palette_file", number=number))
    names = found.wled_effect, found.wled_palette, effect or "Solid", look.palette
    return look, Shown(*names, found.match)


def _dots(placed: Placed, target: Target) -> Dots:
    """WLED numbers them within the segment, before it groups, mirrors or turns them."""
    segment, area, drawn = placed
    shape = segment.shape if drawn.height == 1 else segment.shape._replace(offset=0)
    width, height, spots = shape.picture(*drawn)
    numbers = {BLACK: 0}
    painted = np.zeros(width * height + 1, np.intp)  # the last stays black, for the spacing
    for start, stop, color in segment.runs or ():
        painted[:-1][start:stop] = numbers.setdefault(color, len(numbers))
    cells = np.zeros(target.size[::-1], np.intp)
    columns, rows = area.on(*target.size)
    cells[rows.start : rows.stop, columns.start : columns.stop] = resized(
        painted[spots].reshape(drawn[::-1]), Size(len(columns), len(rows))
    )
    return Dots(tuple(target.as_lit(color, segment.cct) for color in numbers), cells.ravel())


def resized(cells: Indices, size: Size) -> Indices:
    """Each new place takes the old one at its middle."""
    for axis, new in enumerate(size[::-1]):
        cells = cells.take((np.arange(new) * 2 + 1) * cells.shape[axis] // (new * 2), axis)
    return cells
