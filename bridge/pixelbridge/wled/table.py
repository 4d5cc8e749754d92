"""Turns the effect, palette and colours of a WLED segment into the keys of a command."""

import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Literal

Match = Literal["same", "similar", "none"]

REASONS = {
    "effect_similar": "The effect is only similar to WLED's.",
    "palette_similar": "The palette is only similar to WLED's.",
    "effect_unknown": "This effect is not one of WLED's own, so the light shows a plain colour.",
}


@dataclass(frozen=True)
class Segment:
    fx: int
    sx: int = 128
    ix: int = 128
    pal: int = 0
    colors: tuple[tuple[int, int, int, int], ...] = ()
    custom: tuple[int | None, int | None, int | None] = (None, None, None)
    options: tuple[bool, bool, bool] = (False, False, False)
    name: str = ""
    is_matrix: bool = False
    pixels: int = 0
    version: int | None = None  # WLED's vid


@dataclass(frozen=True)
class Translation:
    keys: dict[str, object]
    match: Match
    wled_effect: str
    wled_palette: str
    reasons: tuple[str, ...]


@cache
def _table() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))


def translate(
    segment: Segment, *, own_palette: str | None = None, has_audio: bool = True
) -> Translation:
    """`own_palette` is the name of the imported custom palette that `segment.pal` means."""
    effect = _table()["effects"].get(str(segment.fx))
    palette = _table()["palettes"].get(str(segment.pal), _table()["palettes"]["0"])
    color = segment.colors[0] if segment.colors else (255, 160, 0, 0)
    keys: dict[str, object] = {"effect": "Solid", "color": list(color if color[3] else color[:3])}
    if effect is None:
        return Translation(keys, "none", str(segment.fx), palette["wled"], ("effect_unknown",))
    if segment.fx == 0:
        return Translation(keys, "same", effect["wled"], palette["wled"], ())
    keys |= {"effect": effect["ours"], "speed": segment.sx, "intensity": segment.ix}
    keys["palette"] = own_palette or palette["ours"]
    reasons = () if effect["same"] else ("effect_similar",)
    reasons2 = () if own_palette or palette["same"] else ("palette_similar",)
    match: Match = "similar" if reasons or reasons2 else "same"
    return Translation(keys, match, effect["wled"], palette["wled"], (*reasons, *reasons2))
