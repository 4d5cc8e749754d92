"""Names the looks and playlists of an import, and compares them with those that are there."""

import itertools
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

import numpy as np

from pixelbridge.common.limits import MAX_NAME_LENGTH
from pixelbridge.effects.bitmap import Bitmap
from pixelbridge.lights.library import Library, Named, Playlist, SavedLook, new_id
from pixelbridge.values import folded
from pixelbridge.wled.backup import Sheet
from pixelbridge.wled.looks import Made, look_of, showing
from pixelbridge.wled.placing import Placer
from pixelbridge.wled.playlists import Steps
from pixelbridge.wled.presets import Preset, Rotation
from pixelbridge.wled.reasons import LeftOutError, reason
from pixelbridge.wled.report import Entry, Report
from pixelbridge.wled.target import Target

# A command reads these as something else than a look.
_RESERVED = ("off", "none", "solid", "mixed")


class Entries:
    """Builds the library's next looks, playlists and pictures."""

    def __init__(self, library: Library, target: Target, report: Report, prefix: str) -> None:
        self.looks, self.playlists = dict(library.looks), dict(library.playlists)
        self.pictures = dict(library.pictures)
        self._target, self._report, self._prefix = target, report, prefix
        self._claimed: set[tuple[str, str]] = set()  # the kinds and folded names of this import
        self._by_name = {
            "look": {folded(each.name): each.id for each in self.looks.values()},
            "playlist": {folded(each.name): each.id for each in self.playlists.values()},
        }

    def add(self, sheet: Sheet, placer: Placer) -> None:
        look_ids: dict[int, str] = {}
        rotations = {it.id: it.playlist for it in sheet.presets if it.playlist and it.id}
        for preset in sorted(sheet.presets, key=lambda each: each.playlist is not None):
            kind = "playlist" if preset.playlist else "look"
            entry = self._report.open(kind, sheet.file, preset.id, self._own_name(preset))
            try:
                if entry is None:
                    self._claimed.add((kind, folded(self._own_name(preset))))
                elif preset.playlist:
                    self._add_playlist(entry, preset.playlist, Steps(look_ids, rotations))
                else:
                    self._add_look(entry, preset, look_of(preset, placer, self._target))
            except LeftOutError as error:
                self._report.entries[-1].leave_out(*error.reasons)
            if entry and entry.id and preset.id and kind == "look":
                look_ids[preset.id] = entry.id

    def _own_name(self, preset: Preset) -> str:
        kind = "Playlist" if preset.playlist else "Preset"
        name = preset.name if folded(preset.name) else f"{kind} {preset.id or ''}"
        return f"{self._prefix} {name}".strip()[:MAX_NAME_LENGTH].strip()

    def _add_look(self, entry: Entry, preset: Preset, made: Made) -> None:
        light, catalog = self._target.light, self._target.catalog

        def saved_as(name: str) -> SavedLook:
            look = showing(made.look, name) if made.picture else made.look
            return SavedLook("", name, dict.fromkeys(light.keys, look), (), preset.transition_s)

        def is_equal(old: SavedLook, name: str) -> bool:
            new, kept = saved_as(name), self.pictures.get(name)
            return (
                all(old.look_of(key) == look for key, look in new.parts.items())
                and old.transition == new.transition
                and (not made.picture or _is_same_picture(kept, made.picture))
            )

        def may_have(name: str, old: SavedLook | None) -> bool:
            if made.picture and not self._may_store(name, made.picture, old):
                return False
            if old:
                return self._is_on_this_light(old)
            # Such a look would be taken in place of the effect.
            return not catalog.gives_way(name) or catalog.effect(name).name == made.look.effect

        name, old = self._settle(entry, self.looks, may_have, is_equal)
        reasons = [*made.reasons, *[reason("recovered")] * (preset.id is None)]
        if catalog.find_effect(name) or folded(name) in _RESERVED:
            reasons.append(reason("named_like_effect", name=name))
        reasons += [reason("as_picture", name=name)] * bool(made.picture)
        entry.effects = made.shown
        entry.id = old.id if old else new_id(name, self.looks, "look")
        if self._report.judge(entry, reasons, bool(old), bool(old and is_equal(old, name))):
            self.looks[entry.id] = replace(saved_as(name), id=entry.id)
            if made.picture:
                self.pictures = {
                    k: v for k, v in self.pictures.items() if folded(k) != folded(name)
                }
                self.pictures[name] = replace(made.picture, name=name)

    def _add_playlist(self, entry: Entry, rotation: Rotation, steps: Steps) -> None:
        playlist = steps.playlist(rotation)

        def is_equal(old: Playlist, _name: str) -> bool:
            return replace(old, id="", name="") == playlist

        def may_have(_name: str, old: Playlist | None) -> bool:
            return not old or any(self._is_on_this_light(self.looks[it.look]) for it in old.steps)

        name, old = self._settle(entry, self.playlists, may_have, is_equal)
        entry.id = old.id if old else new_id(name, self.playlists, "list")
        if self._report.judge(entry, steps.reasons, bool(old), bool(old and is_equal(old, name))):
            self.playlists[entry.id] = replace(playlist, id=entry.id, name=name)

    def _settle(
        self,
        entry: Entry,
        there: Mapping[str, Named],
        may_have: Callable[[str, Named | None], bool],
        is_equal: Callable[[Named, str], bool],
    ) -> tuple[str, Named | None]:
        """Its name, and what it would replace. It avoids a name that another light's has."""
        wanted, by_name = entry.name, self._by_name[entry.kind]
        names = (it for it in self._names(entry) if (entry.kind, folded(it)) not in self._claimed)
        first = list(itertools.islice(names, 3))
        # An earlier import is found under any name that it can have had, or by its id if renamed.
        earlier = (
            (name, old)
            for name in first
            for old_id in (by_name.get(folded(name)), new_id(name, (), ""))
            if (old := there.get(old_id or "")) and is_equal(old, name)
            if (entry.kind, folded(old.name)) not in self._claimed
        )
        free = (
            (name, old)
            for name in itertools.chain(first, names)
            if may_have(name, old := there.get(by_name.get(folded(name), "")))
        )
        name, old = next(itertools.chain(earlier, free))
        entry.name = old.name if old and is_equal(old, name) else name
        self._claimed |= {(entry.kind, folded(name)), (entry.kind, folded(entry.name))}
        if name != wanted:
            entry.reasons.append(reason("renamed", name=name, was=wanted))
        return name, old

    def _names(self, entry: Entry) -> Iterator[str]:
        """One that the file has twice gets its number, and any other the light's name."""
        is_twin = (entry.kind, folded(entry.name)) in self._claimed
        wanted, light = entry.name, self._target.light.config.name[:40]
        number = str(entry.wled_id or "WLED")
        tags = [number, f"{number}, {light}"] if is_twin else [light]
        yield wanted
        for tag in itertools.chain(tags, (f"{tags[-1]}, {count}" for count in itertools.count(2))):
            yield f"{wanted[: MAX_NAME_LENGTH - len(tag) - 3]} ({tag})"

    def _may_store(self, name: str, picture: Bitmap, old: SavedLook | None) -> bool:
        """A picture of that name is in the way, unless it belongs to the look that is replaced."""
        kept = next((it for it in self.pictures.values() if folded(it.name) == folded(name)), None)
        if kept is None or (kept.name == name and _is_same_picture(kept, picture)):
            return True
        looks = old.parts.values() if old else ()
        return any(kept.name in (it.picture, *(x.look.picture for x in it.layers)) for it in looks)

    def _is_on_this_light(self, look: SavedLook) -> bool:
        return any(key in look.parts for key in self._target.light.keys)


def _is_same_picture(one: Bitmap | None, other: Bitmap) -> bool:
    return one is not None and np.array_equal(one.frames, other.frames)
