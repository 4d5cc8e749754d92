"""The light that presets are imported to, and how WLED's levels become its own."""

from bisect import bisect_left
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property

from pixelbridge.config.model import StripConfig
from pixelbridge.effects.catalog import Catalog
from pixelbridge.lights.layout import Light
from pixelbridge.lights.look import Look
from pixelbridge.render.colour import FULL, StripColour
from pixelbridge.values import Rgbw, Rgbww
from pixelbridge.wled.placing import Size
from pixelbridge.wled.settings import Settings

_ACCURATE, _DUAL, _MAX = 2, 3, 4


@dataclass(frozen=True)
class Target:
    light: Light
    strip: StripConfig  # the first that it lies on
    catalog: Catalog  # with the palettes that are being imported
    has_audio: bool
    settings: Settings | None
    palettes: Mapping[int, str]  # the name of each custom palette, by its number
    unlike_palettes: Collection[str]  # those of them that differ from their files
    ledmap: int | None  # the number of the one that is imported

    @cached_property
    def size(self) -> Size:
        grid = self.light.canvas.grid
        return Size(grid.width, grid.height)

    @property
    def ignores_white(self) -> bool:
        """WLED keeps a white in its presets even if its strips have no such LED."""
        return bool(self.settings and self.settings.outputs and not self.settings.has_white)

    def master_share(self, brightness: int) -> float:
        """The share of full light that WLED gives at that brightness."""
        if self.settings is None:
            return brightness / 255
        share = min(brightness / 255 * self.settings.brightness_share, 1)
        return float(share**self.settings.brightness_gamma)

    def share_at(self, color: Rgbww | None, brightness: int) -> float:
        """The share of full light that a plain colour, or with none an effect, gives here."""
        if color is None:
            return self._colour.effect_level(brightness) / FULL
        look = Look(True, brightness, color)
        return float(
            self._colour.solid(look).max() / max(self._colour.mix(look).max(), 1e-9) / FULL
        )

    def level_of(self, color: Rgbww | None, share: float) -> float:
        """That of the strongest channel, at that share of full light."""
        strongest = 1 if color is None else self._colour.mix(Look(color=color)).max()
        return float(strongest * share * FULL)

    def brightness_for(self, color: Rgbww | None, share: float) -> int:
        """WLED's brightness is linear and ours follows the eye, so the number differs."""
        if share >= 1:
            return 255
        if (color, share) not in self._brightness:
            above = bisect_left(range(256), share, 2, 255, key=lambda b: self.share_at(color, b))
            self._brightness[color, share] = min(
                above, above - 1, key=lambda b: abs(self.share_at(color, b) - share)
            )
        return self._brightness[color, share]

    def as_lit(self, color: Rgbw, cct: int) -> Rgbww:
        """The levels that WLED gives each LED for a plain colour."""
        *rgb, white = color
        settings, gamma = self.settings, self.strip.gamma
        if self.ignores_white:
            white = 0
        elif settings and self.light.white and (mode := settings.auto_white):
            if not (mode == _DUAL and white):
                white = max(rgb) if mode == _MAX else min(rgb)
            if mode == _ACCURATE:
                rgb = [round((level**gamma - white**gamma) ** (1 / gamma)) for level in rgb]
        red, green, blue = rgb
        if not (white and self.light.whites):
            return red, green, blue, white
        overlap = 1 - (settings.cct_blend if settings else 0) / 2
        cold, warm = (
            round(white * min(part / 255 / overlap, 1) ** (1 / gamma)) for part in (cct, 255 - cct)
        )
        return red, green, blue, cold, warm

    @cached_property
    def _colour(self) -> StripColour:
        return StripColour(self.strip, None)

    @cached_property
    def _brightness(self) -> dict[tuple[Rgbww | None, float], int]:
        return {}
