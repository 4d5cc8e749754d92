"""What a run of pixels was told to show, and the commands that change it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Self

from pixelbridge.lights.area import WHOLE, Area
from pixelbridge.values import Rgb, Rgbw, Rgbww

WHITE: Rgbw = (255, 255, 255, 0)
BLACK: Rgbw = (0, 0, 0, 0)
MIXED = "Mixed"
MUSIC_CHOICES = ("off", "pace", "brightness", "both")
BLENDS = (
    *("normal", "over", "add", "multiply", "screen"),
    *("lighten", "darken", "subtract", "difference", "mask"),
)


@dataclass(frozen=True)
class Look:
    on: bool = False
    brightness: int = 255
    color: Rgbww = WHITE
    kelvin: int | None = None  # shown in place of the colour
    effect: str | None = None
    speed: int = 128
    intensity: int = 128
    palette: str | None = None  # none is the effect's own
    colors: tuple[Rgb, ...] = ()
    reverse: bool = False
    text: str = ""
    duration: float = 0.0
    music: str = "off"  # what the effect takes from the music
    picture: str = ""
    layers: tuple["Layer", ...] = ()  # from the bottom to the top

    def changed(self, changes: Mapping[str, Any]) -> Self:
        return type(self)(**{**vars(self), **changes})  # several times as quick as `replace`


class Layer(NamedTuple):
    """An effect or a plain colour above a look."""

    look: Look  # on, and with no layers of its own
    opacity: int = 255
    blend: str = "normal"
    area: Area = WHOLE
    across: str = ""  # the light that it is laid across. In a command, none is the one addressed.
    base: bool = False  # part of the look's own picture, which a new colour or effect replaces

    @property
    def covers_all(self) -> bool:
        return (self.blend, self.opacity, self.area) == ("normal", 255, WHOLE)

    def light_for(self, owner_and_strip: tuple[str, str]) -> str:
        """The light across which it lies on that part. The one that it names may be gone."""
        return self.across if self.across in owner_and_strip else owner_and_strip[0]


FIELDS = frozenset(vars(Look()))


def scaled(brightness: int, factor: float) -> int:
    """Dimming never puts a light out."""
    return min(max(round(brightness * factor), 1), 255)


@dataclass(frozen=True)
class Motion:
    """An effect's clock, as a straight line through time, so that it needs no ticking."""

    started: float
    rate: float
    phase_at_start: float = 0.0

    def phase(self, now: float) -> float:
        return self.phase_at_start + (now - self.started) * self.rate

    def at_rate(self, rate: float, now: float) -> Self:
        """The same motion going on at another pace, from where it is now."""
        if rate == self.rate:
            return self
        return replace(
            self, rate=rate, phase_at_start=self.phase(now) - (now - self.started) * rate
        )


@dataclass(frozen=True)
class Command:
    changes: Mapping[str, Any] = field(default_factory=dict)  # by the field of Look
    transition: float | None = None
    flash: float | None = None
    toggle: bool = False
    mixed: bool = False  # a scene's call to a light whose parts differed
    look: str | None = None  # given as the effect, which it is not: it may be a saved look
    step: int | None = None  # added to the light's brightness
    retimed: frozenset[str] = frozenset()  # fields that the commands merged into it had changed
    spared: frozenset[str] = frozenset()  # segments whose pixels a strip's command leaves alone
    style: str | None = None  # of the transition
    has_rest: bool = False  # the state had `rest`, whose pixels are lit even above black
