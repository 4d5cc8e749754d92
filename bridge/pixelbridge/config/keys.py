"""The keys of the config: what each takes and what it is for. A strip's are in `strip_keys`."""

import ipaddress
import re
from typing import Any

import voluptuous as vol

from pixelbridge import values
from pixelbridge.common.limits import MAX_SECONDS, MAX_STRIPS
from pixelbridge.config.drivers import DRIVERS, LAST_UNIVERSES, NETWORK_PORTS
from pixelbridge.config.model import INHERITED_SETTINGS
from pixelbridge.config.scalars import CURRENT, HOST, PORT, TEXT, filled, host, is_address
from pixelbridge.config.sections import OffOrShort, SwitchedOrShort, YamlSection
from pixelbridge.config.segments import SEGMENT, SETTING_KEYS
from pixelbridge.config.strip_keys import STRIP, SUPPLY
from pixelbridge.values import (
    Key,
    Kind,
    ListOf,
    MappingOf,
    Switched,
    boolean,
    identifier,
    integer,
    number,
    one_of,
    quoted,
    textual,
)

__all__ = [
    "AUDIO_SETTINGS",
    "AUDIO_SOURCES",
    "CONFIG",
    "CURRENT",
    "DRIVERS",
    "LAST_UNIVERSES",
    "LOGIN",
    "PORT",
    "STREAM_PORTS",
    "host",
]

STREAM_PORTS = {**NETWORK_PORTS, "wled": 21324}
AUDIO_SOURCES = ("alsa", "pulse", "snapcast", "sendspin", "wled", "file")


def _sender(value: object) -> str:
    if not isinstance(value, str) or "/" not in value:
        return host(value)
    try:
        return str(ipaddress.ip_network(value.strip(), strict=False))
    except ValueError:
        raise vol.Invalid(f"must be a network like 192.168.1.0/24, not {quoted(value)}") from None


def _bind(value: object) -> str:
    word = values.text(253)(value).strip()
    if word.lower() == "localhost":
        return "127.0.0.1"
    if not is_address(word):
        raise vol.Invalid(
            f"must be an IP address of this machine, or 0.0.0.0 for all, not {quoted(value)}"
        )
    return word


def _topic(value: object) -> str:
    word = filled(value).strip("/")
    if not word or re.search("[+#]", word):
        raise vol.Invalid(f"must be a topic with no + or #, not {quoted(value)}")
    return word


LOGIN = values.text(4096)
_TLS = YamlSection(
    {
        "ca_file": Key(TEXT, "A private CA's certificate, in place of the system's"),
        "cert_file": Key(TEXT, "The bridge's own certificate"),
        "key_file": Key(TEXT, "The key to that certificate"),
    }
)
_MQTT = YamlSection(
    {
        "host": Key(HOST, "The broker's name or address"),
        "port": Key(PORT, "The broker's port: 1883, or 8883 with TLS"),
        "username": Key(LOGIN, "The login"),
        "password": Key(LOGIN, "Its password"),
        "password_file": Key(TEXT, "A file that holds the password"),
        "password_env": Key(TEXT, "An environment variable that holds the password"),
        "tls": Key(Switched(_TLS), "Encrypts the connection, and verifies the broker"),
        "transport": Key(
            one_of("tcp", "websockets", also={"websocket": "websockets", "ws": "websockets"}),
            "How the broker is reached",
        ),
        "websocket_path": Key(TEXT, "The path, for WebSockets"),
        "protocol": Key(
            one_of("5", "3.1.1", also={"5.0": "5", "311": "3.1.1"}), "The version of MQTT"
        ),
        "keepalive_s": Key(integer(1, 65535), "How often a quiet connection is tested"),
        "discovery": Key(boolean, "Publishes standard MQTT discovery, for use with no integration"),
        "discovery_prefix": Key(textual(_topic), "The topic under which discovery is published"),
    },
    mistaken={
        **dict.fromkeys(("broker", "server", "address"), "host"),
        "user": "username",
        "pass": "password",
        "ssl": "tls",
    },
    has_password=True,
)


def _stream(description: str, **extra: Key) -> Key:
    keys = {
        "bind": Key(textual(_bind), "The address to listen on; 0.0.0.0 is every network"),
        "port": Key(PORT, "The UDP port"),
        "light": Key(identifier, "The id of the light to feed"),
        "senders": Key(
            ListOf(textual(_sender), 256, or_one=True),
            "The only addresses, networks or hosts that may send",
        ),
        "timeout_s": Key(number(0.1, MAX_SECONDS), "The silence after which the stream has ended"),
        **extra,
    }
    inputs = ListOf(YamlSection(keys, mistaken={"host": "bind"}), MAX_STRIPS, or_one=True)
    return Key(Switched(inputs), description)


