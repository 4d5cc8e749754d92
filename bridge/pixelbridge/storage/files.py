"""A versioned JSON file that survives power cuts, bad edits and newer releases."""

import itertools
import json
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import voluptuous as vol

from pixelbridge.board.finding import Finding
from pixelbridge.values import explained

T = TypeVar("T")


class StoredFile:
    """Beside it stands `<name>.bak`, the last good one before it."""

    def __init__(self, path: Path, version: int) -> None:
        self.path = path
        self._backup = path.with_name(f"{path.name}.bak")
        self._version = version
        self._untouchable: str | None = None
        self._written: list[bytes | None] = [None, None]  # the file, and its backup
        self.findings: dict[str, Finding] = {}

    def load(self, decode: Callable[[dict[str, Any]], T]) -> T | None:
        for path in (self.path, self._backup):
            try:
                data = json.loads(path.read_bytes())
                version = data.pop("version", None) if isinstance(data, dict) else None
                if isinstance(version, int) and version > self._version:
                    self._leave_alone(
                        f"{path} is from a newer Pixelbridge (format {version})",
                        "Install the newer release again, or move that file away.",
                    )
                    return None
                if version != self._version:
                    raise vol.Invalid("is missing or wrong", ["version"])
                return decode(data)
            except (FileNotFoundError, NotADirectoryError):
                continue
            except OSError as error:
                self._leave_alone(
                    f"{path} cannot be read ({error.strerror})",
                    "Give the bridge's user access to it, and start the bridge again.",
                )
            except (ValueError, RecursionError, vol.Invalid) as error:
                self._set_aside(path, error)
        return None

    def write(self, data: dict[str, Any], *, backed_up: bool) -> str | None:
        """Returns why it failed, if it did. With `backed_up`, the backup holds the same."""
        if self._untouchable:
            return self._untouchable
        content = json.dumps({"version": self._version, **data}, indent=1).encode() + b"\n"
        try:
            for copy in range(2 if backed_up else 1):
                if self._written[copy] != content:
                    self._replace(content)
        except OSError as error:
            problem = f"{self.path} cannot be saved: {error.strerror}."
            fix = "Free some space, or make that folder writable. The lights work on meanwhile."
            self._report("unsaved", problem, fix)
            return problem
        self.findings = {kind: f for kind, f in self.findings.items() if kind != "unsaved"}
        return None

    def _replace(self, content: bytes) -> None:
        folder = self.path.parent
        folder.mkdir(parents=True, exist_ok=True)
        draft = self.path.with_name(f"{self.path.name}.new")
        with draft.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if self.path.exists():
            self.path.replace(self._backup)
            self._written = [None, self._written[0]]
        draft.replace(self.path)
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
        self._written[0] = content

    def _set_aside(self, path: Path, error: Exception) -> None:
        reason = explained(error) if isinstance(error, vol.Invalid) else f"{error}."
        names = (path.with_name(f"{path.name}.damaged-{n}") for n in itertools.count(1))
        kept = next(name for name in names if not name.exists())
        try:
            path.rename(kept)
        except OSError:
            self._leave_alone(f"{path} is damaged and cannot be moved", "Mend or remove it.")
        else:
            self._report(
                "damaged",
                f"{path} is damaged: {reason} The last good copy is used, if there is one.",
                f"If something is missing, look for it in {kept}.",
            )

    def _leave_alone(self, problem: str, fix: str) -> None:
        self._untouchable = f"{problem}, so it is left as it is and changes are not saved."
        self._report("untouchable", self._untouchable, fix)

    def _report(self, kind: str, message: str, fix: str) -> None:
        finding = Finding(f"{kind}.{self.path.stem}", "warning", message, fix)
        # Replaced whole, as the render thread reads it while the writer's thread reports.
        self.findings = {**self.findings, kind: finding}
