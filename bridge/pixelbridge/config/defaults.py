"""Defaults that come from the machine."""

import os
import re
import socket
import sys
import unicodedata
from pathlib import Path

from pixelbridge.common.limits import MAX_ID_LENGTH


def id_from(words: str, fallback: str) -> str:
    """Any text made into a valid id."""
    plain = unicodedata.normalize("NFKD", words).encode("ascii", "ignore").decode()
    return re.sub(r"[^\w-]+", "-", plain).strip("-_")[:MAX_ID_LENGTH] or fallback


def default_bridge_id() -> str:
    # What follows the first dot comes and goes with the network, and an id must last.
    return id_from(socket.gethostname().partition(".")[0], "pixelbridge")


def state_dir_in(home: Path, bridge_id: str) -> Path:
    return home / ".local" / "state" / "pixelbridge" / bridge_id


def default_state_dir(bridge_id: str) -> Path:
    if from_systemd := os.environ.get("STATE_DIRECTORY"):
        return Path(from_systemd.split(":")[0], bridge_id)
    if from_desktop := os.environ.get("XDG_STATE_HOME") or os.environ.get("LOCALAPPDATA"):
        return Path(from_desktop, "pixelbridge", bridge_id)
    home = Path(os.path.expanduser("~"))  # noqa: PTH111 - Path.home raises where there is none
    if sys.platform == "darwin":
        return home / "Library" / "Application Support" / "pixelbridge" / bridge_id
    return state_dir_in(home, bridge_id)