_RGBW = Key(boolean, "Whether a pixel takes four channels")
_UNIVERSE_KEYS = {
    "universe_size": Key(integer(1, 512), "The channels that the sender fills in each universe"),
    "start_channel": Key(integer(1, 512), "The channel of the first pixel, in the first universe"),
    "rgbw": _RGBW,
}
_STREAMS = YamlSection(
    {
        "ddp": _stream("DDP", rgbw=_RGBW),
        "e131": _stream(
            "E1.31 (sACN)",
            universe=Key(integer(1, LAST_UNIVERSES["e131"]), "The first universe"),
            **_UNIVERSE_KEYS,
            multicast=Key(boolean, "Joins the universes' multicast groups"),
        ),
        "artnet": _stream(
            "Art-Net",
            universe=Key(integer(0, LAST_UNIVERSES["artnet"]), "The first universe"),
            **_UNIVERSE_KEYS,
        ),
        "wled": _stream("WLED's UDP realtime"),
    },
    mistaken={"sacn": "e131"},
)

AUDIO_SETTINGS: dict[str, Kind[Any]] = {
    "listening": boolean,
    "detect": boolean,
    "sensitivity": integer(0, 100),
    "delay_ms": integer(-500, 5000),
}
_AUDIO_SYNC = YamlSection(
    {
        "host": Key(HOST, "One receiver, in place of WLED's multicast group"),
        "port": Key(PORT, "The UDP port"),
    },
    shorthand="host",
)
_AUDIO = YamlSection(
    {
        "source": Key(
            one_of(*AUDIO_SOURCES, also={"pipewire": "pulse", "pulseaudio": "pulse"}),
            "Where the sound comes from",
            required=True,
        ),
        "device": Key(TEXT, "alsa, pulse: one of those that `pixelbridge doctor` lists"),
        "server": Key(TEXT, "pulse: the sound server's address, as in PULSE_SERVER"),
        "host": Key(HOST, "snapcast, sendspin: the server"),
        "port": Key(PORT, "snapcast, sendspin: the server's port. wled: the UDP port"),
        "control_port": Key(PORT, "snapcast: the server's TCP control port, for name and mute"),
        "bind": Key(textual(_bind), "wled: the address to listen on; 0.0.0.0 is every network"),
        "senders": Key(
            ListOf(textual(_sender), 256, or_one=True),
            "wled: the only addresses, networks or hosts that may send",
        ),
        "path": Key(TEXT, "file: a WAV file, which is played round and round"),
        "listening": Key(AUDIO_SETTINGS["listening"], "False keeps the source closed"),
        "detect": Key(
            AUDIO_SETTINGS["detect"],
            "Listens while no light needs it, to tell whether music plays. Off for a microphone",
        ),
        "sensitivity": Key(AUDIO_SETTINGS["sensitivity"], "Higher reacts to quieter sound"),
        "delay_ms": Key(AUDIO_SETTINGS["delay_ms"], "Holds the light back, to meet the speakers"),
        "send": Key(
            SwitchedOrShort(_AUDIO_SYNC), "Sends WLED's audio sync, for other bridges and WLEDs"
        ),
    },
    shorthand="source",
    mistaken={"file": "path", "delay": "delay_ms", "gain": "sensitivity", "type": "source"},
)

CONFIG = YamlSection(
    {
        "id": Key(identifier, "The bridge's permanent id, part of every topic"),
        "name": SEGMENT.keys["name"],
        "state_dir": Key(TEXT, "The folder for saved state"),
        "mqtt": Key(_MQTT, "The broker"),
        "strips": Key(ListOf(STRIP, MAX_STRIPS), "A list of strips, each with id, chip and pixels"),
        "allow_setup": Key(boolean, "Lets Home Assistant add, change and remove strips"),
        "supplies": Key(ListOf(SUPPLY, MAX_STRIPS), "Power supplies that strips share"),
        "streams": Key(_STREAMS, "Pixel streams to listen for; each is off unless listed"),
        "audio": Key(OffOrShort(_AUDIO), "A source of sound, for effects that move to music"),
        "palettes": Key(MappingOf(ListOf(values.rgb, 256, least=1)), "Your own palettes, by name"),
        "effects_dir": Key(TEXT, "A folder of your own effects"),
        "chips_dir": Key(TEXT, "A folder of your own chip profiles"),
        "hide_strobes": Key(boolean, "Leaves out the effects that strobe"),
        "transition": Key(values.seconds, "Seconds to fade, if a command names none"),
        **{name: SETTING_KEYS[name] for name in INHERITED_SETTINGS},
    }
)
