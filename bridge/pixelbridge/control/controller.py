"""Every way in which the lights can be changed."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from pathlib import Path

from pixelbridge.config.model import Config, LightSettings
from pixelbridge.control.changes import Changes
from pixelbridge.control.fitting import fit_segments
from pixelbridge.control.saved_looks import looks_as_effect, power_on_looks
from pixelbridge.effects import speed_rate
from pixelbridge.effects.catalog import Catalog, describe_failure
from pixelbridge.errors import RefusedError
from pixelbridge.lights.layout import Layout, Light, PartKey
from pixelbridge.lights.library import Library, Playlist, SavedLook
from pixelbridge.lights.look import BLACK, WHITE, Command, Look, Motion
from pixelbridge.lights.overlays import Alert, Overlay, Overlays, StreamFrame
from pixelbridge.lights.player import Player
from pixelbridge.lights.state import LightStates, Looks, Snapshot
from pixelbridge.lights.summary import summarise
from pixelbridge.render.renderer import Renderer
from pixelbridge.values import quoted

_STREAM_PRIORITY = 10
_BLINK_PRIORITY = 60


class Controller:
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
        self.overlays = Overlays()
        self.player = Player()
        self.states = LightStates(saved)
        self._adopt(config, catalog, now)
        told = power_on_looks(self.states, library)
        self.states.set(self._drawable(told), now)
        for playlist_id in saved.playlists:
            playlist = library.playlists.get(playlist_id)
            if playlist and self._parts_of(playlist).isdisjoint(told):
                self.start_playlist(playlist, now)
        renderer.configure(config, catalog, self.states, now)

    @property
    def layout(self) -> Layout:
        return self.states.layout

    @property
    def next_due(self) -> float:
        return min(self.overlays.next_end, self.player.next_step_at, self.states.next_lapse)

    def settings_of(self, light_id: str) -> LightSettings:
        return self.library.settings_of(self.layout, light_id)

    def snapshot(self) -> Snapshot:
        return Snapshot(dict(self.states.looks), dict(self.states.motions), self.player.running)

    def reconfigure(self, config: Config, catalog: Catalog, now: float) -> None:
        self._adopt(config, catalog, now)
        self.renderer.configure(config, catalog, self.states, now)
        self._after_layout()

    def command(self, commands: Mapping[str, Command], now: float) -> None:
        """Sets any number of lights at once, strips before segments."""
        asked = [(self.layout.light(light_id), cmd) for light_id, cmd in commands.items()]
        asked.sort(key=lambda pair: not pair[0].is_strip)
        blinks = [self._blink(light, cmd, now) for light, cmd in asked if cmd.flash]
        self.overlays.check_room(blinks)
        recalled = {
            light.id: looks_as_effect(self.states, self.library, self.catalog, light, command)
            for light, command in asked
            if command.look is not None
        }
        for light, command in asked:
            self.changes.commanded.add(light.id)
            if command.flash:
                continue
            looks = recalled.get(light.id) or self.states.after(light, command)
            # Off means now, also in the middle of a long fade to off.
            is_timed = command.transition is not None or command.changes.get("on") is False
            self.stop_playlists(self.player.running_on(looks))
            self.set_looks(looks, command.transition, now, is_timed=is_timed and not command.mixed)
        for blink in blinks:
            self.show(blink)

    def set_looks(
        self,
        looks: Looks,
        transition: float | None,
        now: float,
        *,
        is_timed: bool = False,
        motion: Motion | None = None,
    ) -> None:
        for key in self.states.set(self._drawable(looks), now, motion):
            stage = self.renderer.pipelines[key.strip].stage
            is_retimed = is_timed and key in looks
            stage.update(key, now, transition, self.config.transition_s, is_retimed=is_retimed)
        self.changes.lights.update(light_id for key in looks for light_id in key)
        self.changes.state = True

    def recall(self, saved: SavedLook, transition: float | None, now: float) -> None:
        looks = saved.looks_of(self.layout.keys)
        self.stop_playlists(self.player.running_on(looks))
        self.set_looks(looks, transition, now, is_timed=True)

    def start_playlist(self, playlist: Playlist, now: float) -> None:
        self.player.start(playlist, self._parts_of(playlist), now)
        self._playlists_changed()

    def stop_playlists(self, playlist_ids: Collection[str]) -> None:
        for playlist_id in playlist_ids:
            self.player.stop(playlist_id)
            self._playlists_changed()

    def keep(self, library: Library, now: float) -> None:
        """Replaces the library, and lays the strips out anew if its segments changed."""
        old, self.library = self.library, library
        if library.segments is not old.segments:
            # A power cut can leave the look of a deleted segment behind, for a new one to find.
            for segment_id in library.segments.keys() - old.segments.keys():
                self.states.forget(segment_id)
            self._lay_out(now, before=self.layout)
            for segment_id, segment in old.segments.items():
                if library.segments.get(segment_id) is not segment:
                    self.states.forget(segment_id)
            self.renderer.lay_out()
            self._after_layout()
        self.changes.library = self.changes.info = True
        self.changes.lights.update(self.layout.lights)

    def show(self, overlay: Overlay) -> None:
        old = self.overlays.get(type(overlay.content), overlay.light, overlay.id)
        self.overlays.add(overlay)
        self.renderer.cover(self.overlays)
        if old is None:
            self.changes.lights.add(overlay.light)

    def clear(self, matches: Callable[[Overlay], bool]) -> None:
        if removed := self.overlays.remove(matches):
            self.renderer.cover(self.overlays)
            self.changes.lights.update(overlay.light for overlay in removed)

    def stream(self, light_id: str, frame: StreamFrame | None, name: str, until: float) -> None:
        """Shows a stream's latest frame, or with none, ends the stream."""
        light = self.layout.lights.get(light_id)
        if frame is None or light is None or not self.settings_of(light_id).accept_streams:
            self.clear(lambda o: o is self.overlays.get(StreamFrame, light_id, name))
        elif len(frame.levels) == light.width * light.height:  # it may just have been resized
            self.show(Overlay(light_id, name, frame, _STREAM_PRIORITY, until))

    def tick(self, now: float) -> None:
        """Does whatever has come due."""
        if self.renderer.failed_effects:
            self._stop_failed_effects(now)
        if now < self.next_due:
            return
        self.clear(lambda overlay: overlay.until <= now)
        if lapsed := self.states.lapsed(now):
            self.set_looks(lapsed, None, now)
        running, to_save = self.player.running, self.changes.state
        for step in self.player.due(now):
            looks = self.library.looks[step.look].looks_of(self.layout.keys)
            self.set_looks(looks, step.transition, now, is_timed=True)
        # A playlist is started again after a restart, so its steps need not wear the SD card.
        self.changes.state = to_save
        if self.player.running != running:
            self._playlists_changed()

    def close(self, now: float) -> None:
        held = {key for key in self.layout.parts if self.settings_of(key.owner).on_exit == "hold"}
        self.renderer.close(now, held)

    def _adopt(self, config: Config, catalog: Catalog, now: float) -> None:
        self.config, self.catalog = config, catalog
        self.effect_failures: dict[str, str] = {}
        self._lay_out(now, before=None)
        live = {key: self.states.looks[key] for key in self.layout.keys}
        self.states.set(self._drawable(live), now)

    def _lay_out(self, now: float, before: Layout | None) -> None:
        fitted = before.segments if before else {}
        segments, self.misfits = fit_segments(self.config, self.library.segments, fitted)
        self.states.lay_out(Layout(self.config.strips, segments, before), now)

    def _after_layout(self) -> None:
        lights = self.layout.lights
        self.overlays.remove(lambda o: o.light not in lights or isinstance(o.content, StreamFrame))
        self.renderer.cover(self.overlays)
        for playlist_id in self.player.running:
            self.player.rebind(playlist_id, self._parts_of(self.library.playlists[playlist_id]))
        self.changes.info = self.changes.state = True
        self.changes.lights.update(self.layout.lights)

    def _drawable(self, looks: Looks) -> dict[PartKey, Look]:
        """A stored look may name an effect or palette that has since been removed or hidden."""
        drawable = dict(looks)
        for key, look in looks.items():
            if look.effect and look.effect not in self.catalog.effects:
                drawable[key] = look = replace(look, effect=None)
            if look.palette and look.palette not in self.catalog.palettes:
                drawable[key] = replace(look, palette=None)
        return drawable

    def _parts_of(self, playlist: Playlist) -> set[PartKey]:
        looks = [self.library.looks[look_id] for look_id in {step.look for step in playlist.steps}]
        return {key for saved in looks for key in saved.looks_of(self.layout.keys)}

    def _playlists_changed(self) -> None:
        self.changes.state = True
        self.changes.lights.update(self.layout.lights)

    def _blink(self, light: Light, command: Command, now: float) -> Overlay:
        own = summarise(self.states, light, self.catalog).look.changed(command.changes)
        color = WHITE if own.color == BLACK else own.color
        look = Look(True, own.brightness, color, own.kelvin, "Blink")
        alert = Alert(look, Motion(now, speed_rate(look.speed)))
        return Overlay(light.id, "flash", alert, _BLINK_PRIORITY, now + (command.flash or 0))

    def _stop_failed_effects(self, now: float) -> None:
        failed, self.renderer.failed_effects = self.renderer.failed_effects, {}
        for name, error in failed.items():
            effect = self.catalog.effects.get(name)
            source = Path(effect.source if effect else name)
            message = f"The effect {quoted(name)} is stopped. {describe_failure(error, source)}"
            self.effect_failures[name] = message
            users = [key for key in self.layout.keys if self.states.looks[key].effect == name]
            self.set_looks({k: replace(self.states.looks[k], effect=None) for k in users}, 0, now)
            light_id = users[-1].owner if users else ""
            self.changes.errors.append((light_id, RefusedError("effect_failed", message)))
        self.clear(lambda o: isinstance(o.content, Alert) and o.content.look.effect in failed)
