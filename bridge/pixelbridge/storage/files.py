"""A versioned JSON file that survives power cuts, bad edits and newer releases."""

import itertools
import json
import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

import voluptuous as vol

from pixelbridge.board.finding import Finding
from pixelbridge.common.messages import tr
from pixelbridge.values import explained

T = TypeVar("T")


class Encoded(bytes):
    """An entry of a list that is JSON already."""


class StoredFile:
    """Beside it stands `<name>.bak`, the last good one."""

    def __init__(self, path: Path, version: int) -> None:
        self.path = path
        self._backup = path.with_name(f"{path.name}.bak")
        self._version = version
        self._untouchable: str | None = None
        self._content: bytes | None = None  # of the file, as last read or written
        self.findings: dict[str, Finding] = {}

    def load(self, decode: Callable[[dict[str, Any]], T]) -> T | None:
        loaded = None
        for path in (self.path, self._backup):
            try:
                content = _read(path)
                if content is None or self._is_newer(path, content) or loaded is not None:
                    continue
                loaded = decode(self._parse(content))
                self._content = content if path == self.path else None
            except OSError as error:
                self._leave_alone(
                    tr("{path} cannot be read ({reason})", path=path, reason=error.strerror),
                    tr("Give the bridge's user access to it, and start the bridge again."),
                )
            except (ValueError, RecursionError, vol.Invalid) as error:
                self._keep_damaged(path, error)
        return loaded

    def peek(self, decode: Callable[[dict[str, Any]], T]) -> T | None:
        """Like `load`, for another process than the bridge: it moves and reports nothing."""
        for path in (self.path, self._backup):
            with suppress(OSError, ValueError, RecursionError, vol.Invalid):
                return decode(self._parse(path.read_bytes()))
        return None

    def write(self, data: dict[str, Any], *, backed_up: bool) -> str | None:
        """Returns why it failed, if it did. With `backed_up`, the backup holds the same."""
        content = _laid_out({"version": self._version, **data})
        try:
            self._keep_outside_edit()
            if self._untouchable:
                return self._untouchable
            if content != self._content:
                _replace(self.path, content, old_to=self._backup)
                self._content = content
            if backed_up and _read(self._backup) != content:
                _replace(self._backup, content)
            _flush_folder(self.path.parent)
        except OSError as error:
            problem = tr("{path} cannot be saved: {reason}.", path=self.path, reason=error.strerror)
            fix = tr("Free some space, or make that folder writable. The lights work on meanwhile.")
            self._report("unsaved", problem, fix)
            return problem
        self.findings = {kind: f for kind, f in self.findings.items() if kind != "unsaved"}
        return None

    def _parse(self, content: bytes) -> dict[str, Any]:
        data = json.loads(content)  # given bytes, it also reads a BOM and UTF-16
        if not isinstance(data, dict) or data.pop("version", 0) not in range(1, self._version + 1):
            raise vol.Invalid(tr("is missing or wrong"), ["version"])
        return data

    def _is_newer(self, path: Path, content: bytes) -> bool:
        with suppress(ValueError, RecursionError, LookupError, TypeError):
            if (version := json.loads(content)["version"]) > self._version:
                self._leave_alone(
                    tr(
                        "{path} is from a newer Pixelbridge (format {version})",
                        path=path,
                        version=version,
                    ),
                    tr("Install the newer release again, or move that file away and restart."),
                )
                return True
        return False

    def _keep_outside_edit(self) -> None:
        """Someone may have edited or restored the file, or mounted its disk, since it was read."""
        if self._untouchable or (found := _read(self.path)) == self._content:
            return
        if found is not None and not self._is_newer(self.path, found):
            self._report(
                "edited",
                tr(
                    "{path} was changed while the bridge ran, and is kept as {kept}.",
                    path=self.path,
                    kept=_set_aside(self.path, "edited").name,
                ),
                tr("To use it, stop the bridge and put it back."),
            )
        self._content = None

    def _keep_damaged(self, path: Path, error: Exception) -> None:
        reason = explained(error) if isinstance(error, vol.Invalid) else f"{error}."
        try:
            kept = _set_aside(path, "damaged")
        except OSError:
            self._leave_alone(
                tr("{path} is damaged and cannot be moved", path=path), tr("Mend or remove it.")
            )
        else:
            self._report(
                "damaged",
                tr(
                    "{path} is damaged: {reason} The last good copy is used, if there is one.",
                    path=path,
                    reason=reason,
                ),
                tr("If something is missing, look for it in {kept}.", kept=kept),
            )

    def _leave_alone(self, problem: str, fix: str) -> None:
        if not self._untouchable:
            self._untouchable = tr(
                "{problem}, so it is left as it is and changes are not saved.", problem=problem
            )
            self._report("untouchable", self._untouchable, fix)

    def _report(self, kind: str, message: str, fix: str) -> None:
        finding = Finding(f"{kind}.{self.path.stem}", "warning", message, fix)
        # Replaced whole, as the render thread reads it while the writer's thread reports.
        self.findings = {**self.findings, kind: finding}


def _laid_out(data: dict[str, Any]) -> bytes:
    """A line for each entry. `indent` would take Python's own encoder, ten times slower."""

    def encoded(value: object) -> bytes:
        return value if isinstance(value, Encoded) else json.dumps(value).encode()

    def lines(value: object) -> list[bytes]:
        if isinstance(value, dict) and value:
            entries = (encoded(key) + b": " + encoded(item) for key, item in value.items())
            return [b"{\n  ", b",\n  ".join(entries), b"\n }"]
        if isinstance(value, list) and value:
            return [b"[\n  ", b",\n  ".join(map(encoded, value)), b"\n ]"]
        return [encoded(value)]

    pieces = [x for key, item in data.items() for x in (b",\n ", encoded(key), b": ", *lines(item))]
    return b"".join([b"{\n ", *pieces[1:], b"\n}\n"])


def _read(path: Path) -> bytes | None:
    try:
        return path.read_bytes()
    except (FileNotFoundError, NotADirectoryError):
        return None


def _set_aside(path: Path, why: str) -> Path:
    names = (path.with_name(f"{path.name}.{why}-{n}") for n in itertools.count(1))
    return path.rename(next(name for name in names if not name.exists()))


def _replace(path: Path, content: bytes, old_to: Path | None = None) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f"{path.name}.new")
    try:
        with draft.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if old_to and path.exists():
            old_to.unlink(missing_ok=True)
            try:
                old_to.hardlink_to(path)  # so that there is no moment without the file
            except OSError:
                path.rename(old_to)  # FAT has no links
        draft.replace(path)
    except OSError:
        draft.unlink(missing_ok=True)
        raise


def _flush_folder(folder: Path) -> None:
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
