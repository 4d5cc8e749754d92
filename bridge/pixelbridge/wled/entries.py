"""Names the looks and playlists of an import, and compares them with those that are there."""

import itertools
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace

import numpy as np

from pixelbridge.common.limits import MAX_NAME_LENGTH
from pixelbridge.effects.bitmap import Bitmap
from pixelbridge.lights.layout import PartKey
from pixelbridge.lights.library import Library, Named, Playlist, SavedLook, new_id
from pixelbridge.lights.look import Look
from pixelbridge.values import folded
from pixelbridge.wled.backup import Sheet
from pixelbridge.wled.looks import Made, look_of, showing
from pixelbridge.wled.origins import Origins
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

    def __init__(
        self, library: Library, target: Target, report: Report, prefix: str, sheets: Iterable[Sheet]
    ) -> None:
        self.looks, self.playlists = dict(library.looks), dict(library.playlists)
        self.pictures = dict(library.pictures)
        self._target, self._report, self._prefix = target, report, prefix
        self._claimed: set[tuple[str, str]] = set()  # the kinds and folded names of this import
        origins = Origins(target.light.id)
        self._ids = {
            sheet: [origins.next_id(_kind(it), self._own_name(it)) for it in sheet.presets]
            for sheet in sheets
        }
        # No entry takes what an earlier import made of another, whatever that is called now.
        self._reserved = {each for ids in self._ids.values() for each in ids}
        self._by_name = {
            "look": {folded(each.name): each.id for each in self.looks.values()},
            "playlist": {folded(each.name): each.id for each in self.playlists.values()},
        }

    def add(self, sheet: Sheet, placer: Placer) -> None:
        look_ids: dict[int, str] = {}
        rotations = {it.id: it.playlist for it in sheet.presets if it.playlist and it.id}
        listed = zip(sheet.presets, self._ids[sheet], strict=True)
        for preset, own_id in sorted(listed, key=lambda each: each[0].playlist is not None):
            kind, name = _kind(preset), self._own_name(preset)
            entry = self._report.open(kind, sheet.file, preset.id, name)
            is_twin = (kind, folded(name)) in self._claimed
            try:
                if entry is None:
                    self._claimed.add((kind, folded(name)))
                elif preset.playlist:
                    self._add_playlist(entry, own_id, preset.playlist, Steps(look_ids, rotations))
                else:
                    self._add_look(entry, own_id, preset, look_of(preset, placer, self._target))
            except LeftOutError as error:
                self._report.entries[-1].leave_out(*error.reasons)
            if preset.id and kind == "look":
                look_id = entry.id if entry else None
                if look_id := look_id or self._kept(own_id, "" if is_twin else name):
                    look_ids[preset.id] = look_id

    def _kept(self, own_id: str, name: str) -> str | None:
        """The look that is there already for a preset that is left out. Playlists go on with it."""
        if own_id in self.looks:
            return own_id
        named = self.looks.get(self._by_name["look"].get(folded(name), ""))
        return named.id if named and self._may_take(named) else None

    def _own_name(self, preset: Preset) -> str:
        kind = "Playlist" if preset.playlist else "Preset"
        name = preset.name if folded(preset.name) else f"{kind} {preset.id or ''}"
        return f"{self._prefix} {name}".strip()[:MAX_NAME_LENGTH].strip()

    def _add_look(self, entry: Entry, own_id: str, preset: Preset, made: Made) -> None:
        light, catalog = self._target.light, self._target.catalog

        def parts_as(name: str) -> dict[PartKey, Look]:
            look = showing(made.look, name) if made.picture else made.look
            return dict.fromkeys(light.keys, look)

        def is_equal(old: SavedLook, name: str) -> bool:
            return (
                all(old.look_of(key) == look for key, look in parts_as(name).items())
                and old.transition == preset.transition_s
                and (not made.picture or _is_same_picture(self.pictures.get(name), made.picture))
            )

        def may_have(name: str, old: SavedLook | None) -> bool:
            if made.picture and not self._may_store(name, made.picture, old):
                return False
            # Such a look would be taken in place of the effect.
            is_in_way = catalog.gives_way(name) and catalog.effect(name).name != made.look.effect
            return bool(old) or not is_in_way

        name, old = self._settle(entry, own_id, self.looks, may_have, is_equal)
        reasons = [*made.reasons, *[reason("recovered")] * (preset.id is None)]
        if catalog.find_effect(entry.name) or folded(entry.name) in _RESERVED:
            reasons.append(reason("named_like_effect", name=entry.name))
        reasons += [reason("as_picture", name=name)] * bool(made.picture)
        entry.effects, entry.id = made.shown, old.id if old else own_id
        if not self._report.judge(entry, reasons, bool(old), bool(old and is_equal(old, name))):
            return
        # The user may have saved other lights into it since.
        others = {k: v for k, v in old.parts.items() if not self._is_own(k)} if old else {}
        self.looks[entry.id] = SavedLook(
            entry.id,
            entry.name,
            parts_as(name) | others,
            tuple(each for each in old.apart if each != light.id) if old else (),
            preset.transition_s,
            revision=old.revision + 1 if old else 0,
        )
        if made.picture:
            self.pictures = {k: v for k, v in self.pictures.items() if folded(k) != folded(name)}
            self.pictures[name] = replace(made.picture, name=name)

    def _add_playlist(self, entry: Entry, own_id: str, rotation: Rotation, steps: Steps) -> None:
        playlist = steps.playlist(rotation)

        def is_equal(old: Playlist, _name: str) -> bool:
            return replace(old, id="", name="") == playlist

        name, old = self._settle(entry, own_id, self.playlists, lambda *_: True, is_equal)
        entry.id = old.id if old else own_id
        if self._report.judge(entry, steps.reasons, bool(old), bool(old and is_equal(old, name))):
            self.playlists[entry.id] = replace(playlist, id=entry.id, name=entry.name)

    def _settle(
        self,
        entry: Entry,
        own_id: str,
        there: Mapping[str, Named],
        may_have: Callable[[str, Named | None], bool],
        is_equal: Callable[[Named, str], bool],
    ) -> tuple[str, Named | None]:
        """Names the entry. Returns the name for its picture, and what it would replace."""
        wanted, by_name, own = entry.name, self._by_name[entry.kind], there.get(own_id)
        names = (it for it in self._names(entry) if (entry.kind, folded(it)) not in self._claimed)
        first = list(itertools.islice(names, 3))

        def under(name: str) -> Named | None:
            return own or there.get(by_name.get(folded(name), ""))

        def is_open(old: Named) -> bool:
            is_claimed = (entry.kind, folded(old.name)) in self._claimed
            return old is own or (self._may_take(old) and not is_claimed)

        # One that replaced the user's own has that one's id, which was made from its name.
        earlier = (
            (name, old)
            for name in first
            for old in (under(name), own or there.get(new_id(name, (), "")))
            if old and is_open(old) and is_equal(old, name)
        )
        free = (
            (name, old)
            for name in itertools.chain(first, names)
            if ((old := under(name)) is None or is_open(old)) and may_have(name, old)
        )
        name, old = next(itertools.chain(earlier, free))
        entry.name = old.name if old and (own or is_equal(old, name)) else name
        self._claimed |= {(entry.kind, folded(name)), (entry.kind, folded(entry.name))}
        if name != wanted and not own:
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

    def _may_take(self, old: SavedLook | Playlist) -> bool:
        """Whether a namesake is this light's and no other's. A strip is not its segment."""
        if old.id in self._reserved:
            return False
        looks = [old] if isinstance(old, SavedLook) else [self.looks[it.look] for it in old.steps]
        first = self._target.light.keys[0]
        return all(first in it.parts and all(map(self._is_own, it.parts)) for it in looks)

    def _is_own(self, key: PartKey) -> bool:
        return self._target.light.id in key


def _kind(preset: Preset) -> str:
    return "playlist" if preset.playlist else "look"


def _is_same_picture(one: Bitmap | None, other: Bitmap) -> bool:
    return one is not None and np.array_equal(one.frames, other.frames)
