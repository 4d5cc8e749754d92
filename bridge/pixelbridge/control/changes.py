"""Gathers the engine's events into what is still to be published and saved."""

from dataclasses import dataclass, field

from pixelbridge.common.errors import RefusedError
from pixelbridge.lights import events
from pixelbridge.lights.layout import Layout


@dataclass(slots=True)
class Changes:
    lights: set[str] = field(default_factory=set)  # that may now report otherwise
    commanded: set[str] = field(default_factory=set)  # lights that answer even if unchanged
    errors: list[tuple[str, RefusedError]] = field(default_factory=list)  # with the light
    info: bool = False
    audio: bool = False
    state: bool = False
    library: bool = False
    restored: bool = False  # the state and the energy totals are to be on disk with the library

    def note(self, event: events.Event, layout: Layout) -> None:
        match event:
            case events.LooksChanged(cause=cause, affected=affected, strips=strips):
                self.lights.update([key.owner for key in affected], strips)
                self.state |= cause.is_saved
            case events.Commanded(lights):
                self.commanded.update(lights)
            case events.OverlaysChanged(lights=lights):
                self.lights.update(lights)
            case events.EffectFailed(light_id, error):
                self.errors.append((light_id, error))
            case events.AudioChanged():
                self.audio = True
            case events.PlaylistsChanged() | events.LibraryChanged() | events.LayoutChanged():
                self.lights.update(layout.lights)
                self.info |= not isinstance(event, events.PlaylistsChanged)
                self.library |= isinstance(event, events.LibraryChanged)
                self.state |= not isinstance(event, events.LibraryChanged)
