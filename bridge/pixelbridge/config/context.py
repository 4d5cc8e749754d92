"""What the steps that build a config share: where the file is, and the problems so far."""

import os
from pathlib import Path

import voluptuous as vol

from pixelbridge.common.limits import MAX_PROBLEMS
from pixelbridge.config.document import Document
from pixelbridge.values import Values
from pixelbridge.values.kinds import KeyPath, Problems, fault
from pixelbridge.values.wording import key_label


class Conflict(vol.Invalid):
    """A problem between keys. Its message is a whole sentence, not the end of one."""


class Context:
    def __init__(self, path: Path, document: Document) -> None:
        self.path = path
        self.document = document
        self.bridge_id = ""  # once it has been read
        self.problems: Problems = []
        self.file_problems: list[str] = []  # in other files, which each of them names
        self.warnings: list[str] = []

    def fault(self, given: Values, key: str, message: str) -> None:
        fault(self.problems, (*given.path, key), message)

    def conflict(self, path: KeyPath, message: str) -> None:
        self.problems.append(Conflict(message, list(path)))

    def warn(self, path: KeyPath, message: str) -> None:
        self.warnings.append(f"Line {self.document.line_of(path)}: " + message)

    def path_at(self, given: Values, key: str) -> Path | None:
        """A path in the config, which is relative to the config's folder."""
        if not given.pick(key):
            return None
        # Path.expanduser raises where there is no home folder.
        return self.path.absolute().parent / os.path.expanduser(str(given[key]))  # noqa: PTH111

    def existing(self, given: Values, key: str, kind: str) -> Path | None:
        """The same, for a "file" or a "folder" that must be there."""
        path = self.path_at(given, key)
        # Path.is_dir and Path.is_file raise for a path that may not be looked at.
        if path and not (os.path.isdir if kind == "folder" else os.path.isfile)(path):
            self.fault(given, key, f"names no {kind} that can be read: {path}. Check the path")
            return None
        return path

    def report(self) -> str:
        """Every problem, a line each, in the order of the file."""
        found = list(self.document.faults)
        for problem in self.problems:
            joint = ": " if isinstance(problem, Conflict) else " "
            line = self.document.line_of(tuple(problem.path))
            found.append((line, f"{_dotted(tuple(problem.path))}{joint}{problem.msg}"))
        lines = [
            f"{self.path}, line {line}: {message}{'' if message.endswith(('.', '?')) else '.'}"
            for line, message in sorted(dict.fromkeys(found), key=lambda each: each[0])
        ] + self.file_problems
        if len(lines) > MAX_PROBLEMS:
            lines[MAX_PROBLEMS:] = [f"{self.path}: has more problems. Mend these first."]
        return "\n".join(lines)


def _dotted(path: KeyPath) -> str:
    parts = (f"[{part}]" if isinstance(part, int) else f".{key_label(part)}" for part in path)
    return "".join(parts).removeprefix(".") or "the config"
