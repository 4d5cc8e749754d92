"""Makes one look of a preset. Its segments become layers, so it needs no light of its own."""

from typing import NamedTuple

import numpy as np

from pixelbridge.common.limits import MAX_LAYERS
from pixelbridge.effects.bitmap import Bitmap
from pixelbridge.effects.canvas import Numbers
from pixelbridge.lights.area import WHOLE
from pixelbridge.lights.look import Look
from pixelbridge.wled.ground import Ground
from pixelbridge.wled.pieces import Piece, Shown, piece_of
from pixelbridge.wled.placing import Placer
from pixelbridge.wled.presets import Preset, Segment
from pixelbridge.wled.reasons import LeftOutError, Reason, reason
from pixelbridge.wled.stacking import bottom_first, fewer, stacked
from pixelbridge.wled.target import Target

# By WLED's number. 1 leaves what is below, and 5 is the mean of the two.
_BLENDS = (
    *("normal", "normal", "add", "subtract", "difference", "normal", "multiply", "screen"),
    *("lighten", "darken", "screen", "multiply", "over", "multiply", "add", "multiply", "over"),
)
_BOTTOM, _AVERAGE = 1, 5
_SAME_IN_LINEAR_LIGHT = (0, 6, 8, 9, 16)
_PLAIN_OVER_BLACK = (0, 2, 4, 8, 10, 16)
_MOST_RECTANGLES = 4 * MAX_LAYERS


class Made(NamedTuple):
    look: Look
    picture: Bitmap | None  # which the look shows, once both know its name
    reasons: tuple[Reason, ...]
    shown: tuple[Shown, ...]


class _Laid(NamedTuple):
    piece: Piece
    inside: Numbers  # whether it lies on each of the light's spots


def look_of(preset: Preset, placer: Placer, target: Target) -> Made:
    if preset.obstacle:
        raise LeftOutError(preset.obstacle)
    if not preset.on:
        return Made(Look(), None, (), ())
    placed, reasons = placer.place(preset)
    reasons += preset.reasons
    if preset.ledmap is not None and preset.ledmap != (target.ledmap or 0):
        reasons.append(reason("other_map", number=preset.ledmap))
    laid, shown = list[_Laid](), list[Shown]()
    master, lit = target.master_share(preset.brightness), np.zeros(np.prod(target.size), bool)
    for each in (each for each in placed if each.segment.blend != _BOTTOM):
        piece, names = piece_of(each, master, target, reasons, is_alone=len(placed) == 1)
        inside = piece.area.picture(*target.size)[2] >= 0
        piece = _blended(piece, each.segment, bool(lit[inside].any()), reasons)
        lit |= inside
        laid.append(_Laid(piece, inside))
        shown += [names] if names else []
    if shown and len(shown) == len(laid) and all(each.match == "none" for each in shown):
        raise LeftOutError(*dict.fromkeys(each for each in reasons if not each.is_remark))
    look, picture = _composed(_visible(laid), target, reasons)
    return Made(look, picture, tuple(dict.fromkeys(reasons)), tuple(dict.fromkeys(shown)))


def _blended(piece: Piece, segment: Segment, has_below: bool, reasons: list[Reason]) -> Piece:
    """Since version 16, a segment's brightness is its opacity."""
    mode, opacity = segment.blend, segment.brightness
    if mode is None or mode >= len(_BLENDS) or (mode in _PLAIN_OVER_BLACK and not has_below):
        return piece
    if mode not in _SAME_IN_LINEAR_LIGHT or opacity < 255 or (mode and piece.dots):
        reasons.append(reason("blend_similar"))
    if piece.dots:
        return piece
    return piece._replace(
        share=piece.share * 255 / opacity,
        blend=_BLENDS[mode],
        opacity=max(opacity // 2 if mode == _AVERAGE else opacity, 2),
    )


def _visible(laid: list[_Laid]) -> list[_Laid]:
    kept: list[_Laid] = []
    covered = np.zeros_like(laid[0].inside) if laid else np.zeros(0, bool)
    for each in reversed(laid):
        if not covered[each.inside].all():
            kept.append(each)
            covered |= each.inside & each.piece.is_opaque
    return kept[::-1]


def _composed(
    laid: list[_Laid], target: Target, reasons: list[Reason]
) -> tuple[Look, Bitmap | None]:
    for paints_spaced in False, True:
        ground, above = _split(laid, target, reasons, paints_spaced=paints_spaced)
        if (plain := ground.pieces(_MOST_RECTANGLES)) is not None:
            found: list[Reason] = []
            look = stacked([*bottom_first(plain, above, target), *above], target, found)
            if len(look.layers) <= MAX_LAYERS:
                reasons += found
                return look, None
    picture, below = None, [each for each in plain or () if each.share]
    if plain is None or below:
        picture, share = ground.as_picture(target.strip.gamma)
        below = [Piece(Look(True, effect="Picture"), share, WHOLE)]
        reasons += [reason("white_mixed")] * ground.has_white
    spent = len(stacked([*below, *above], target, []).layers) - len(above)
    above = fewer(above, MAX_LAYERS - max(spent, 0), target, reasons)
    return stacked([*below, *above], target, reasons), picture


def _split(
    laid: list[_Laid], target: Target, reasons: list[Reason], *, paints_spaced: bool
) -> tuple[Ground, list[Piece]]:
    """The plain colours that no effect lies under, and all else in its order."""
    ground, above = Ground(target.size), list[Piece]()
    taken = np.zeros(np.prod(target.size), bool)
    for piece, inside in laid:
        is_flat = piece.is_opaque and not piece.look.effect
        is_flat = is_flat and bool(paints_spaced or piece.dots or not piece.area.spacing)
        if is_flat and not taken[inside].any():
            ground.paint(piece, inside)
            continue
        own: list[Piece] | None = [piece]
        if piece.dots:
            alone = Ground(target.size)
            alone.paint(piece, inside)
            alone.hide(~inside)
            own = alone.pieces(MAX_LAYERS)
        if own is None:
            reasons.append(reason("dots_hidden"))
            ground.paint(piece, inside & ~taken)
            continue
        above += own
        taken |= inside
        ground.hide(inside & piece.is_opaque)
    return ground, above


def showing(look: Look, picture_name: str) -> Look:
    """The look, with its picture's name filled in. That is the lowest of what it shows."""
    if look.effect == "Picture":
        return look.changed({"picture": picture_name})
    lowest, *others = look.layers
    return look.changed(
        {"layers": (lowest._replace(look=showing(lowest.look, picture_name)), *others)}
    )
