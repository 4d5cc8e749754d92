"""Saves from a thread of its own, so that a slow SD card never holds up a frame."""

import json
import math
import os
import threading
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from pixelbridge.board.finding import Finding
from pixelbridge.common.messages import tr
from pixelbridge.config.runtime_keys import StripKeys
from pixelbridge.effects.bitmap import Bitmap
from pixelbridge.lights.library import Library, SavedLook
from pixelbridge.lights.state import Snapshot
from pixelbridge.storage import formats
from pixelbridge.storage.files import Encoded, StoredFile
from pixelbridge.storage.lock import lock_folder
from pixelbridge.storage.pictures import PICTURES_VERSION, decode_pictures, encode_picture
from pixelbridge.storage.strips import decode_strips, encode_strips, strips_file

_GATHER_S = 0.2  # a scene's calls, or the steps of a slider, make one write
_STATE_GAP_S = 0.75  # leaves the write itself a quarter of the promised second
_SLOW_S = 10.0
_RETRY_S = 10.0

OnSaved = Callable[[str | None], None]  # called with why it failed, if it did
Encoder = Callable[[], formats.Json]


@dataclass
class _Write:
    encode: Encoder
    due: float
    waiting: list[OnSaved] = field(default_factory=list)


def _after_all(count: int, waiting: list[OnSaved]) -> OnSaved:
    """For answers that wait on several files. They hear of a failure of any."""
    failures: list[str | None] = []

    def on_saved(failure: str | None) -> None:
        failures.append(failure)
        if len(failures) == count:
            for answer in waiting:
                answer(next(filter(None, failures), None))

    return on_saved


