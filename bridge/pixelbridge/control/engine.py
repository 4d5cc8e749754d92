"""Owns the lights' state. Every change goes through it, and comes out as events."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import chain
from pathlib import Path

from pixelbridge.board.finding import Finding
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.messages import tr
from pixelbridge.config.model import AudioSettings, Config, LightSettings
from pixelbridge.control.changes import Changes
from pixelbridge.control.fitting import fit_maps, fit_segments
from pixelbridge.control.saved_looks import Favourites, look_as_effect, look_behind, power_on_looks
from pixelbridge.effects.catalog import Catalog
from pixelbridge.effects.user_files import describe_failure
from pixelbridge.lights import events
from pixelbridge.lights.appearance import names_values
from pixelbridge.lights.audio import AudioStatus, settings_from
from pixelbridge.lights.change import Change
from pixelbridge.lights.events import Cause, Event, Listener
from pixelbridge.lights.layout import Layout, Light, PartKey
from pixelbridge.lights.library import Library, Playlist, SavedLook
from pixelbridge.lights.look import Command, Look
from pixelbridge.lights.meaning import change_for, flash_for
from pixelbridge.lights.overlays import STREAM_PRIORITY, Overlay, Overlays, StreamFrame
from pixelbridge.lights.player import Player
from pixelbridge.lights.state import LightStates, Snapshot
from pixelbridge.lights.transitions import timings
from pixelbridge.render.renderer import Renderer
from pixelbridge.values import quoted


class Engine:
    """Each method that can refuse does so before it changes anything."""

    def __init__(
        self,
        config: Config,
        catalog: Catalog,
        library: Library,
        saved: Snapshot,
        renderer: Renderer,
        now: float,
    ) -> None:
        self.library = library
        self.renderer = renderer
        self.changes = Changes()
        self.listeners: list[Listener] = []
        self.overlays = Overlays()
        self.player = Player(saved.adjustments)
        self.states = LightStates(saved)
        self.audio_status = AudioStatus()
        self.findings: Sequence[Finding] = ()  # as `info` last gave them
        self._now = now
        self._adopt(config, catalog, now)
        self.states.set(self.states.due(now), now)
        told = power_on_looks(self.states, library)
        self.states.set(told, now)
        chosen = {key for change in told for key in change.looks}
        for playlist in filter(None, map(library.playlists.get, saved.playlists)):
            if chosen.isdisjoint(parts := self._parts_of(playlist)):
                self.player.start(playlist, parts, now, adjusted=True)
        renderer.configure(config, self.catalog, self.states, now)
        self.listeners.append(renderer.hear)

    @property
    def catalog(self) -> Catalog:
        return self.states.catalog

    @property
    def layout(self) -> Layout:
        return self.states.layout

    @property
    def next_due(self) -> float:
        return min(self.overlays.next_end, self.player.next_step_at, self.states.next_due)

    def settings_of(self, light_id: str) -> LightSettings:
        if light_id not in self._settings:
            self._settings[light_id] = self.library.settings_of(self.layout, light_id)
        return self._settings[light_id]

    @property
    def audio_settings(self) -> AudioSettings | None:
        audio = self.config.audio
        return settings_from(self.library.audio, audio) if audio else None

    def report_audio(self, status: AudioStatus, now: float) -> None:
        self.audio_status = status
        self.emit(events.AudioChanged(), now)

    def snapshot(self) -> Snapshot:
        player = self.player
        return replace(
            self.states.snapshot(), playlists=player.running, adjustments=player.adjusted
        )

    def reconfigure(self, config: Config, catalog: Catalog, now: float) -> None:
        self._adopt(config, catalog, now)
        self.renderer.configure(config, self.catalog, self.states, now)
        self._after_layout(now)
        self._rebind_playlists(now)

    def replace_strips(self, config: Config, library: Library, now: float) -> None:
        """Takes a config that differs in its run-time strips alone, with their library."""
        old, streams = self.layout, [o for o in self.overlays if isinstance(o.content, StreamFrame)]
        stored, self.config, self.library = self.library, config, library
        self._forget_lookups()
        self.states.catalog = self._catalog_with_own()
        self.states.forget(library.segments.keys() - stored.segments.keys())
        self.states.forget_strips(library.strips.keys() - stored.strips.keys() - old.strips.keys())
        self._lay_out(now, before=None)
        self.states.forget(stored.segments.keys() - library.segments.keys())
        deleted = stored.strips.keys() - library.strips.keys() - self.layout.strips.keys()
        self.states.forget_strips(deleted)
        self.renderer.set_strips(config, now)
        self._after_layout(now)
        for stream in streams:  # or its light would show through until the next frame comes
            light, was = self.layout.lights.get(stream.light), old.lights[stream.light]
            if light and (light.width, light.height) == (was.width, was.height):
                self.show(stream)
        self._rebind_playlists(now)
        self.emit(events.LibraryChanged(), now)

    def command(self, commands: Mapping[str, Command], now: float) -> None:
        """Sets any number of lights at once. On its own pixels, a segment's command wins."""
        asked = [(self.layout.light_without(key, it.spared), it) for key, it in commands.items()]
        flashes = [flash_for(self.states, *each, now) for each in asked if each[1].flash]
        self.overlays.check_room(flashes)
        lasting = [each for each in asked if each[1].flash is None]
        strips = [self._change(*each, {}) for each in lasting if each[0].is_strip]
        onto = {key: look for change in strips for key, look in change.looks.items()}
        segments = [self._change(*each, onto) for each in lasting if not each[0].is_strip]

        self.emit(events.Commanded(commands.keys()), now)
        self._obey([strips, segments], now)
        for flash in flashes:
            self.show(flash)

    def recall(
        self, saved: SavedLook, transition: float | None, now: float, style: str | None = None
    ) -> None:
        self._obey([[saved.recalled(self.layout.keys, transition, style)]], now)

    def apply(self, rounds: Sequence[Sequence[Change]], cause: Cause, now: float) -> None:
        """The one way in which looks change. A later round wins, and all show in one frame."""
        told = {key: change for changes in rounds for change in changes for key in change.looks}
        if not told:
            return
        before = {key: self.states.looks[key] for key in told}
        was_on = (lambda key: self.states.shown(key).on) if cause is Cause.COMMAND else None
        timed = timings(told, was_on, self.settings_of)
        affected = {key for changes in rounds for key in self.states.set(changes, now)}
        strips = self.layout.strips_showing(affected)
        self.emit(events.LooksChanged(cause, told, before, affected, strips, timed), now)

    def share_seeds(self, seeds: Mapping[str, int], now: float) -> None:
        """Gives lights the randomness of their sync groups."""
        if seeds != self.states.seeds:
            self.states.seeds = seeds
            self._redraw(self.layout.keys, None, now)

    def replace_values(self, values: Mapping[str, str], now: float) -> None:
        self.states.values = values
        self._redraw(self._using(names_values), None, now, Cause.VALUE)

    def start_playlist(self, playlist: Playlist, now: float, *, adjusted: bool = False) -> None:
        self.player.start(playlist, self._parts_of(playlist), now, adjusted=adjusted)
        self.emit(events.PlaylistsChanged(), now)

    def stop_playlists(self, playlist_ids: Collection[str]) -> None:
        for playlist_id in playlist_ids:
            self.player.stop(playlist_id)
            self.emit(events.PlaylistsChanged(), self._now)

    def replace_library(self, library: Library, now: float) -> None:
        """Lays the strips out anew if its segments or maps changed."""
        old, self.library = self.library, library
        self._forget_lookups()
        if library.palettes is not old.palettes or library.pictures is not old.pictures:
            self.states.catalog = self._catalog_with_own()
            self._redraw(self._using(lambda look: bool(look.palette or look.picture)), None, now)
        if library.segments is not old.segments or library.maps is not old.maps:
            # A power cut can leave the look of a deleted segment behind, for a new one to find.
            self.states.forget(library.segments.keys() - old.segments.keys())
            self._lay_out(now, before=self.layout)
            self.states.forget(
                [k for k, v in old.segments.items() if library.segments.get(k) is not v]
            )
            self._after_layout(now)
        self._rebind_playlists(now)
        self.emit(events.LibraryChanged(), now)

    keep = replace_library  # its released name

    def show(self, overlay: Overlay) -> None:
        old = self.overlays.get(type(overlay.content), overlay.light, overlay.id)
        self.overlays.add(overlay)
        self._overlays_changed(() if old else (overlay.light,))

    def clear(self, matches: Callable[[Overlay], bool]) -> None:
        if removed := self.overlays.remove(matches):
            self._overlays_changed([overlay.light for overlay in removed])

    def stream(self, light_id: str, frame: StreamFrame | None, name: str, until: float) -> None:
        """Shows a stream's latest frame, or with none, ends the stream."""
        light = self.layout.lights.get(light_id)
        if frame is None or light is None or not self.settings_of(light_id).accept_streams:
            self.clear(lambda o: o is self.overlays.get(StreamFrame, light_id, name))
        elif len(frame.levels) == light.width * light.height:  # it may just have been resized
            self.show(Overlay(light_id, name, frame, STREAM_PRIORITY, until))

    def tick(self, now: float) -> None:
        """Does whatever has come due."""
        self._now = now
        if self.renderer.failed_effects:
            self._stop_failed_effects(now)
        if now < self.next_due:
            return
        self.clear(lambda overlay: overlay.until <= now)
        self.apply([self.states.due(now)], Cause.BRIDGE, now)
        with self._watching_playlists(now):
            self.apply([self.player.due(self.library, self.layout.keys, now)], Cause.PLAYLIST, now)

    def close(self, now: float) -> None:
        held = {key for key in self.layout.parts if self.settings_of(key.owner).on_exit == "hold"}
        self.renderer.close(now, held)

    def emit(self, event: Event, now: float) -> None:
        self.changes.note(event, self.layout)
        for listener in self.listeners:
            listener(event, now)

    def _change(self, light: Light, command: Command, onto: Mapping[PartKey, Look]) -> Change:
        effect = None if command.mixed else command.changes.get("effect")
        saved = effect and look_behind(self.catalog, self.library, effect)
        if saved and saved.looks_of(light.keys):
            changes = {key: value for key, value in command.changes.items() if key != "effect"}
            command = replace(command, changes=changes, look=saved.name)
        if command.look is not None:
            return look_as_effect(self.states, self.library, light, command)
        return change_for(self.states, light, command, self.settings_of(light.id), onto)

    def _obey(self, rounds: Sequence[Sequence[Change]], now: float) -> None:
        player, layout = self.player, self.layout
        parts = layout.parts.keys() - layout.gap_makers.keys() if player.running else ()
        with self._watching_playlists(now):
            # All that end do so first, or the order of a call's commands would matter.
            for change in chain.from_iterable(rounds):
                player.end_for(change)
            rounds = [[player.yield_to(each, parts, now) for each in part] for part in rounds]
        retried = self._retried_effects(rounds)
        self.states.failed_effects -= retried
        self.apply(rounds, Cause.COMMAND, now)
        self._redraw(self._running(retried), None, now)

    def _retried_effects(self, rounds: Sequence[Sequence[Change]]) -> set[str]:
        """An effect that failed gets another try when it is asked for by name."""
        if not self.states.failed_effects:
            return set()
        asked: set[str | None] = set()
        for change in chain.from_iterable(rounds):
            for look in change.looks.values():
                asked.update([look.effect] if "effect" in change.named else ())
                asked.update(each.look.effect for each in look.layers if "layers" in change.named)
        return self.states.failed_effects & asked

    def _redraw(
        self,
        keys: Collection[PartKey],
        transition: float | None,
        now: float,
        cause: Cause = Cause.BRIDGE,
    ) -> None:
        """For parts that appear otherwise although their looks are the same."""
        looks = {key: self.states.looks[key] for key in keys}
        self.apply([[Change(looks, frozenset(), transition)]], cause, now)

    def _running(self, effects: Collection[str]) -> list[PartKey]:
        return self._using(lambda look: look.effect in effects) if effects else []

    def _using(self, test: Callable[[Look], bool]) -> list[PartKey]:
        """The parts whose look, or one of its layers, passes the test."""
        looks = self.states.looks
        return [
            key
            for key in self.layout.keys
            if test(looks[key]) or any(test(layer.look) for layer in looks[key].layers)
        ]

    def _adopt(self, config: Config, catalog: Catalog, now: float) -> None:
        self.config, self._loaded_catalog = config, catalog
        self.effect_failures: dict[str, str] = {}
        self._forget_lookups()
        self.states.offer(self._catalog_with_own())
        self._lay_out(now, before=None)

    def _catalog_with_own(self) -> Catalog:
        own = self.library.palettes, self.library.pictures
        return self._loaded_catalog.with_own(*own, self.config.palettes)

    def _forget_lookups(self) -> None:
        self._settings: dict[str, LightSettings] = {}
        self.favourites = Favourites(self.states, self.library)

    def _lay_out(self, now: float, before: Layout | None) -> None:
        fitted = before.segments if before else {}
        segments, self.misfits = fit_segments(self.config, self.library.segments, fitted)
        maps, self.misfit_maps = fit_maps(self.config, segments, self.library.maps)
        self.states.lay_out(Layout(self.config.strips, segments, before, maps), now)

    def _after_layout(self, now: float) -> None:
        lights, catalog = self.layout.lights, self.catalog
        self.overlays.remove(
            lambda each: (
                each.light not in lights
                or isinstance(each.content, StreamFrame)
                or (each.effect is not None and each.effect not in catalog.effects)
            )
        )
        self.emit(events.LayoutChanged(), now)
        self._overlays_changed(())

    def _rebind_playlists(self, now: float) -> None:
        with self._watching_playlists(now):
            for playlist_id in self.player.running:
                parts = self._parts_of(self.library.playlists[playlist_id])
                self.player.rebind(playlist_id, parts, now)

    @contextmanager
    def _watching_playlists(self, now: float) -> Iterator[None]:
        """Tells the listeners if one has ended in the block."""
        running = self.player.running
        yield
        if self.player.running != running:
            self.emit(events.PlaylistsChanged(), now)

    def _parts_of(self, playlist: Playlist) -> set[PartKey]:
        looks = [self.library.looks[look_id] for look_id in {step.look for step in playlist.steps}]
        return {key for saved in looks for key in saved.looks_of(self.layout.keys)}

    def _overlays_changed(self, lights: Collection[str]) -> None:
        self.emit(events.OverlaysChanged(list(self.overlays), lights), self._now)

    def _stop_failed_effects(self, now: float) -> None:
        failed, self.renderer.failed_effects = self.renderer.failed_effects, {}
        self.clear(lambda overlay: overlay.effect in failed)
        for name, error in failed.items():
            if name in self.states.failed_effects or name not in self.catalog.effects:
                continue
            place = describe_failure(error, Path(self.catalog.effects[name].source))
            message = self.effect_failures[name] = tr(
                "The effect {name} is stopped. {place}", name=quoted(name), place=place
            )
            self.states.failed_effects.add(name)
            users = self._running([name])
            self._redraw(users, 0, now)
            refusal = RefusedError("effect_failed", message)
            self.emit(events.EffectFailed(users[-1].owner if users else "", refusal), now)
