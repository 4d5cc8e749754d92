"""Steps through playlists."""

import math
import random
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from pixelbridge.lights.layout import PartKey
from pixelbridge.lights.library import Playlist, Step


@dataclass
class _Run:
    parts: frozenset[PartKey]
    steps: Iterator[Step]
    next_at: float


class Player:
    """Several playlists can run at once, as long as they share no part."""

    def __init__(self) -> None:
        self._runs: dict[str, _Run] = {}

    @property
    def running(self) -> tuple[str, ...]:
        return tuple(self._runs)

    @property
    def next_step_at(self) -> float:
        return min((run.next_at for run in self._runs.values()), default=math.inf)

    def start(self, playlist: Playlist, parts: Collection[PartKey], now: float) -> None:
        for other in self.running_on(parts):
            self.stop(other)
        self._runs[playlist.id] = _Run(frozenset(parts), _steps(playlist), now)

    def rebind(self, playlist_id: str, parts: Collection[PartKey]) -> None:
        """Tells a running playlist's parts anew, after the segments have changed."""
        self._runs[playlist_id].parts = frozenset(parts)

    def stop(self, playlist_id: str) -> None:
        self._runs.pop(playlist_id, None)

    def running_on(self, parts: Collection[PartKey]) -> list[str]:
        return [name for name, run in self._runs.items() if not run.parts.isdisjoint(parts)]

    def due(self, now: float) -> list[Step]:
        steps = []
        for playlist_id, run in list(self._runs.items()):
            if now < run.next_at:
                continue
            if step := next(run.steps, None):
                # Counting from when the step was due keeps a long playlist from drifting.
                run.next_at = max(run.next_at + step.duration, now)
                steps.append(step)
            else:
                self.stop(playlist_id)
        return steps


def _steps(playlist: Playlist) -> Iterator[Step]:
    steps = list(playlist.steps)
    while True:
        if playlist.shuffle:
            last = steps[-1]
            random.shuffle(steps)
            if steps[0] is last:
                steps.reverse()
        yield from steps
        if not playlist.repeat:
            return
