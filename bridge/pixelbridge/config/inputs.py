"""Builds the `streams` part of a config."""

import re

from pixelbridge.config.conflicts import lights_of
from pixelbridge.config.context import Context
from pixelbridge.config.keys import STREAM_PORTS
from pixelbridge.config.model import StreamConfig
from pixelbridge.values import Values, did_you_mean, quoted

_EVERY_ADDRESS = {"0.0.0.0", "::"}


def build_streams(top: Values, context: Context) -> tuple[StreamConfig, ...]:
    section = top.get("streams")
    lights = [given["id"] for given in lights_of(top) if given.valid("id")]
    if not isinstance(section, Values) or not lights:
        return ()
    streams: list[StreamConfig] = []
    for protocol, port in STREAM_PORTS.items():
        defaults = {"light": lights[0], "port": port, "universe": int(protocol != "artnet")}
        for given in section.entries(protocol) if section.get(protocol) else ():
            if not given.valid():
                continue
            stream = StreamConfig(protocol, **defaults | given)
            _check_light(given, stream.light, lights, context)
            if rival := next((other for other in streams if _collide(stream, other)), None):
                keys = "port or universe" if _share_a_port(stream, rival) else "port"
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
    """Universes tell apart the streams that arrive on one socket."""
    has_universes = one.protocol in ("e131", "artnet")
    return has_universes and (one.protocol, one.bind) == (other.protocol, other.bind)


def _collide(one: StreamConfig, other: StreamConfig) -> bool:
    if one.port != other.port:
        return False
    if _share_a_port(one, other):
        return one.universe == other.universe
    return one.bind == other.bind or bool({one.bind, other.bind} & _EVERY_ADDRESS)
