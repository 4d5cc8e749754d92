"""What a bridge that is ending leaves for the next one to start."""

import json
import math
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

import voluptuous as vol

from pixelbridge.storage import formats
from pixelbridge.storage.files import StoredFile


class HeldCurrents:
    """What each strip went on drawing. It is read once, as it is untrue from the next frame on."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / "held.json"
        self._held_ma: Mapping[str, float] = {}
        with suppress(OSError, ValueError, RecursionError, vol.Invalid):
            content = self._path.read_bytes()
            self._path.unlink()
            data = json.loads(content)
            if isinstance(data, dict) and data.pop("version", None) == formats.HELD_VERSION:
                self._held_ma = formats.decode_held(data)

    def of(self, strip_id: str) -> float:
        """After a kill, a strip may be showing anything."""
        return self._held_ma.get(strip_id, math.inf)

    def leave(self, held_ma: Mapping[str, float]) -> None:
        if known := {strip_id: ma for strip_id, ma in held_ma.items() if ma < math.inf}:
            with suppress(OSError):
                self._path.write_text(
                    json.dumps({"version": formats.HELD_VERSION, "held_ma": known})
                )


class HungEffects:
    """The user's effect files in which rendering has hung, each with its digest at the time."""

    def __init__(self, folder: Path) -> None:
        self._file = StoredFile(folder / "hung.json", formats.HUNG_VERSION)
        self.digests = self._file.load(formats.decode_hung) or {}

    def add(self, path: str, digest: str) -> None:
        self.digests = {**self.digests, path: digest}
        self._file.write({"files": self.digests}, backed_up=False)
