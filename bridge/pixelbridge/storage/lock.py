"""Keeps a second bridge out of a state folder."""

import fcntl
import os
from contextlib import suppress
from pathlib import Path

from pixelbridge.common.errors import PixelbridgeError


def lock_folder(folder: Path, bridge_id: str) -> int | None:
    """Returns the descriptor that holds the lock, or None if the folder cannot be had at all.

    The lock is on the folder itself, so it works on a read-only disk and ends with the process.
    """
    try:
        folder.mkdir(parents=True, exist_ok=True)
        descriptor = os.open(folder, os.O_RDONLY | os.O_DIRECTORY)
    except OSError:
        return None  # the first save reports it
    owner = folder / "owner"
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        os.close(descriptor)
        holder = "Another bridge"
        with suppress(OSError):
            holder = owner.read_text(errors="replace").strip()[:200] or holder
        raise PixelbridgeError(
            f"{holder} is already using the state folder {folder}. "
            "Stop it, or give this one a state_dir of its own."
        ) from None
    except OSError:
        return descriptor  # some network file systems have no locks
    with suppress(OSError):
        owner.write_text(f'Bridge "{bridge_id}" (process {os.getpid()})\n')
    return descriptor
