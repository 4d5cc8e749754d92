"""The look and the clock of every part, and what each part therefore shows."""

import math
import zlib
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from pixelbridge.effects import speed_rate
from pixelbridge.effects.catalog import Catalog
from pixelbridge.lights import rules
from pixelbridge.lights.appearance import Appearance as Appearance
from pixelbridge.lights.appearance import appearance_of, with_values, with_what_there_is
from pixelbridge.lights.change import Change, Looks
from pixelbridge.lights.darkness import is_dark
from pixelbridge.lights.layer_clocks import LayerClocks
from pixelbridge.lights.layout import Layout, Light, Part, PartKey, rest_of
from pixelbridge.lights.look import Layer, Look, Motion
from pixelbridge.lights.player import Adjustment
from pixelbridge.lights.rest import once_filled, while_empty

# How long a strip's picture counts as showing after its last segment has left it. A scene's calls
# come in any order, so one segment may leave just before another joins.
SCENE_GRACE_S = 5.0

_OFF = {"on": False}


@dataclass(frozen=True)
class Snapshot:
    """What outlasts a restart."""

    looks: Looks = field(default_factory=dict)
    motions: Mapping[PartKey, Motion] = field(default_factory=dict)
    playlists: tuple[str, ...] = ()  # those running
    adjustments: Mapping[PartKey, Adjustment] = field(default_factory=dict)
    apart: tuple[str, ...] = ()
    durations: Mapping[PartKey, float] = field(default_factory=dict)
    lit_plainly: tuple[PartKey, ...] = ()


