"""Stacks pieces into a look and its layers, each as bright as it was on WLED."""

import numpy as np

from pixelbridge.common.limits import MAX_LAYERS
from pixelbridge.lights.area import WHOLE
from pixelbridge.lights.look import BLACK, Layer, Look
from pixelbridge.values import Rgbww
from pixelbridge.wled.pieces import Piece
from pixelbridge.wled.placing import area_of
from pixelbridge.wled.presets import Span
from pixelbridge.wled.reasons import Reason, reason
from pixelbridge.wled.target import Target

_BRIGHTER = 1.25  # times the light, which the eye begins to notice


def bottom_first(plain: list[Piece], above: list[Piece], target: Target) -> list[Piece]:
    """Where no pixel is dark, one colour can be the look's own, and saves its layers."""
    lit = [each for each in plain if each.share]
    if not lit or len(lit) < len(plain):
        return lit
    brightness = max(_needs(each, target) for each in (*lit, *above))
    paints = [(it.look, it.share) for it in lit if _needs(it, target) == brightness]
    if not paints:
        return lit
    own = max(paints, key=paints.count)
    return [Piece(*own, WHOLE), *(each for each in lit if (each.look, each.share) != own)]


def _curve(piece: Piece) -> Rgbww | None:
    """The colour whose own curve dims it. A colour that filters is dimmed as an effect is."""
    return None if piece.blend in ("over", "multiply", "screen") else piece.plain_color


def _needs(piece: Piece, target: Target) -> int:
    return target.brightness_for(_curve(piece), piece.share) if piece.plain_color != BLACK else 1


def stacked(pieces: list[Piece], target: Target, reasons: list[Reason]) -> Look:
    """The look is as bright as its brightest piece needs, and the others are dimmed from there."""
    if not pieces:
        return Look()
    brightness = max(_needs(each, target) for each in pieces)
    first, look = pieces[0], Look(True, color=BLACK)
    if first.area == WHOLE and first.is_opaque and _needs(first, target) == brightness:
        look, pieces = first.look, pieces[1:]
        reasons += _outshone(first, target.share_at(_curve(first), brightness), target)
    layers = []
    for piece in pieces:
        dimmed, share = 255, target.share_at(_curve(piece), brightness)
        if piece.plain_color != BLACK and _needs(piece, target) < brightness:
            dimmed = target.brightness_for(None, piece.share / share)
            share *= target.share_at(None, dimmed)
        reasons += _outshone(piece, share, target)
        own = piece.look.changed({"brightness": dimmed})
        layers.append(Layer(own, piece.opacity, piece.blend, piece.area, target.light.id, True))
    return look.changed({"brightness": brightness, "layers": tuple(layers)})


def _outshone(piece: Piece, share: float, target: Target) -> list[Reason]:
    """Our dimmest gives each channel of a hue a whole level, and WLED's goes below that."""
    wanted, given = (target.level_of(piece.plain_color, it) for it in (piece.share, share))
    return [reason("too_dim")] * (round(given) > max(round(wanted), 1) * _BRIGHTER)


def fewer(pieces: list[Piece], room: int, target: Target, reasons: list[Reason]) -> list[Piece]:
    """Joins neighbours that show the same effect, and then leaves out the smallest."""
    pieces = list(pieces)
    for at in range(len(pieces) - 1, 0, -1):
        if len(pieces) > room and (joined := _joined(pieces[at - 1], pieces[at], target)):
            pieces[at - 1 : at + 1] = [joined]
            reasons.append(reason("joined", most=MAX_LAYERS))
    if len(pieces) <= room:
        return pieces
    reasons.append(reason("too_many_segments", most=MAX_LAYERS, count=len(pieces) - room))
    sizes = [np.prod([len(side) for side in each.area.on(*target.size)]) for each in pieces]
    largest = sorted(range(len(pieces)), key=lambda at: -sizes[at])[:room]
    return [pieces[at] for at in sorted(largest)]


def _joined(one: Piece, other: Piece, target: Target) -> Piece | None:
    if one.look.changed({"reverse": other.look.reverse}) != other.look or one.blend != other.blend:
        return None
    spans = []
    for mine, theirs in zip(one.area.on(*target.size), other.area.on(*target.size), strict=True):
        if mine != theirs and mine.stop != theirs.start and theirs.stop != mine.start:
            return None
        spans.append(
            (Span(min(mine.start, theirs.start), max(mine.stop, theirs.stop)), mine == theirs)
        )
    (columns, same_columns), (rows, same_rows) = spans
    if not (same_columns or same_rows):
        return None
    return one._replace(area=area_of(columns, rows, target.size, one.area))
