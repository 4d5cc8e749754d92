"""What the engine tells its listeners: the renderer, storage, MQTT and the sync groups."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Literal

from pixelbridge.common.errors import RefusedError
from pixelbridge.lights.change import Change, Looks
from pixelbridge.lights.layout import PartKey
from pixelbridge.lights.overlays import Overlay
from pixelbridge.lights.transitions import Timing
from pixelbridge.values import Rgb


class Cause(Enum):
    COMMAND = auto()  # also a saved look that was recalled
    PLAYLIST = auto()
    SYNC = auto()
    SYNCED_PLAYLIST = auto()  # a step of a playlist on another light of the group
    BRIDGE = auto()  # a timer's end, or an effect that failed
    VALUE = auto()  # a new value for a text

    @property
    def is_saved(self) -> bool:
        """Steps and values come again after a restart, so they need not wear the SD card."""
        return self not in (Cause.PLAYLIST, Cause.SYNCED_PLAYLIST, Cause.VALUE)


@dataclass(frozen=True)
class LooksChanged:
    cause: Cause
    told: Mapping[PartKey, Change]
    before: Looks  # of the parts that were told
    affected: Collection[PartKey]  # those, and others that may now appear otherwise
    strips: set[str]
    timings: Mapping[PartKey, Timing] = field(default_factory=dict)


@dataclass(frozen=True)
class Commanded:
    """Lights that were addressed, and answer with their state even if nothing changed."""

    lights: Collection[str]


@dataclass(frozen=True)
class OverlaysChanged:
    stack: Sequence[Overlay]  # from the bottom to the top
    lights: Collection[str]  # that gained or lost one


@dataclass(frozen=True)
class PlaylistsChanged:
    """One has started or stopped."""


@dataclass(frozen=True)
class LibraryChanged:
    pass


@dataclass(frozen=True)
class LayoutChanged:
    """The segments are other ones, or the whole config is."""


@dataclass(frozen=True)
class EffectFailed:
    light: str
    error: RefusedError


@dataclass(frozen=True)
class AudioChanged:
    """The source has opened or closed, or the music has started, stopped or changed its tempo."""


@dataclass(frozen=True)
class AlbumChanged:
    colors: tuple[Rgb, ...]


@dataclass(frozen=True)
class ReportWanted:
    name: Literal["preview", "meters", "telemetry", "retained"]


Event = (
    LooksChanged
    | Commanded
    | OverlaysChanged
    | PlaylistsChanged
    | LibraryChanged
    | LayoutChanged
    | EffectFailed
    | AudioChanged
    | AlbumChanged
    | ReportWanted
)
Listener = Callable[[Event, float], None]  # called with the monotonic time
