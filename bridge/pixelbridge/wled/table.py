"""Turns the effect, palette and colours of a WLED segment into the keys of a command."""

from dataclasses import dataclass, replace
from typing import Literal

from pixelbridge.wled.table_colors import coloring, plain_color
from pixelbridge.wled.table_rows import FIRST_NAMED_PALETTE, Row, our_effect, row_for, table
from pixelbridge.wled.table_rules import controls
from pixelbridge.wled.table_segment import Segment as Segment

Match = Literal["same", "similar", "none"]

REASONS = {
    "effect_similar": "The effect is only similar to WLED's.",
    "palette_similar": "The palette is only similar to WLED's.",
    "palette_lost": "The effect takes no palette, so it shows the preset's colours.",
    "palette_missing": "Its custom palette was not imported, so it shows the effect's default.",
    "background_lost": "The effect has no background colour.",
    "speed_limited": "The effect cannot run as fast or as slowly as it did.",
    "size_limited": "The pattern cannot be as fine or as wide as it was.",
    "other_shape": "WLED draws the effect differently on this shape of light.",
    "no_audio": "The bridge has no source of sound, so an effect that needs none stands in.",
    "strobes_hidden": "The bridge hides strobes, so the light shows a plain colour.",
    "effect_unknown": "The effect cannot be brought over, so the light shows a plain colour.",
}

_SOLID = "Solid"


@dataclass(frozen=True)
class Translation:
    keys: dict[str, object]  # of a command. `reverse` is for a segment that is not reversed.
    match: Match
    wled_effect: str
    wled_palette: str
    reasons: tuple[str, ...]  # codes of REASONS, for any match but "same"


def translate(
    segment: Segment,
    *,
    own_palette: str | None = None,
    has_audio: bool = True,
    has_strobes: bool = True,
    as_layer: bool = False,
) -> Translation:
    """`own_palette` is the name of the imported custom palette that `segment.pal` means.

    With `as_layer`, the keys are such as a layer takes.
    """
    segment = replace(segment, sx=min(max(segment.sx, 0), 255), ix=min(max(segment.ix, 0), 255))
    listed = table().palettes.get(segment.pal)
    wled_palette = own_palette or (listed.wled if listed else f"Palette {segment.pal}")
    is_missing = not (listed or own_palette)
    if own_palette:
        segment = replace(segment, pal=FIRST_NAMED_PALETTE)
    elif is_missing:
        segment = replace(segment, pal=0)  # as WLED does

    row = row_for(segment) or Row(f"Effect {segment.fx}", "")
    plain = {"effect": _SOLID, **plain_color(segment)}
    if row.ours == _SOLID:
        return Translation(plain, "same", row.wled, wled_palette, ())
    if not row.ours or (row.strobe and not has_strobes):
        reason = "strobes_hidden" if row.ours else "effect_unknown"
        return Translation(plain, "none", row.wled, wled_palette, (reason,))

    row, reasons = _fitted(row, segment, has_audio, as_layer)
    colors = coloring(segment, row, own_palette)
    sliders, limits = controls(segment, row, colors.count)
    reasons += ["palette_missing"] if is_missing and not row.fixed else []
    reasons += [*colors.reasons, *limits]
    keys = {"effect": row.ours, **colors.keys, **sliders}
    match: Match = "similar" if reasons else "same"
    return Translation(keys, match, row.wled, wled_palette, tuple(reasons))


def _fitted(row: Row, segment: Segment, has_audio: bool, as_layer: bool) -> tuple[Row, list[str]]:
    """The row with an effect that this bridge and this light can show."""
    reasons = [] if row.same else ["effect_similar"]
    if row.shape == ("line" if segment.is_matrix else "matrix"):
        reasons.append("other_shape")
    if not has_audio and (stand_in := our_effect(row.ours).silent):
        row = _standing_in(row, stand_in)
        reasons.append("no_audio")
    if as_layer and row.rule == "minutes":
        row = replace(_standing_in(row, "Vignette"), palette="Fire")
    return row, reasons


def _standing_in(row: Row, effect: str) -> Row:
    return replace(row, ours=effect, speed=128, intensity=128, reverse=False, rule="")
