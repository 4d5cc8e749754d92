"""A validated config, as frozen data."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from pixelbridge.chips.profile import ChipProfile
from pixelbridge.values import Rgb

_DERIVED = {"is_setting": False}  # so `check` does not list the field


@dataclass(frozen=True)
class Matrix:
    """How a run of pixels is folded into rows. Width and height are as wired, before rotation."""

    width: int
    height: int
    serpentine: bool = True
    start: str = "top_left"  # or top_right, bottom_left, bottom_right
    vertical: bool = False  # wired in columns
    rotation: int = 0  # of the picture, in degrees clockwise


@dataclass(frozen=True, eq=False)
class PixelMap:
    """Each pixel's place."""

    kind: str  # points, ledmap, rings, cone or panels
    keys: Mapping[str, Any]  # as a request gives them, with any file read
    origin: str = "the map"  # for messages
    lines: tuple[int, ...] = ()  # of its rows there

    @property
    def pixels(self) -> int | None:
        """How many it is made for. A cone and a ledmap take their light's."""
        given = self.keys[self.kind]
        if self.kind == "panels":
            return int(given["across"] * given.get("down", 1) * given["width"] * given["height"])
        return len(given) if self.kind == "points" else sum(given) if self.kind == "rings" else None


@dataclass(frozen=True)
class PixelRange:
    strip: str
    start: int
    length: int
    reverse: bool = False
    skip: tuple[int, ...] = ()  # dead pixels, counted from the start of the strip

    @property
    def end(self) -> int:
        return self.start + self.length


@dataclass(frozen=True)
class LightSettings:
    """Choices about one light. The config gives the defaults; `light/configure` overrides them."""

    power_on: str = "restore"  # or on, off, look
    power_on_look: str | None = None
    on_exit: str = "blank"  # or hold
    effects: tuple[str, ...] = ()  # favourites; none means all
    sync_group: str | None = None
    accept_streams: bool = True
    adjusts: str = "all"  # or lit
    transition_style: str = "fade"  # for coming on, and for going off unless that has its own
    transition_style_off: str | None = None
    transition_on: float | None = None  # seconds
    transition_off: float | None = None
    transition_steps: int | None = None  # none goes by the light's shape

    def transition(self, is_on: bool) -> tuple[str, float | None]:
        """The style and the time in which the light comes on, or goes off."""
        if is_on:
            return self.transition_style, self.transition_on
        return self.transition_style_off or self.transition_style, self.transition_off

    @property
    def has_transitions(self) -> bool:
        return not self.transition(True) == self.transition(False) == ("fade", None)


# A segment takes these from its strip, and a strip from the top of the config.
INHERITED_SETTINGS = (
    *("power_on", "power_on_look", "on_exit"),
    *("transition_style", "transition_style_off", "transition_on", "transition_off"),
)


@dataclass(frozen=True)
class SegmentConfig:
    id: str
    name: str
    ranges: tuple[PixelRange, ...]
    reverse: bool = False
    mirror: bool = False
    grouping: int = 1
    spacing: int = 0
    offset: int = 0
    matrix: Matrix | None = None
    settings: LightSettings = LightSettings()
    map: PixelMap | None = None


@dataclass(frozen=True)
class InjectionPoint:
    pixel: int
    max_current_ma: float | None = None


@dataclass(frozen=True)
class Relay:
    pin: int
    active_low: bool = False
    wake_ms: float = 100.0
    off_delay_s: float = 5.0


@dataclass(frozen=True)
class SupplyConfig:
    id: str
    max_current_ma: float | None = None
    relay: Relay | None = None


@dataclass(frozen=True)
class StripConfig:
    id: str
    name: str
    chip: ChipProfile  # with the config's overrides and channel order applied
    pixels: int
    driver: str = "spi"  # or gpio, virtual, ddp, serial, e131, artnet
    spi_bus: int = 0
    pin: int | None = None  # gpio: the BCM number
    host: str | None = None  # ddp, e131 and artnet; none with multicast
    port: int = 4048  # those three
    capture: Path | None = None  # virtual
    max_fps: float = 60.0
    max_current_ma: float | None = None
    supply: str | None = None
    relay: Relay | None = None
    injection: tuple[InjectionPoint, ...] = ()  # in order along the strip
    rescale_brightness: bool = False
    length_m: float | None = None
    resistance_ohm_per_m: float | None = None  # both rails together
    gamma: float = 2.2
    white_balance: str | tuple[float, float, float] = "none"  # or datasheet, or measured gains
    dither: bool = True
    reverse: bool = False
    skip: tuple[int, ...] = ()
    matrix: Matrix | None = None
    segments: tuple[SegmentConfig, ...] = ()
    settings: LightSettings = LightSettings()
    allow_unsteady_clock: bool = False  # spi
    map: PixelMap | None = None
    device: Path | None = None  # serial
    protocol: str = "adalight"  # serial: or awa
    baud: int = 115_200  # serial
    controller_outputs: int = 1  # ddp, e131 and artnet: how many share the pixels, sending at once
    rgbw: bool = False  # those three: warm and cold white are sent as one white
    universe: int = 1  # e131 and artnet: the first one
    universe_size: int | None = None  # those two; none means all the whole pixels that fit
    start_channel: int = 1  # those two: of the first pixel, in the first universe
    bits: int = 8  # those two: of each level as it is sent, 8 or 16
    priority: int = 100  # e131
    multicast: bool = False  # e131
    source_name: str | None = None  # e131: the bridge's id and the strip's
    sync: bool = False  # artnet
    is_runtime: bool = field(default=False, metadata=_DERIVED)  # made by a request
    keys: Mapping[str, Any] = field(default_factory=dict, compare=False, metadata=_DERIVED)

    @property
    def lights(self) -> tuple["StripConfig | SegmentConfig", ...]:
        return self, *self.segments

    @property
    def source(self) -> str:
        return "runtime" if self.is_runtime else "config"