class Store:
    """Five files, so that the small one that changes often does not drag the others along."""

    def __init__(self, folder: Path, bridge_id: str) -> None:
        self._lock = lock_folder(folder, bridge_id)
        self._state = StoredFile(folder / "state.json", formats.STATE_VERSION)
        self._library = StoredFile(folder / "library.json", formats.LIBRARY_VERSION)
        self._energy = StoredFile(folder / "energy.json", formats.ENERGY_VERSION)
        self._pictures = StoredFile(folder / "pictures.json", PICTURES_VERSION)
        self._strips = strips_file(folder)
        self._last_strips: Mapping[str, StripKeys] = self._strips.load(decode_strips) or {}
        self.snapshot = self._state.load(formats.decode_state) or Snapshot()
        self._last_pictures: Mapping[str, Bitmap] = self._pictures.load(decode_pictures) or {}
        library = self._library.load(formats.decode_library) or Library()
        self.library = replace(library, pictures=self._last_pictures, strips=self._last_strips)
        self.energy_kwh = self._energy.load(formats.decode_energy) or {}
        self._encoded: dict[str, tuple[SavedLook, Encoded]] = {}
        self._encoded_pictures: dict[Bitmap, Encoded] = {}
        self._pending: dict[StoredFile, _Write] = {}
        self._unsaved: set[StoredFile] = set()  # waiting, being written, or failed
        self._last_state: _Write | None = None
        self._state_written_at = -math.inf
        self._writing_since = math.inf
        self._is_closing = False
        self._changed = threading.Condition()
        self._thread = threading.Thread(target=self._run, name="store", daemon=True)
        self._thread.start()
        if not os.access(folder, os.W_OK):
            # Better to hear of it now than when the first change is lost.
            self.save_energy(self.energy_kwh)

    @property
    def findings(self) -> list[Finding]:
        files = (self._state, self._library, self._energy, self._pictures, self._strips)
        found = [finding for file in files for finding in file.findings.values()]
        if time.monotonic() - self._writing_since > _SLOW_S:
            message = tr(
                "The disk that holds {parent} does not answer.", parent=self._state.path.parent
            )
            fix = tr("Check the SD card or the mount. The lights work on, but nothing is saved.")
            found.append(Finding("unsaved.disk", "warning", message, fix))
        return found

    def save_state(self, snapshot: Snapshot) -> None:
        due = max(time.monotonic() + _GATHER_S, self._state_written_at + _STATE_GAP_S)
        self._queue(self._state, _Write(partial(formats.encode_state, snapshot), due))

    def save_library(self, library: Library, waiting: list[OnSaved]) -> None:
        self._write_now(self._library_encoders(library), waiting)

    def save_all(
        self,
        library: Library,
        snapshot: Snapshot,
        energy_kwh: Mapping[str, float],
        waiting: list[OnSaved],
    ) -> None:
        encoders = self._library_encoders(library)
        encoders[self._state] = partial(formats.encode_state, snapshot)
        encoders[self._energy] = partial(formats.encode_energy, energy_kwh)
        self._write_now(encoders, waiting)

    def save_energy(self, energy_kwh: Mapping[str, float]) -> None:
        self._queue(self._energy, _Write(partial(formats.encode_energy, energy_kwh), 0.0))

    def close(self) -> None:
        """Writes all that is waiting."""
        with self._changed:
            self._is_closing = True
            self._changed.notify()
        self._thread.join(_RETRY_S)
        if self._lock is not None:
            os.close(self._lock)

    def _library_encoders(self, library: Library) -> dict[StoredFile, Encoder]:
        """The library refers to pictures and strips, so it counts as saved only with them."""
        encoders: dict[StoredFile, Encoder] = {}
        if library.pictures != self._last_pictures or self._pictures in self._unsaved:
            self._last_pictures = library.pictures
            encoders[self._pictures] = partial(self._encode_pictures, library.pictures)
        # Not by equality, which leaves out their order.
        is_new = library.strips is not self._last_strips and (library.strips or self._last_strips)
        if is_new or self._strips in self._unsaved:
            self._last_strips = library.strips
            encoders[self._strips] = partial(encode_strips, library.strips)
        return encoders | {self._library: partial(self._encode_library, library)}

    def _write_now(self, encoders: Mapping[StoredFile, Encoder], waiting: list[OnSaved]) -> None:
        on_saved = _after_all(len(encoders), waiting)
        for file, encode in encoders.items():
            self._queue(file, _Write(encode, 0.0, [on_saved]))

    def _encode_library(self, library: Library) -> formats.Json:
        """Saved looks are nearly all of it, and only those that changed are encoded again."""
        old, self._encoded = self._encoded, {}

        def encoded(look: SavedLook) -> Encoded:
            known = old.get(look.id)
            if known is None or known[0] is not look:
                known = look, Encoded(json.dumps(formats.encode_look(look)).encode())
            self._encoded[look.id] = known
            return known[1]

        return formats.encode_library(library, encoded)

    def _encode_pictures(self, pictures: Mapping[str, Bitmap]) -> formats.Json:
        old = self._encoded_pictures
        self._encoded_pictures = {
            each: old.get(each) or Encoded(json.dumps(encode_picture(each)).encode())
            for each in pictures.values()
        }
        return {"pictures": list(self._encoded_pictures.values())}

    def _queue(self, file: StoredFile, write: _Write) -> None:
        with self._changed:
            if older := self._pending.get(file):
                write.due = min(write.due, older.due)
                write.waiting[:0] = older.waiting
            self._pending[file] = write
            self._unsaved.add(file)
            self._changed.notify()

    def _run(self) -> None:
        while taken := self._take():
            file, write = taken
            self._writing_since = time.monotonic()
            if file is self._state:
                self._state_written_at, self._last_state = self._writing_since, write
            # The library is saved seldom and missed badly, so it is backed up at once too.
            failure = file.write(write.encode(), backed_up=file not in (self._state, self._energy))
            self._writing_since = math.inf
            for on_saved in write.waiting:
                on_saved(failure)
            with self._changed:
                if failure and not self._is_closing:
                    self._pending.setdefault(
                        file, _Write(write.encode, time.monotonic() + _RETRY_S)
                    )
                elif not failure and file not in self._pending:
                    self._unsaved.discard(file)
        if self._last_state:
            self._state.write(self._last_state.encode(), backed_up=True)

    def _take(self) -> tuple[StoredFile, _Write] | None:
        with self._changed:
            while self._pending or not self._is_closing:
                file = min(self._pending, key=lambda f: self._pending[f].due, default=None)
                wait_s = self._pending[file].due - time.monotonic() if file else None
                if file and (self._is_closing or (wait_s or 0) <= 0):
                    return file, self._pending.pop(file)
                self._changed.wait(wait_s)
        return None