class LightStates:
    """`looks` is what each part was told, and `shown` is what it can show of that.

    A part that runs the same effect as its strip shows its share of the strip's picture. Once no
    pixel shows that picture, the strip is `apart`, and each segment draws for itself.
    """

    def __init__(self, saved: Snapshot) -> None:
        # Looks of segments that have left the config stay here, for when they are put back.
        self.looks = dict(saved.looks)
        self.motions = dict(saved.motions)
        self.apart = set(saved.apart)
        self.layout = Layout((), ())
        self.catalog = Catalog({}, {})
        self.failed_effects: set[str] = set()
        self.seeds: Mapping[str, int] = {}  # of lights whose randomness is not their own
        self.exact_brightness: dict[PartKey, float] = {}  # as the last step left it
        self.values: Mapping[str, str] = {}  # for the texts that name them
        self._layer_clocks = LayerClocks()
        self._durations = dict(saved.durations)  # sent with no effect
        self._lit_plainly = set(saved.lit_plainly)  # switched on while their effect is missing
        self._unstarted: set[PartKey] = set()  # told an effect while off, which waits for ON
        self._apart_at: dict[str, float] = {}
        self._ends_at: dict[PartKey, float] = {}

    def snapshot(self) -> Snapshot:
        motions = {key: each for key, each in self.motions.items() if key not in self._unstarted}
        return Snapshot(
            dict(self.looks),
            motions,
            apart=tuple(sorted(self.apart)),
            durations={key: seconds for key, seconds in self._durations.items() if seconds},
            lit_plainly=tuple(sorted(self._lit_plainly)),
        )

    def offer(self, catalog: Catalog) -> None:
        """Follow it with a new layout."""
        self.catalog = catalog
        self.failed_effects = set()
        looks = self.looks
        self._lit_plainly = {
            k for k in self._lit_plainly if k in looks and self.is_missing(looks[k].effect)
        }

    def lay_out(self, layout: Layout, now: float) -> None:
        old, self.layout = self.layout, layout
        if layout.is_extension:
            keys = list(layout.parts.keys() - old.parts.keys())
        else:
            keys, self._ends_at = layout.keys, {}
            self._apart_at = {k: at for k, at in self._apart_at.items() if k in layout.strips}
            if old.strips != layout.strips:
                self._fill_rests(old)
        for key in keys:
            if key not in self.looks:
                self._inherit(key)
            look = self.looks[key]
            if key not in self.motions:
                self.motions[key] = Motion(now, speed_rate(look.speed))
                self._unstarted |= set() if look.on else {key}
            if look.effect is None:
                self._durations[key] = look.duration
            self._time(key)
        for strip_id in layout.strips:
            if strip_id not in self._apart_at and not self._shows_picture(strip_id):
                self.apart.add(strip_id)
            self._settle(strip_id, now)
        self._wind_layers(keys, now)

    def forget(self, segment_ids: Collection[str]) -> None:
        """Drops what is held for those segments' parts that are no longer laid out."""
        for key in self.looks.keys() - self.layout.parts.keys() if segment_ids else ():
            if key.owner in segment_ids and key.owner != key.strip:
                self._drop(key)

    def forget_strips(self, strip_ids: Collection[str]) -> None:
        """Drops what is held for every part on those strips, which are not laid out."""
        for key in [key for key in self.looks if key.strip in strip_ids]:
            self._drop(key)
        self.apart.difference_update(strip_ids)

    def to_save(self, key: PartKey) -> Look:
        """What brings back the picture, even while the effect is missing."""
        return self._drawable(key) if key in self._lit_plainly else self.looks[key]

    def drawn_apart(self) -> list[str]:
        """The strips on which it shows that they are apart."""
        strips = sorted(self.apart.intersection(self.layout.strips))
        return [each for each in strips if self._lit_with(each, self.looks[rest_of(each)].effect)]

    def is_missing(self, effect: str | None) -> bool:
        return effect is not None and (
            effect not in self.catalog.effects or effect in self.failed_effects
        )

    def shown(self, key: PartKey) -> Look:
        look = self._drawable(key)
        makers = self.layout.gap_makers.get(key)
        is_hidden = makers and not any(self._fills_gaps(key, maker) for maker in makers)
        is_dark = look.on and (is_hidden or self._is_dark(key, look))
        return look.changed(_OFF) if is_dark else look

    def appearance(self, region: Part) -> Appearance:
        key, look = region.key, self._drawable(region.key)
        if region.gaps_of and look.on and not self._fills_gaps(key, region.gaps_of):
            look = look.changed(_OFF)
        light_id = key.strip if self.follows_strip(key) else key.owner
        seed = self.seeds.get(light_id)
        seed = seed_of(light_id) if seed is None else seed
        shown = self._looked_up(look, self.motions[key], light_id, seed)
        return shown._replace(layers=self._layers(key, look)) if look.layers and look.on else shown

    def follows_strip(self, key: PartKey) -> bool:
        owner, strip_id = key
        return owner == strip_id or (
            strip_id not in self.apart
            and self.looks[key].effect == self.looks[rest_of(strip_id)].effect
        )

    def is_on(self, light: Light) -> bool:
        return any(self.shown(part.key).on for part in light.parts)

    def set(self, changes: Sequence[Change], now: float) -> list[PartKey]:
        """Takes changes that share no part. Returns the parts that may now appear otherwise."""
        told = {key: change for change in changes for key in change.looks}
        strips = {key.strip for key in told}
        shared = {strip_id: self._shared(strip_id) for strip_id in strips}
        idle = {strip_id for strip_id in strips if not self._shows_picture(strip_id)}
        newly_lit = {key for key, change in told.items() if self._take(key, change, now)}
        for each in changes:
            self._light_up(each)
        for strip_id in strips:
            rest = rest_of(strip_id)
            if change := told.get(rest):
                self._join_or_part(strip_id, change, newly_lit)
            if (
                strip_id in idle
                and not (change and change.motion)
                and self._shows_picture(strip_id)
            ):
                self.motions[rest] = Motion(now, speed_rate(self.looks[rest].speed))
                self._time(rest)
            self._settle(strip_id, now)
        self._wind_layers(told, now)
        moved = [strip_id for strip_id in strips if self._shared(strip_id) != shared[strip_id]]
        return list(dict.fromkeys([*told, *(key for s in moved for key in self._keys_on(s))]))

    @property
    def next_due(self) -> float:
        if not (self._ends_at or self._apart_at):
            return math.inf
        return min([*self._ends_at.values(), *self._apart_at.values()])

    def due(self, now: float) -> list[Change]:
        """What time alone changes: timed effects end, and strips that no segment joined part."""
        looks = {
            rest_of(strip_id): self.looks[rest_of(strip_id)]
            for strip_id, moment in self._apart_at.items()
            if moment <= now
        }
        for key, moment in self._ends_at.items():
            if moment <= now:
                looks[key] = rules.ended(self.looks[key], self.catalog)
        return [Change(looks, frozenset())] if looks else []

    def _looked_up(self, look: Look, motion: Motion, light_id: str, seed: int) -> Appearance:
        return appearance_of(with_values(look, self.values), motion, light_id, seed, self.catalog)

    def _layers(self, key: PartKey, look: Look) -> tuple[tuple[Layer, Appearance], ...]:
        shown, effects = [], [layer.look.effect for layer in look.layers]
        for number, layer in enumerate(look.layers):
            light_id = layer.light_for(key)
            # Two layers of one effect differ in their luck, whatever others come and go.
            seed = seed_of(f"{light_id}/{effects[:number].count(effects[number])}")
            clock = self._layer_clocks.of(layer)
            shown.append((layer, self._looked_up(layer.look, clock, light_id, seed)))
        return tuple(shown)

    def _wind_layers(self, changed: Iterable[PartKey], now: float) -> None:
        if self._layer_clocks or any(self.looks[key].layers for key in changed):
            self._layer_clocks.follow((self.looks[key] for key in self.layout.keys), now)

    def _drop(self, key: PartKey) -> None:
        del self.looks[key]
        for held in self.motions, self._durations, self.exact_brightness:
            held.pop(key, None)
        self._lit_plainly.discard(key)
        self._unstarted.discard(key)

    def _fill_rests(self, old: Layout) -> None:
        """A look that no pixel showed must not appear because the strips have changed."""
        layout = self.layout
        for strip_id in old.strips.keys() & layout.strips.keys():
            rest, had = rest_of(strip_id), [part.key for part in old.lights[strip_id].parts]
            was_empty = rest not in old.parts or rest in old.gap_makers
            is_filled = rest in layout.parts and rest not in layout.gap_makers
            is_inherited = any(key not in self.looks for key in self._keys_on(strip_id))
            if was_empty and (is_filled or is_inherited):
                parts = [] if strip_id in self.apart else [self.looks[key] for key in had]
                self.looks[rest] = once_filled(self.looks[rest], parts)

    def _inherit(self, key: PartKey) -> None:
        """A new part goes on from what its pixels showed."""
        rest = rest_of(key.strip)
        self.looks[key] = self.looks.get(rest, Look())
        self._durations[key] = self._durations.get(rest, 0.0)
        if rest in self._lit_plainly:
            self._lit_plainly.add(key)

    def _take(self, key: PartKey, change: Change, now: float) -> bool:
        """Returns whether that switched the part on."""
        old, look, named = self.looks[key], change.looks[key], change.named
        if "duration" in named and ("effect" not in named or look.effect is None):
            self._durations[key] = look.duration
        look = rules.completed(old, look, named, self.catalog, self._durations.get(key, 0.0))
        self.looks[key] = look
        if key in change.stepped:
            self.exact_brightness[key] = change.stepped[key]
        elif "brightness" in named:
            self.exact_brightness.pop(key, None)
        if look.on or change.motion:
            self._unstarted.discard(key)
        elif look.effect != old.effect:
            self._unstarted.add(key)
        if "effect" in change.named or not self.is_missing(look.effect):
            self._lit_plainly.discard(key)
        elif "on" in change.named and look.on:
            self._lit_plainly.add(key)
        rate, switched_on = speed_rate(look.speed), look.on and not old.on
        restarts = look.effect != old.effect or (switched_on and key.owner != key.strip)
        carried_on = Motion(now, rate) if restarts else self.motions[key].at_rate(rate, now)
        self.motions[key] = change.motion or carried_on
        self._time(key)
        return switched_on

    def _join_or_part(self, strip_id: str, change: Change, newly_lit: Collection[PartKey]) -> None:
        """After a change to the strip itself."""
        lit = self._lit_with(strip_id, self.looks[rest_of(strip_id)].effect)
        # A scene sets the strip's own effect alone, and its segments may follow a moment later.
        awaits_segments = "effect" in change.named and len(change.looks) == 1
        if strip_id in change.apart:
            self.apart.add(strip_id)
        elif awaits_segments or any("effect" in change.named or key in newly_lit for key in lit):
            self.apart.discard(strip_id)
        elif not lit:
            self.apart.add(strip_id)

    def _settle(self, strip_id: str, now: float) -> None:
        rest = rest_of(strip_id)
        own = self.looks[rest]
        if rest not in self.layout.parts:
            parts = [self.looks[key] for key in self._keys_on(strip_id)]
            self.looks[rest] = while_empty(own, parts)
        if own.effect is None or (own.on and rest in self.layout.parts):
            self.apart.discard(strip_id)
        if own.effect is None or strip_id in self.apart:
            self._apart_at.pop(strip_id, None)
            return
        motion = self.motions[rest]
        for key in self._keys_on(strip_id):
            look = self.looks[key]
            if self.motions[key] is not motion and (look.effect, look.speed) == (
                own.effect,
                own.speed,
            ):
                self.motions[key] = motion
                self._time(key)
        if self._shows_picture(strip_id):
            self._apart_at.pop(strip_id, None)
        else:
            self._apart_at.setdefault(strip_id, now + SCENE_GRACE_S)

    def _time(self, key: PartKey) -> None:
        moment = rules.ends_at(self.looks[key], self.motions[key], self.catalog)
        if moment < math.inf and key not in self._unstarted:
            self._ends_at[key] = moment
        else:
            self._ends_at.pop(key, None)

    def _drawable(self, key: PartKey) -> Look:
        """A stored look may name an effect, a palette or a picture that is missing for now."""
        look = with_what_there_is(self.looks[key], self.catalog, self.is_missing)
        if self.is_missing(look.effect):
            is_lit = key in self._lit_plainly
            look = (
                rules.lit(look.changed({"effect": None}), self.catalog)
                if is_lit
                else look.changed(_OFF)
            )
        return look

    def _is_dark(self, key: PartKey, look: Look) -> bool:
        return is_dark(look, self.layout.parts.get(key), self.layout, self.catalog)

    def _light_up(self, change: Change) -> None:
        """A plain ON gives light. Under layers, black is part of the picture unless all is dark."""
        layered = [key for key in change.looks if self.looks[key].layers]
        if not (layered and all(rules.is_plain_on(self.looks[k], change.named) for k in layered)):
            return
        keys = [key for key in change.looks if key in self.layout.parts]
        if all(self._is_dark(key, self._drawable(key)) for key in keys):
            self.looks |= {key: rules.lit(self.looks[key], self.catalog) for key in layered}
        if all(self._is_dark(key, self._drawable(key)) for key in keys):
            self.looks |= {key: self.looks[key].changed({"layers": ()}) for key in layered}

    def _fills_gaps(self, rest: PartKey, maker: PartKey) -> bool:
        """The gaps in a segment are dark while it shows a look of its own."""
        own, theirs = self._drawable(rest), self._drawable(maker)
        return rules.as_seen(own, self.catalog) == rules.as_seen(theirs, self.catalog)

    def _lit_with(self, strip_id: str, effect: str | None) -> list[PartKey]:
        looks = self.looks
        return [k for k in self._keys_on(strip_id) if looks[k].on and looks[k].effect == effect]

    def _keys_on(self, strip_id: str) -> Iterable[PartKey]:
        return (part.key for part in self.layout.lights[strip_id].parts)

    def _shared(self, strip_id: str) -> tuple[str | None, Motion, bool]:
        rest = rest_of(strip_id)
        return self.looks[rest].effect, self.motions[rest], strip_id in self.apart

    def _shows_picture(self, strip_id: str) -> bool:
        return self.looks[rest_of(strip_id)].effect is not None and any(
            self.looks[key].on and self.follows_strip(key) for key in self._keys_on(strip_id)
        )


def seed_of(name: str) -> int:
    return zlib.crc32(name.encode()) % 65_536
