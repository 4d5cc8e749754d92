"""Makes a playlist's steps. Ours hold only looks, so a playlist within one is written out."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from pixelbridge.common.limits import MAX_PLAYLIST_STEPS, MAX_SECONDS
from pixelbridge.lights.library import Playlist, Step
from pixelbridge.wled.presets import Rotation
from pixelbridge.wled.reasons import LeftOutError, Reason, reason

_SHORTEST_STEP_S = 0.1
_DEEPEST = 2  # WLED starts no playlist from one that is itself within another


@dataclass
class Steps:
    """For one playlist."""

    looks: Mapping[int, str]  # the id of each preset's look
    playlists: Mapping[int, Rotation]
    reasons: list[Reason] = field(default_factory=list)
    _missing: set[int] = field(default_factory=set)

    def playlist(self, rotation: Rotation) -> Playlist:
        """With no id or name yet. As on WLED, it goes on through dimming, off and on."""
        steps = self._round(rotation, 1)
        if self._missing:
            self.reasons.append(reason("step_missing", presets=str(sorted(self._missing))[1:-1]))
        if not steps:
            raise LeftOutError(reason("no_steps"))
        times = rotation.times
        if times and rotation.end:
            ended = [*steps * min(times, MAX_PLAYLIST_STEPS), *(last := self._end(rotation))]
            if last and not rotation.shuffle and len(ended) <= MAX_PLAYLIST_STEPS:
                steps, times = ended, 1
            else:
                self.reasons.append(reason("end_lost", preset=rotation.end))
        if len(steps) > MAX_PLAYLIST_STEPS:
            self.reasons.append(reason("too_many_steps", most=MAX_PLAYLIST_STEPS))
        kept = tuple(steps[:MAX_PLAYLIST_STEPS])
        return Playlist("", "", kept, not times, rotation.shuffle, True, times if times > 1 else 0)

    def _round(self, rotation: Rotation, depth: int) -> list[Step]:
        steps: list[Step] = []
        for preset, duration_s, transition_s in rotation.turns:
            if len(steps) > MAX_PLAYLIST_STEPS:
                break
            if preset in self.looks:
                if not 0 < duration_s <= MAX_SECONDS:
                    self.reasons.append(reason("step_long"))
                lasts_s = min(max(duration_s or MAX_SECONDS, _SHORTEST_STEP_S), MAX_SECONDS)
                steps.append(Step(self.looks[preset], float(lasts_s), transition_s))
            elif preset in self.playlists and depth < _DEEPEST:
                steps += self._within(self.playlists[preset], rotation, depth + 1)
            else:
                self._missing.add(preset)
        return steps

    def _within(self, inner: Rotation, outer: Rotation, depth: int) -> list[Step]:
        if inner.shuffle or outer.shuffle:
            self.reasons.append(reason("nested_shuffle"))
        if not inner.times:
            self.reasons.append(reason("nested_endless"))
        return (self._round(inner, depth) * (inner.times or 1))[: MAX_PLAYLIST_STEPS + 1]

    def _end(self, rotation: Rotation) -> list[Step]:
        """A playlist that has ended leaves its last look showing."""
        if rotation.end not in self.looks:
            return []
        return [Step(self.looks[rotation.end], _SHORTEST_STEP_S, rotation.turns[-1].transition_s)]
