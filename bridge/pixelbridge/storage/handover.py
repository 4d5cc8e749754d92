"""What a bridge that is ending leaves for the next one to start."""

import json
import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

import voluptuous as vol

from pixelbridge.common.limits import MAX_PIXELS
from pixelbridge.config.runtime_keys import STORED_STRIP, StripKeys
from pixelbridge.storage import formats
from pixelbridge.storage.files import StoredFile
from pixelbridge.values import fields, integer

PROBE_VERSION = 1

T = TypeVar("T")


def _take(path: Path, version: int, decode: Callable[[formats.Json], T]) -> T | None:
    """Reads a file and removes it."""
    with suppress(OSError, ValueError, RecursionError, vol.Invalid):
        content = path.read_bytes()
        path.unlink()
        data = json.loads(content)
        if isinstance(data, dict) and data.pop("version", None) == version:
            return decode(data)
    return None


class HeldCurrents:
    """What each strip went on drawing. It is read once, as it is untrue from the next frame on."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / "held.json"
        self._held_ma = _take(self._path, formats.HELD_VERSION, formats.decode_held) or {}

    def of(self, strip_id: str) -> float:
        """After a kill, a strip may be showing anything."""
        return self._held_ma.get(strip_id, math.inf)

    def leave(self, held_ma: Mapping[str, float]) -> None:
        if known := {strip_id: ma for strip_id, ma in held_ma.items() if ma < math.inf}:
            with suppress(OSError):
                self._path.write_text(
                    json.dumps({"version": formats.HELD_VERSION, "held_ma": known})
                )


class LitProbe:
    """The pattern that a probe is showing, which a bridge that is killed cannot put out."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / "probe.json"

    def take(self) -> tuple[StripKeys, tuple[int, int]] | None:
        """The strip's keys, and the pixels and channels of its frame."""
        keys: dict[str, Callable[[Any], Any]] = {
            "strip": STORED_STRIP,
            "pixels": integer(1, 2 * MAX_PIXELS),  # a question may reach past a strip's end
            "channels": integer(1, 6),
        }
        found = _take(self._path, PROBE_VERSION, fields(keys, required=keys))
        return (found["strip"], (found["pixels"], found["channels"])) if found else None

    def leave(self, strip: StripKeys, shape: tuple[int, int]) -> None:
        data = {"version": PROBE_VERSION, "strip": strip, "pixels": shape[0], "channels": shape[1]}
        with suppress(OSError):
            self._path.write_text(json.dumps(data))

    def clear(self) -> None:
        with suppress(OSError):
            self._path.unlink()


class HungEffects:
    """The user's effect files in which rendering has hung, each with its digest at the time."""

    def __init__(self, folder: Path) -> None:
        self._file = StoredFile(folder / "hung.json", formats.HUNG_VERSION)
        self.digests = self._file.load(formats.decode_hung) or {}

    def add(self, path: str, digest: str) -> None:
        self.digests = {**self.digests, path: digest}
        self._file.write({"files": self.digests}, backed_up=False)
