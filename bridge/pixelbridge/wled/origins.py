"""The ids of imported looks and playlists, which say where each came from.

An id outlives a rename and an edit, so a later import knows its own by it.
"""

import hashlib
from collections import Counter

from pixelbridge.common.limits import MAX_ID_LENGTH
from pixelbridge.lights.library import new_id
from pixelbridge.values import folded

_MARK_LENGTH = 8


class Origins:
    """For one import to one light."""

    def __init__(self, light_id: str) -> None:
        self._light_id = light_id
        self._seen: Counter[tuple[str, str]] = Counter()

    def next_id(self, kind: str, name: str) -> str:
        """It goes by the name, as presets move between WLED's numbers. Twins go by their order."""
        self._seen[kind, folded(name)] += 1
        origin = f"{self._light_id}/{kind}/{self._seen[kind, folded(name)]}/{folded(name)}"
        mark = hashlib.sha256(origin.encode(errors="replace")).hexdigest()[:_MARK_LENGTH]
        return f"{new_id(name, (), kind)[: MAX_ID_LENGTH - _MARK_LENGTH - 1]}_{mark}"
