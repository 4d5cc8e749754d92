"""What users make at run time: strips, segments, maps, looks, playlists, palettes and more."""

from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, TypeVar

from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_ID_LENGTH
from pixelbridge.common.messages import tr
from pixelbridge.config.defaults import id_from
from pixelbridge.config.model import INHERITED_SETTINGS, LightSettings, PixelMap, SegmentConfig
from pixelbridge.effects import Palette
from pixelbridge.effects.bitmap import Bitmap
from pixelbridge.lights.change import Change, whole_looks
from pixelbridge.lights.layout import Layout, PartKey, rest_of
from pixelbridge.lights.look import Look
from pixelbridge.values import did_you_mean, folded, quoted


@dataclass(frozen=True)
class SavedLook:
    id: str
    name: str
    parts: Mapping[PartKey, Look]
    apart: tuple[str, ...] = ()  # strips whose segments each drew the strip's effect themselves
    transition: float | None = None  # for a recall that names none
    transition_style: str | None = None
    revision: int = field(default=0, compare=False)  # how often it was saved over in this run

    @cached_property
    def lights(self) -> list[str]:
        return list(dict.fromkeys(key.owner for key in self.parts))

    def look_of(self, key: PartKey) -> Look | None:
        """A segment made since takes what its strip then showed."""
        return self.parts.get(key) or self.parts.get(rest_of(key.strip))

    def recalled(
        self, keys: Iterable[PartKey], transition: float | None, style: str | None
    ) -> Change:
        """The change to it. Its own transition holds where none is given."""
        seconds = self.transition if transition is None else transition
        return whole_looks(self.looks_of(keys), seconds, self.apart, style or self.transition_style)

    def looks_of(self, keys: Iterable[PartKey]) -> dict[PartKey, Look]:
        """Those that it holds."""
        return {key: look for key in keys if (look := self.look_of(key))}


@dataclass(frozen=True)
class Step:
    look: str
    duration: float
    transition: float | None = None
    transition_style: str | None = None


@dataclass(frozen=True)
class Playlist:
    id: str
    name: str
    steps: tuple[Step, ...]
    repeat: bool = True
    shuffle: bool = False
    resume: bool = False  # goes on through off, on and dimming
    times: int = 0  # rounds to play; with 0, `repeat` decides


Named = TypeVar("Named", SavedLook, Playlist)


@dataclass(frozen=True)
class Library:
    """Replaced whole on each change, so another thread can write it to disk meanwhile."""

    segments: Mapping[str, SegmentConfig] = field(default_factory=dict)
    looks: Mapping[str, SavedLook] = field(default_factory=dict)
    playlists: Mapping[str, Playlist] = field(default_factory=dict)
    settings: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    audio: Mapping[str, Any] = field(default_factory=dict)  # settings, by their names
    palettes: Mapping[str, Palette] = field(default_factory=dict)
    pictures: Mapping[str, Bitmap] = field(default_factory=dict)  # stored in a file of their own
    maps: Mapping[str, PixelMap] = field(default_factory=dict)  # by light
    strips: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)  # their keys; a file too

    def look(self, name_or_id: str) -> SavedLook:
        return self.find_look(name_or_id) or _require(self.looks, name_or_id, "look")

    def find_look(self, name_or_id: str) -> SavedLook | None:
        return self.look_named(name_or_id) or self.looks.get(name_or_id)

    def look_named(self, name: str) -> SavedLook | None:
        return self._looks_by_name.get(folded(name))

    @cached_property
    def _looks_by_name(self) -> dict[str, SavedLook]:
        return {folded(look.name): look for look in reversed([*self.looks.values()])}

    def playlist(self, name_or_id: str) -> Playlist:
        return _require(self.playlists, name_or_id, "playlist")

    def settings_of(self, layout: Layout, light_id: str) -> LightSettings:
        config = layout.lights[light_id].config
        chosen: dict[str, Any] = {}
        if isinstance(config, SegmentConfig):
            strip = layout.strips[config.ranges[0].strip]
            of_strip = self.settings_of(layout, strip.id)
            made_here = self.segments.get(light_id) is config
            chosen = {
                key: getattr(of_strip, key)
                for key in INHERITED_SETTINGS
                if made_here or getattr(config.settings, key) == getattr(strip.settings, key)
            }
        chosen.update(self.settings.get(light_id, {}))
        return replace(config.settings, **chosen) if chosen else config.settings


def by_name(items: Mapping[str, Named], name: str) -> Named | None:
    wanted = folded(name)
    return next((item for item in items.values() if folded(item.name) == wanted), None)


def find(items: Mapping[str, Named], name_or_id: str) -> Named | None:
    """An id outlives a rename, so another may have that word as its name by now. The name wins."""
    return by_name(items, name_or_id) or items.get(name_or_id)


def _require(items: Mapping[str, Named], name_or_id: str, kind: str) -> Named:
    if found := find(items, name_or_id):
        return found
    hint = did_you_mean(name_or_id, (item.name for item in items.values()))
    name = quoted(name_or_id)
    if kind == "look":
        raise RefusedError("unknown_look", tr("There is no look {name}.", name=name) + hint)
    raise RefusedError("unknown_playlist", tr("There is no playlist {name}.", name=name) + hint)


def new_id(name: str, taken: Container[str], fallback: str) -> str:
    stem = id_from(name, fallback).lower().replace("-", "_")[: MAX_ID_LENGTH - 8]
    candidate, number = stem, 1
    while candidate in taken:
        number += 1
        candidate = f"{stem}_{number}"
    return candidate
