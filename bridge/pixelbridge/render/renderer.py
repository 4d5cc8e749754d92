"""Renders every strip of a bridge, each when it is due."""

import math
from collections.abc import Callable, Collection, Hashable, Mapping

from pixelbridge.config.drivers import DRIVERS_OF
from pixelbridge.config.model import Config, Relay, StripConfig
from pixelbridge.effects.catalog import Catalog
from pixelbridge.lights.events import (
    AlbumChanged,
    Event,
    LayoutChanged,
    LibraryChanged,
    LooksChanged,
    OverlaysChanged,
)
from pixelbridge.lights.layout import PartKey
from pixelbridge.lights.state import LightStates
from pixelbridge.render.colour import StripColour
from pixelbridge.render.compositor import Compositor
from pixelbridge.render.meter import Meter
from pixelbridge.render.pipeline import FrameSink, Pipeline
from pixelbridge.render.power import Limiter
from pixelbridge.render.relay import Line, PowerSwitch
from pixelbridge.render.signals import Signals
from pixelbridge.render.sources import Sources
from pixelbridge.render.standby import Standby
from pixelbridge.render.supply import SharedSupply, even_room_ma


class Renderer:
    def __init__(
        self,
        open_sink: Callable[[StripConfig], FrameSink],
        open_line: Callable[[Relay], Line],
        energy_kwh: Mapping[str, float],
        inherited_ma: Callable[[str], float] = lambda _: 0.0,
    ) -> None:
        """`inherited_ma` is the most that a strip may be drawing as the bridge starts."""
        self._inherited_ma = inherited_ma
        self._transition_s = 0.0
        self._open_sink = open_sink
        self.open_line = open_line
        self._energy_kwh = dict(energy_kwh)
        self._supplies: dict[str, SharedSupply] = {}
        self._rooms_ma: dict[str, float | None] = {}  # by which each strip's brightness is scaled
        self.pipelines: dict[str, Pipeline] = {}
        self.switches: dict[Relay, PowerSwitch] = {}
        self.signals = Signals()
        self.failed_effects: dict[str, BaseException] = {}

    def configure(self, config: Config, catalog: Catalog, states: LightStates, now: float) -> None:
        """Strips whose wiring is unchanged stay open, and their fades go on."""
        self._transition_s, self._states, self._rooms_ma = config.transition_s, states, {}
        has_sound = bool(config.audio)
        self._sources = Sources(catalog, self._note_failure, self.signals, has_sound=has_sound)
        self.set_strips(config, now)

    def set_strips(self, config: Config, now: float) -> None:
        """For a config that differs in its strips alone. An unchanged one notices nothing."""
        self._energy_kwh = self.energy_kwh(now)
        wiring = {strip.id: wiring_of(strip) for strip in config.strips}
        kept = {}
        for strip_id, old in self.pipelines.items():
            if wiring.get(strip_id) == wiring_of(old.strip):
                kept[strip_id] = old
            else:
                old.part(now, ())
                old.send(now)
                old.sink.close()
        is_first, self.pipelines = not self.pipelines, {}
        sources, old_rooms_ma, self._rooms_ma = self._sources, self._rooms_ma, {}
        for strip in config.strips:
            limiter = Limiter(strip)
            room_ma = even_room_ma(strip, limiter, config) if strip.rescale_brightness else None
            self._rooms_ma[strip.id], before = room_ma, kept.get(strip.id)
            if before and before.strip is strip and (strip.id, room_ma) in old_rooms_ma.items():
                self.pipelines[strip.id] = before
                continue
            colour = StripColour(strip, room_ma)
            if before:
                compositor, sink, inherited_ma = before.compositor, before.sink, before.inherited_ma
                compositor.configure(colour, sources, now)
            else:
                compositor = Compositor(strip.id, self._states, colour, sources, now)
                sink = self._open_sink(strip)
                inherited_ma = self._inherited_ma(strip.id) if is_first else 0.0
            meter = Meter(self._energy_kwh.get(strip.id, 0.0), now)
            pipeline = Pipeline(strip, compositor, limiter, sink, meter, inherited_ma)
            self.pipelines[strip.id] = pipeline
        self.resume(config, now)

    def suspend(self, strip_id: str, now: float) -> FrameSink:
        """Blanks a strip until `resume`. Another thread is to close the sink that it returns."""
        pipeline = self.pipelines[strip_id]
        pipeline.part(now, ())
        pipeline.send(now)
        sink, pipeline.sink = pipeline.sink, Standby(pipeline.sink)
        return sink

    def resume(self, config: Config, now: float) -> None:
        """Ends every suspension, and all that was held or set aside for a trial."""
        for pipeline in self.pipelines.values():
            if isinstance(pipeline.sink, Standby):
                if pipeline.sink.frames_sent:
                    pipeline.inherited_ma = 0.0
                pipeline.sink = self._open_sink(pipeline.strip)
            pipeline.compositor.is_stale = True
        self._connect_supplies(config, now)

    def set_aside(self, supply_id: str | None, current_ma: float) -> None:
        if supply := self._supplies.get(supply_id or ""):
            supply.set_aside(current_ma)
            for pipeline in supply.pipelines:
                pipeline.compositor.is_stale = True

    def make_room(self, strip: StripConfig, now: float) -> bool:
        """Dims the others on that strip's supply by what is set aside. True once they show it."""
        self.render(now)
        supply = self._supplies.get(strip.supply or "")
        return supply is None or supply.has_made_room(but=strip.id)

    def raise_energy(self, least_kwh: Mapping[str, float], now: float) -> None:
        totals = self.energy_kwh(now)
        for strip_id, kwh in least_kwh.items():
            if (lacking_kwh := kwh - totals.get(strip_id, 0.0)) > 0:
                self._energy_kwh[strip_id] = kwh
                if pipeline := self.pipelines.get(strip_id):
                    pipeline.meter.energy_kwh += lacking_kwh

    def hear(self, event: Event, now: float) -> None:
        match event:
            case LooksChanged(affected=affected, told=told):
                for strip_id in event.strips:
                    compositor = self.pipelines[strip_id].compositor
                    compositor.update(affected, told, self._transition_s, now, event.timings)
            case OverlaysChanged(stack=stack):
                self.signals.overlays = stack
                for pipeline in self.pipelines.values():
                    pipeline.compositor.set_overlays(stack)
            case AlbumChanged(colors):
                self.signals.show_album(colors, now)
            case LibraryChanged() if self._sources.catalog is not self._states.catalog:
                self._sources.catalog = self._states.catalog
                for pipeline in self.pipelines.values():  # whose palette or picture may be another
                    pipeline.compositor.set_overlays(())
                    pipeline.compositor.set_overlays(self.signals.overlays)
            case LayoutChanged():
                for pipeline in self.pipelines.values():
                    pipeline.compositor.lay_out(now)

    @property
    def next_frame_at(self) -> float:
        moment = math.inf
        for pipeline in self.pipelines.values():
            moment = min(moment, pipeline.next_frame_at)
        for switch in self.switches.values():
            moment = min(moment, switch.off_at)
        return moment

    def render(self, now: float) -> None:
        due, self.signals.now = [], now
        for pipeline in self.pipelines.values():
            if pipeline.is_due(now):
                pipeline.compose(now)
                due.append(pipeline)
        self._send(due, now)

    def energy_kwh(self, now: float) -> dict[str, float]:
        """By strip, including those that have left the config."""
        return self._energy_kwh | {k: p.meter.energy_at(now) for k, p in self.pipelines.items()}

    def held_ma(self) -> dict[str, float]:
        """What each strip on a shared supply may be drawing."""
        return {k: p.held_ma for k, p in self.pipelines.items() if p.shares_supply}

    def close(self, now: float, held: Collection[PartKey]) -> None:
        """Blanks every part but those held."""
        for pipeline in self.pipelines.values():
            pipeline.part(now, held)
        self._send(list(self.pipelines.values()), now)
        for pipeline in self.pipelines.values():
            pipeline.sink.close()
        for switch in self.switches.values():
            switch.close(now)

    def _send(self, composed: list[Pipeline], now: float) -> None:
        for pipeline in composed:
            if not pipeline.shares_supply:
                pipeline.send(now)
        for supply in self._supplies.values():
            supply.send(composed, now)
        for switch in self.switches.values():
            switch.update(now)

    def _note_failure(self, effect: str, error: BaseException) -> None:
        self.failed_effects.setdefault(effect, error)

    def _connect_supplies(self, config: Config, now: float) -> None:
        pipelines = list(self.pipelines.values())
        self._supplies = {
            supply.id: SharedSupply(supply.max_current_ma, members)
            for supply in config.supplies
            if supply.max_current_ma is not None
            and (members := [p for p in pipelines if p.strip.supply == supply.id])
        }

        relays = relays_by_strip(config)
        for relay in set(self.switches) - set(relays.values()):
            self.switches.pop(relay).close(now)
        for pipeline in pipelines:
            if pipeline.strip.id not in relays:
                pipeline.sink.pause_until(0.0)
        for relay in dict.fromkeys(relays.values()):
            if relay not in self.switches:
                self.switches[relay] = PowerSwitch(relay, self.open_line)
            fed = [self.pipelines[strip_id] for strip_id in relays if relays[strip_id] == relay]
            self.switches[relay].is_held_on = False
            self.switches[relay].attach(fed, now)


def wiring_of(strip: StripConfig) -> Hashable:
    """All that an open output depends on."""
    route = tuple(getattr(strip, key) for key in DRIVERS_OF)
    return strip.chip, strip.pixels, strip.driver, route, strip.allow_unsteady_clock


def relays_by_strip(config: Config) -> dict[str, Relay]:
    """The relay that switches each one's power."""
    of_supply = {supply.id: supply.relay for supply in config.supplies}
    found = {s.id: s.relay or of_supply.get(s.supply or "") for s in config.strips}
    return {strip_id: relay for strip_id, relay in found.items() if relay}