@dataclass(frozen=True)
class TlsConfig:
    ca_file: Path | None = None  # none means the system's certificates
    cert_file: Path | None = None
    key_file: Path | None = None


@dataclass(frozen=True)
class MqttConfig:
    host: str = "127.0.0.1"
    port: int = 1883
    username: str | None = None
    password: str | None = field(default=None, repr=False)
    password_file: Path | None = None  # where the password came from
    password_env: str | None = None
    tls: TlsConfig | None = None
    transport: str = "tcp"  # or websockets
    websocket_path: str = "/mqtt"
    protocol: str = "5"  # or 3.1.1
    keepalive_s: int = 30
    discovery: bool = False
    discovery_prefix: str = "homeassistant"
    may_fall_back: bool = False  # to MQTT 3.1.1, as no protocol was chosen


@dataclass(frozen=True)
class StreamConfig:
    protocol: str  # ddp, e131, artnet or wled
    light: str
    port: int
    bind: str = "127.0.0.1"
    senders: tuple[str, ...] = ()  # addresses, networks or host names; none means anyone
    timeout_s: float = 2.5
    universe: int = 1  # e131 and artnet: the first one
    rgbw: bool = False  # four channels to a pixel; for ddp, where a packet does not say
    multicast: bool = False  # e131
    universe_size: int | None = None  # e131 and artnet; none means all the whole pixels that fit
    start_channel: int = 1  # e131 and artnet: of the first pixel, in the first universe

    @property
    def universe_channels(self) -> int:
        """How many channels of each universe the sender fills."""
        return self.universe_size or (512 if self.rgbw else 510)


@dataclass(frozen=True)
class AudioSettings:
    """Choices about the sound. The config gives the defaults; `audio/configure` overrides them."""

    listening: bool = True
    detect: bool = True  # listens while no light needs it, to tell whether music plays
    sensitivity: int = 50
    delay_ms: int = 0


@dataclass(frozen=True)
class AudioSync:
    """Where WLED's audio sync is sent."""

    host: str = "239.0.0.1"
    port: int = 11988


@dataclass(frozen=True)
class AudioConfig:
    source: str  # alsa, pulse, snapcast, sendspin, wled or file
    device: str = ""  # alsa and pulse
    server: str | None = None  # pulse
    host: str = ""  # snapcast and sendspin
    port: int = 0  # those, and wled
    bind: str = ""  # wled
    senders: tuple[str, ...] = ()  # wled
    path: Path | None = None  # file
    send: AudioSync | None = None
    settings: AudioSettings = field(default=AudioSettings(), compare=False)
    control_port: int | None = None  # snapcast

    @property
    def is_microphone(self) -> bool:
        """Whether it may hear the room. A monitor hears only what this machine plays."""
        is_monitor = self.device.endswith((".monitor", "@DEFAULT_MONITOR@"))
        return self.source == "alsa" or (self.source == "pulse" and not is_monitor)


@dataclass(frozen=True)
class Config:
    path: Path
    id: str
    name: str
    state_dir: Path
    mqtt: MqttConfig
    strips: tuple[StripConfig, ...]
    supplies: tuple[SupplyConfig, ...] = ()
    streams: tuple[StreamConfig, ...] = ()
    palettes: Mapping[str, tuple[Rgb, ...]] = field(default_factory=dict)
    effects_dir: Path | None = None
    chips_dir: Path | None = None
    hide_strobes: bool = False
    transition_s: float = 0.0  # for a command that names none
    warnings: tuple[str, ...] = ()  # about what is valid, but may not be what was meant
    audio: AudioConfig | None = None
    allow_setup: bool = False
    light_defaults: LightSettings = field(default=LightSettings(), metadata=_DERIVED)
    # By id, why a stored strip is not among `strips`.
    strips_set_aside: Mapping[str, str] = field(default_factory=dict, metadata=_DERIVED)

    def strip(self, strip_id: str) -> StripConfig | None:
        return next((strip for strip in self.strips if strip.id == strip_id), None)

    @property
    def written_lights(self) -> set[str]:
        """The ids of the file's own strips and segments."""
        return {light.id for each in self.strips if not each.is_runtime for light in each.lights}

    def with_strip(self, new: StripConfig) -> "Config":
        """It takes the place of the strip with its id, or else comes last."""
        strips = {strip.id: strip for strip in (*self.strips, new)}
        return replace(self, strips=tuple(strips.values()))
