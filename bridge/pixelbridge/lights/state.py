"""The look of every part, and how commands change it."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from pixelbridge.effects import speed_rate
from pixelbridge.lights.layout import Layout, Light, PartKey, rest_of
from pixelbridge.lights.look import BLACK, Command, Look, Motion
from pixelbridge.values import rgb

# How long a strip keeps an effect that none of its pixels runs. A scene's calls come in any
# order, so the last segment may leave the effect just before another joins it.
SCENE_GRACE_S = 5.0

Looks = Mapping[PartKey, Look]


@dataclass(frozen=True)
class Appearance:
    """All that decides what a part shows."""

    look: Look
    motion: Motion
    picture: str  # the light across which the effect is laid out


@dataclass(frozen=True)
class Snapshot:
    """What outlasts a restart."""

    looks: Looks = field(default_factory=dict)
    motions: Mapping[PartKey, Motion] = field(default_factory=dict)
    playlists: tuple[str, ...] = ()  # those running


class LightStates:
    """A part that runs the same effect as its strip shows its share of the strip's picture.

    That rule needs no hidden flag, so whatever the lights report is enough to restore them.
    """

    def __init__(self, saved: Snapshot) -> None:
        # Looks of segments that have left the config stay here, for when they are put back.
        self.looks = dict(saved.looks)
        self.motions = dict(saved.motions)
        self._unused_since: dict[str, float] = {}
        self.layout = Layout((), ())

    def lay_out(self, layout: Layout, now: float) -> None:
        self.layout = layout
        self._unused_since.clear()
        for strip_id in layout.strips:
            rest = rest_of(strip_id)
            for key in layout.lights[strip_id].keys:
                look = self.looks.setdefault(key, self.looks.get(rest, Look()))
                self.motions.setdefault(key, Motion(now, speed_rate(look.speed)))
            self._settle(strip_id, now)

    def forget(self, segment_id: str) -> None:
        """Drops what is held for a segment's parts that are no longer laid out."""
        for key in [key for key in self.looks if key.owner == segment_id]:
            if key not in self.layout.parts:
                del self.looks[key]
                self.motions.pop(key, None)

    def appearance(self, key: PartKey) -> Appearance:
        picture = key.strip if self.follows_strip(key) else key.owner
        return Appearance(self.looks[key], self.motions[key], picture)

    def follows_strip(self, key: PartKey) -> bool:
        return self.looks[key].effect == self.looks[rest_of(key.strip)].effect

    def is_on(self, light: Light) -> bool:
        return any(self.looks[part.key].on for part in light.parts)

    def changes_for(self, light: Light, command: Command) -> dict[str, Any]:
        changes = dict(command.changes)
        if command.toggle:
            changes["on"] = not self.is_on(light)
        if "color" in changes and not light.white:
            changes["color"] = (*rgb(changes["color"]), 0)
        return changes

    def after(self, light: Light, command: Command) -> dict[PartKey, Look]:
        """The looks that a command asks for. Nothing is changed yet."""
        changes = self.changes_for(light, command)
        if not command.mixed:
            return {key: self.looks[key].changed(changes) for key in light.keys}
        if changes.get("on") is False:
            return {key: replace(self.looks[key], on=False) for key in light.keys}
        if light.is_strip and "brightness" in changes:
            return {rest_of(light.id): _restored_rest(self.looks[rest_of(light.id)], changes)}
        return {}

    def set(self, looks: Looks, now: float, motion: Motion | None = None) -> list[PartKey]:
        """Returns the parts that may now appear otherwise."""
        strips = {key.strip for key in looks}
        shared = {strip_id: self._shared(strip_id) for strip_id in strips}
        idle = {strip_id for strip_id in strips if not self._runs_own_effect(strip_id)}
        for key, look in looks.items():
            old, rate = self.looks[key], speed_rate(look.speed)
            switched_on = look.on and not old.on and key != rest_of(key.strip)
            restarts = look.effect != old.effect or switched_on
            carried_on = Motion(now, rate) if restarts else self.motions[key].at_rate(rate, now)
            self.motions[key] = motion or carried_on
            self.looks[key] = look
        for strip_id in strips:
            rest = rest_of(strip_id)
            if strip_id in idle and motion is None and self._runs_own_effect(strip_id):
                self.motions[rest] = Motion(now, speed_rate(self.looks[rest].speed))
            self._settle(strip_id, now)
        moved = [strip_id for strip_id in strips if self._shared(strip_id) != shared[strip_id]]
        touched = [*looks, *(key for strip_id in moved for key in self._keys_on(strip_id))]
        return [key for key in dict.fromkeys(touched) if key in self.layout.parts]

    @property
    def next_lapse(self) -> float:
        return min(self._unused_since.values(), default=math.inf) + SCENE_GRACE_S

    def lapsed(self, now: float) -> dict[PartKey, Look]:
        """The looks that end the strips' effects which nothing has run for a while."""
        due = [s for s, since in self._unused_since.items() if now >= since + SCENE_GRACE_S]
        return {rest_of(s): replace(self.looks[rest_of(s)], effect=None) for s in due}

    def _keys_on(self, strip_id: str) -> Iterable[PartKey]:
        return (part.key for part in self.layout.lights[strip_id].parts)

    def _shared(self, strip_id: str) -> tuple[str | None, Motion]:
        return self.looks[rest_of(strip_id)].effect, self.motions[rest_of(strip_id)]

    def _runs_own_effect(self, strip_id: str) -> bool:
        return self.looks[rest_of(strip_id)].effect is not None and any(
            self.looks[key].on and self.follows_strip(key) for key in self._keys_on(strip_id)
        )

    def _settle(self, strip_id: str, now: float) -> None:
        rest = rest_of(strip_id)
        own = self.looks[rest]
        if rest not in self.layout.parts:
            # Pixels that a segment later gives back must not light up on a dark strip.
            all_on = all(self.looks[key].on for key in self._keys_on(strip_id))
            self.looks[rest] = own if own.on == all_on else replace(own, on=all_on)
        followers = list(filter(self.follows_strip, self._keys_on(strip_id))) if own.effect else []
        for key in followers:
            if self.looks[key].speed == own.speed:
                self.motions[key] = self.motions[rest]
        if own.effect and not followers:
            self._unused_since.setdefault(strip_id, now)
        else:
            self._unused_since.pop(strip_id, None)


def _restored_rest(rest: Look, changes: Mapping[str, Any]) -> Look:
    """A mixed strip reports the look of its rest, which has no light of its own. This reads it."""
    if changes.get("color", BLACK) == BLACK:
        return replace(rest, on=False, effect=changes["effect"])
    restored = {key: changes[key] for key in ("brightness", "color", "kelvin", "effect")}
    return rest.changed({**restored, "on": True})
