"""Builds the `streams` part of a config."""

import re
from typing import Any

from pixelbridge.config.conflicts import lights_of
from pixelbridge.config.context import Context
from pixelbridge.config.keys import LAST_UNIVERSES, STREAM_PORTS
from pixelbridge.config.model import StreamConfig
from pixelbridge.values import Values, did_you_mean, quoted

_EVERY_ADDRESS = {"0.0.0.0", "::"}
# Art-Net repeats a still picture every 4 s, and one repeat may be lost.
_ARTNET_DEFAULTS = {"universe": 0, "timeout_s": 10.0}


def build_streams(top: Values, context: Context) -> tuple[StreamConfig, ...]:
    section = top.get("streams")
    lights = [given["id"] for given in lights_of(top) if given.valid("id")]
    if not isinstance(section, Values) or not (lights or top.valid("strips")):
        return ()
    streams: list[StreamConfig] = []
    for protocol, port in STREAM_PORTS.items():
        defaults: dict[str, Any] = {"light": next(iter(lights), None), "port": port}
        if protocol == "artnet":
            defaults |= _ARTNET_DEFAULTS
        for given in section.entries(protocol) if section.get(protocol) else ():
            if not given.valid():
                continue
            if not lights and "light" not in given:
                context.fault(given, "light", "is missing. Add the id of the light to feed")
                continue
            stream = StreamConfig(protocol, **defaults | given)
            if not top.get("allow_setup"):  # with it, a light of any name may be made
                _check_light(given, stream.light, lights, context)
            if stream.start_channel > stream.universe_channels:
                context.conflict(
                    (*given.path, "start_channel"),
                    f"channel {stream.start_channel} is past the {stream.universe_channels} of a "
                    "universe. Start in the next universe, or raise universe_size",
                )
            if rival := next((other for other in streams if _collide(stream, other)), None):
                keys = "port"
                if _share_a_port(stream, rival):
                    keys = "port or universe, or another start_channel"
                context.conflict(
                    (*given.path, "port"),
                    f"UDP port {stream.port} already takes {rival.protocol} for "
                    f"{quoted(rival.light)}. Give this stream another {keys}",
                )
            streams.append(stream)
    return tuple(streams)


def _check_light(given: Values, light: str, lights: list[str], context: Context) -> None:
    """An unknown light may be a segment made at run time, so only a likely slip is refused."""
    # A name such as shelf-2 or shelf-l beside shelf or shelf-1 is deliberate.
    if _stem(light) in map(_stem, lights):
        return
    if hint := did_you_mean(light, lights, 0.85):
        context.fault(given, "light", f"{quoted(light)} is not a strip or segment.{hint}")


def _stem(light: str) -> str:
    return re.sub(r"[_-]?\d+$|[_-]\w\w?$", "", light)


def _share_a_port(one: StreamConfig, other: StreamConfig) -> bool:
    """Universes and channels tell apart the streams that arrive on one socket."""
    has_universes = one.protocol in LAST_UNIVERSES
    return has_universes and (one.protocol, one.bind) == (other.protocol, other.bind)


def _collide(one: StreamConfig, other: StreamConfig) -> bool:
    if one.port != other.port:
        return False
    if _share_a_port(one, other):
        return (one.universe, one.start_channel) == (other.universe, other.start_channel)
    return one.bind == other.bind or bool({one.bind, other.bind} & _EVERY_ADDRESS)
