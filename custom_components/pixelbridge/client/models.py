"""What a bridge tells us, as frozen data."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from typing import Any

Rgb = tuple[int, int, int]
Rgbw = tuple[int, int, int, int]
Rgbww = tuple[int, int, int, int, int]  # cold white, then warm
Layer = dict[str, Any]  # as in a command

DEFAULT_PALETTE = "Default"  # each effect's own


def folded(name: str) -> str:
    """As the bridge reads a name: case, spaces, hyphens and underscores do not count."""
    return re.sub(r"[\s_-]+", "", name.casefold())


class Feature(Enum):
    """What an older bridge lacks."""

    TRANSITION_STYLES = auto()
    LAYERS = auto()
    OWN_PALETTES = auto()
    PICTURES = auto()
    VALUES = auto()
    MAPS = auto()


@dataclass(frozen=True, kw_only=True)
class LightInfo:
    """A strip or a segment."""

    id: str
    name: str
    pixels: int
    white: bool
    two_whites: bool = False  # a warm and a cold one
    height: int
    favourites: tuple[str, ...]
    suited: tuple[str, ...] | None = None  # the effects for its shape, if the bridge says
    transitions: Mapping[str, Any] = field(default_factory=dict)  # by the key of each setting
    streams: tuple[str, ...]
    accept_streams: bool
    adjusts: str | None  # none on a bridge that is too old for it
    chip: str | None  # strips only
    strip: str | None  # segments only: the strip of the first range
    lies_on: frozenset[str] = frozenset()  # segments only: the strips of all its ranges
    editable: bool  # a segment made at run time
    is_runtime: bool = False  # a strip or a segment that is not in the config file
    raw: Mapping[str, Any] = field(compare=False, repr=False)

    @property
    def is_strip(self) -> bool:
        return self.strip is None


@dataclass(frozen=True, kw_only=True)
class EffectInfo:
    matrix: bool = False
    controls: frozenset[str] = frozenset()


@dataclass(frozen=True, kw_only=True)
class Finding:
    id: str
    severity: str
    message: str
    fix: str


@dataclass(frozen=True, kw_only=True)
class Info:
    name: str
    version: str
    board: str | None
    min_kelvin: int
    max_kelvin: int
    lights: Mapping[str, LightInfo]  # each strip comes before its segments
    effects: Mapping[str, EffectInfo]
    palettes: tuple[str, ...]
    looks: Mapping[str, str]  # id -> name
    look_lights: Mapping[str, frozenset[str]] = field(default_factory=dict)  # by folded name
    playlists: Mapping[str, str]  # id -> name
    playlist_looks: Mapping[str, frozenset[str]] = field(default_factory=dict)  # all by id
    findings: tuple[Finding, ...]
    allows_setup: bool = False  # whether strips may be added from Home Assistant
    has_audio: bool = False  # a source of sound
    features: frozenset[Feature] = frozenset()
    transition_styles: tuple[str, ...] = ()
    own_palettes: tuple[str, ...] = ()
    pictures: tuple[str, ...] = ()
    raw: Mapping[str, Any] = field(compare=False, repr=False)

    @property
    def strips(self) -> list[LightInfo]:
        return [light for light in self.lights.values() if light.is_strip]

    @property
    def is_first_release(self) -> bool:
        """A bridge of release 0.1.0 has no `adjusts`, `brightness_step` or `except`."""
        return bool(self.lights) and all(it.adjusts is None for it in self.lights.values())

    @property
    def has_album(self) -> bool:
        """Whether it takes `album/set`. A first release may have a user's palette of that name."""
        return "Album" in self.palettes and not self.is_first_release

    def segments_on(self, light_id: str) -> list[str]:
        """None for a segment."""
        return self._segments.get(light_id, [])

    def sharing_pixels(self, light_id: str) -> list[str]:
        """A strip's segments, or a segment's strips."""
        light = self.lights.get(light_id)
        return [*self.segments_on(light_id), *(light.lies_on if light else ())]

    @cached_property
    def _segments(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for light in self.lights.values():
            for strip_id in light.lies_on:
                found.setdefault(strip_id, []).append(light.id)
        return found

    def controls_of(self, effect: str) -> frozenset[str] | None:
        """None if it is no effect, as a saved look is not."""
        return self.effects[effect].controls if effect in self.effects else None

    def effects_for(self, light: LightInfo) -> list[str]:
        """Every effect that suits the light's shape."""
        if light.suited is not None:
            return [name for name in light.suited if name in self.effects]
        return [
            name for name, effect in self.effects.items() if light.height > 1 or not effect.matrix
        ]

    def effect_named(self, name: str) -> EffectInfo | None:
        wanted = folded(name)
        return next((it for key, it in self.effects.items() if folded(key) == wanted), None)

    def is_left_out(self, light_id: str, effect: str) -> bool:
        """Whether `effect` is a saved look that holds none of the light's pixels."""
        held = None if self.effect_named(effect) else self.look_lights.get(folded(effect))
        return held is not None and held.isdisjoint((light_id, *self.sharing_pixels(light_id)))

    def takes_colors(self, effect: str) -> bool:
        found = self.effect_named(effect)
        return found is not None and "colors" in found.controls


@dataclass(frozen=True, kw_only=True)
class LightState:
    """An effect's control is None while the light's parts disagree on it."""

    on: bool
    brightness: int
    color: Rgbw | Rgbww
    color_temp_kelvin: int | None  # None while it shows `color`
    effect: str
    speed: int | None
    intensity: int | None
    palette: str | None
    colors: tuple[tuple[int, int, int], ...]
    reverse: bool | None
    text: str | None
    music: str | None = None
    layers: list[Layer] | None = field(default_factory=list)
    available: bool
    stream: str | None
    playlist: str | None
    raw: Mapping[str, Any] = field(compare=False, repr=False)


@dataclass(frozen=True, kw_only=True)
class LitEffect:
    """A light's part in a saved look, where that is on and has an effect."""

    effect: str
    brightness: int


@dataclass(frozen=True, kw_only=True)
class AudioState:
    listening: bool
    detect: bool
    sensitivity: float
    delay_ms: float
    is_open: bool
    playing: bool | None  # None while the source is closed
    bpm: float | None


@dataclass(frozen=True, kw_only=True)
class StripTelemetry:
    current_ma: float
    power_w: float
    energy_kwh: float
    limiting: bool
    fps: float


@dataclass(frozen=True, kw_only=True)
class Response:
    transaction: str
    error: tuple[str, str] | None  # code and message
    result: dict[str, Any]
