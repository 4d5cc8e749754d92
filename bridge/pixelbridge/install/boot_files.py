"""Edits a Pi's boot files. Every byte that need not change is kept."""

import itertools
import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pixelbridge.board import Board
from pixelbridge.board.boot_needs import BootNeeds
from pixelbridge.board.firmware import Firmware
from pixelbridge.common.errors import PixelbridgeError

_WHY_EMPTY = (
    "# The empty dtoverlay ends the overlay above, so that the dtparam goes to the Pi itself"
)


@dataclass(frozen=True)
class Edit:
    path: Path
    before: bytes
    after: bytes
    shown: tuple[str, ...]  # each change, after a + or a -, and any remark on them


def plan_edits(needs: BootNeeds, board: Board) -> list[Edit]:
    firmware = board.firmware
    edits = []
    if needs.config_lines:
        edits.append(_add_lines(firmware, needs.config_lines))
    if needs.kernel_setting:
        edits.append(_set_on_first_line(firmware.path(firmware.cmdline), needs.kernel_setting))
    return edits


def apply_edits(edits: Sequence[Edit]) -> list[Path]:
    """Returns the backups. Everything is written out before any file is replaced."""
    targets = [edit.path.resolve() for edit in edits]
    drafts = [path.with_name(f"{path.name}.pixelbridge-new") for path in targets]
    backups = [free_backup_name(path) for path in targets]
    try:
        for edit, draft, backup in zip(edits, drafts, backups, strict=True):
            _write(backup, edit.before, like=edit.path)
            _write(draft, edit.after, like=edit.path)
    except BaseException:
        for path in *drafts, *backups:
            if path.exists():
                path.unlink()
        raise
    for draft, target in zip(drafts, targets, strict=True):
        draft.replace(target)
    os.sync()
    return backups


def free_backup_name(path: Path) -> Path:
    names = (path.with_name(f"{path.name}.backup-{n}") for n in itertools.count(1))
    return next(name for name in names if not os.path.lexists(name))


def _add_lines(firmware: Firmware, lines: Sequence[str]) -> Edit:
    path, overlays = firmware.path(), firmware.overlays
    before = _read(path)
    ending = b"\r\n" if b"\r\n" in before else b"\n"
    # After an overlay, a dtparam goes to that overlay if it has one of that name, as the display's
    # has for audio. An empty dtoverlay ends that. As the first one, it would turn off a HAT.
    added = ["[all]", "# For Pixelbridge"]
    is_in_overlay = bool(overlays and overlays[-1])
    for line in lines:
        if line.startswith("dtparam=") and is_in_overlay:
            added += [_WHY_EMPTY, "dtoverlay="]
        added.append(line)
        if line.startswith("dt"):
            is_in_overlay = line.startswith("dtoverlay=")
    gap = ending * (1 if before.endswith(b"\n") else 2) if before else b""
    after = before + gap + b"".join(line.encode() + ending for line in added)
    shown = *(f"+ {line}" for line in added), firmware.overridden_by(lines)
    return Edit(path, before, after, tuple(filter(None, shown)))


def _set_on_first_line(path: Path, setting: str) -> Edit:
    before = _read(path)
    line = re.split(rb"[\r\n]", before)[0]
    if not before.strip():
        raise PixelbridgeError(
            f"{path} is empty, so the Pi may not boot. Restore it from a backup."
        )
    if not line.strip():
        raise PixelbridgeError(f"{path} starts with an empty line. Remove it, then run this again.")
    old = re.compile(rb"[ \t]*(?<!\S)" + re.escape(setting.partition("=")[0].encode()) + rb"=\S*")
    # What follows a lone -- goes to the init program, and not to the kernel.
    end = re.search(rb"[ \t]+--(?!\S)|[ \t]*$", line)
    at = end.start() if end else len(line)
    kept = old.sub(b"", line[:at])
    after = kept + b" " * bool(kept) + setting.encode() + before[at:]
    removed = (f"- {each.strip().decode(errors='replace')}" for each in old.findall(line[:at]))
    return Edit(path, before, after, (*removed, f"+ {setting}"))


def _read(path: Path) -> bytes:
    try:
        content = path.read_bytes()
    except FileNotFoundError:
        raise PixelbridgeError(
            f"There is no {path}. Mount the boot partition, then run this again."
        ) from None
    if b"\0" in content or re.search(rb"\r(?!\n)", content):
        raise PixelbridgeError(
            f"{path} is not plain text that a Pi can read. Save it as UTF-8 with Unix line "
            "endings, then run this again."
        )
    return content


def _write(path: Path, content: bytes, like: Path) -> None:
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    # FAT gives every file one mode, and refuses another.
    if path.stat().st_mode != (mode := like.stat().st_mode):
        path.chmod(mode)
