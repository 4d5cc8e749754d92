"""Every world that the bridge may rightly be in, given what a fault is allowed to lose."""

import math
from collections.abc import Callable, Iterable

from .model import Action, World


class Expectations:
    def __init__(self) -> None:
        self.worlds = [World()]
        self._history = [(-math.inf, self.worlds)]  # with the time each was acknowledged

    def acknowledged(self, action: Action, now: float) -> None:
        self._become((world.after(action) for world in self.worlds), now)

    def unanswered(self, action: Action) -> None:
        """It may have been lost."""
        self._become([*self.worlds, *(world.after(action) for world in self.worlds)], math.inf)

    def killed(self, safe_before: float) -> None:
        """Lights may go back to any moment since then. Looks and segments may not go back."""
        first = max(i for i, (at, _) in enumerate(self._history) if at <= safe_before)
        earlier = _distinct(world for _, worlds in self._history[first:] for world in worlds)
        self.worlds = _distinct(now.showing(then.looks) for now in self.worlds for then in earlier)
        self._history = []

    def narrow(self, fits: Callable[[World], bool], now: float) -> bool:
        """Keeps the worlds that fit what was seen, unless none does."""
        if fitting := [world for world in self.worlds if fits(world)]:
            self._become(fitting, now if self._history else -math.inf)
        return bool(fitting)

    def _become(self, worlds: Iterable[World], at: float) -> None:
        self.worlds = _distinct(worlds)
        self._history.append((at, self.worlds))


def _distinct(worlds: Iterable[World]) -> list[World]:
    kept: list[World] = []
    for world in worlds:
        if world not in kept:
            kept.append(world)
    return kept
