"""The bridge's topics and payloads. Anyone on the broker can publish there, so all is checked."""

import hashlib
import re
from collections.abc import Callable, Mapping
from typing import Any

import probatio as pb
from homeassistant.util.json import json_loads

from ..const import DOMAIN, PROTOCOL, TRANSITION_SETTINGS
from .models import (
    AudioState,
    EffectInfo,
    Feature,
    Finding,
    Info,
    LightInfo,
    LightState,
    LitEffect,
    Response,
    StripTelemetry,
    folded,
)

MAX_PAYLOAD_BYTES = 4_194_304
MAX_LIGHTS = 2_048

_ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]{0,63}")
_LOAN_LOOK = re.compile(r"Before loan [0-9a-f]{12}")


class PayloadError(ValueError):
    """A payload that cannot be read."""


class ProtocolError(PayloadError):
    """The bridge speaks a protocol that this release does not."""

    def __init__(self, protocol: int) -> None:
        super().__init__(f"it is protocol {protocol}, not {PROTOCOL}")
        self.protocol = protocol


def topic(bridge_id: str, path: str) -> str:
    return f"{DOMAIN}/{bridge_id}/{path}"


def is_id(value: object) -> bool:
    return isinstance(value, str) and _ID.fullmatch(value) is not None


def loan_look_name(loan_id: str) -> str:
    """Of the saved look that holds what borrowed lights showed. It is kept out of sight."""
    return f"Before loan {hashlib.sha256(loan_id.encode()).hexdigest()[:12]}"


def is_loan_look(name: object) -> bool:
    return isinstance(name, str) and _LOAN_LOOK.fullmatch(name) is not None


def _id(value: object) -> object:
    if not is_id(value):
        raise pb.Invalid("not an id")
    return value


def _text(shortest: int, longest: int) -> object:
    return pb.All(str, pb.Length(min=shortest, max=longest))


def _whole(low: int, high: int) -> object:
    return pb.All(int, pb.Range(min=low, max=high))


def _list_of(item: object, most: int = MAX_LIGHTS) -> object:
    return pb.All(list, pb.Length(max=most), [item])


def _object(required: dict[str, Any], **optional: tuple[object, object]) -> pb.Schema:
    """A JSON object. Each optional key has a check and a default; unknown keys are kept."""
    return pb.Schema(
        {pb.Required(key): check for key, check in required.items()}
        | {pb.Optional(key, default=default): check for key, (check, default) in optional.items()},
        extra=pb.ALLOW_EXTRA,
    )


def _nullable(check: object) -> tuple[object, None]:
    return pb.Any(None, check), None


_NAME = _text(1, 200)
_PROSE = _text(0, 10_000)
_BYTE = _whole(0, 255)
_KELVIN = _whole(1_000, 40_000)
_PIXELS = _whole(0, 10_000_000)
_AMOUNT = pb.All(pb.Any(int, float), pb.Range(min=0, max=1e12))
_LOOK = _object({"id": _id, "name": _NAME}, lights=(_list_of(str), list))
_PLAYLIST = _object({"id": _id, "name": _NAME}, steps=(_list_of(_object({"look": _NAME})), list))

_LIGHT = _object(
    {"id": _id, "name": _NAME, "pixels": _PIXELS},
    white=(bool, False),
    whites=_nullable(_object({"warm": _KELVIN, "cold": _KELVIN})),
    height=(_PIXELS, 1),
    matrix=_nullable(dict),
    power_on_look=_nullable(_NAME),
    effects=(_list_of(_NAME), list),
    streams=(_list_of(_NAME), list),
    accept_streams=(bool, True),
    adjusts=_nullable(_NAME),
    effect_list=_nullable(_whole(0, MAX_LIGHTS)),
    transition_style=_nullable(_NAME),
    transition_style_off=_nullable(_NAME),
    transition_on=_nullable(_AMOUNT),
    transition_off=_nullable(_AMOUNT),
    transition_steps=_nullable(_PIXELS),
)
_RANGE = _object(
    {"strip": _id, "start": _PIXELS, "length": _PIXELS}, skip=(pb.All(list, [_PIXELS]), list)
)
_SEGMENT = _LIGHT.extend(
    {pb.Required("source"): _NAME, pb.Required("ranges"): pb.All(_list_of(_RANGE), pb.Length(1))}
)
_STRIP = _LIGHT.extend({pb.Required("chip"): _NAME, pb.Required("segments"): _list_of(_SEGMENT)})
_FINDING = _object({"id": _NAME, "severity": _NAME, "message": _PROSE}, fix=_nullable(_PROSE))
_PROTOCOL = _object({"protocol": int})
_INFO = _object(
    {
        "name": _NAME,
        "version": _NAME,
        "strips": _list_of(_STRIP),
        "effects": _list_of(_NAME),
        "palettes": _list_of(_NAME),
        "min_kelvin": _KELVIN,
        "max_kelvin": _KELVIN,
    },
    board=_nullable(_NAME),
    effect_details=({str: _object({}, matrix=(bool, False), controls=(dict, dict))}, dict),
    audio=_nullable(dict),
    looks=(_list_of(_LOOK), list),
    playlists=(_list_of(_PLAYLIST), list),
    allow_setup=(bool, False),
    findings=(_list_of(_FINDING, 256), list),
    effect_lists=(_list_of(_list_of(_NAME)), list),
    transition_styles=_nullable(_list_of(_NAME)),
    blends=_nullable(_list_of(_NAME)),
    pictures=_nullable(_list_of(_object({"name": _NAME}))),
    own_palettes=_nullable(dict),
)
# The key of `info` that tells of each. Values came with pictures.
_FEATURES = {
    Feature.TRANSITION_STYLES: "transition_styles",
    Feature.LAYERS: "blends",
    Feature.OWN_PALETTES: "own_palettes",
    Feature.PICTURES: "pictures",
    Feature.VALUES: "pictures",
}

_COLOR = _object({"r": _BYTE, "g": _BYTE, "b": _BYTE}, w=(_BYTE, 0)).extend({"c": _BYTE})
_RGB = pb.All(list, pb.Length(min=3, max=3), [_BYTE])
_LAYERS = _list_of(_object({}).extend({"effect": pb.Any(None, _NAME), "text": _PROSE}), 64)
_REST = _object(
    {
        "speed": _BYTE,
        "intensity": _BYTE,
        "palette": _NAME,
        "colors": _list_of(_RGB, 16),
        "reverse": bool,
        "text": _PROSE,
        "duration": _AMOUNT,
        "music": _NAME,
    }
).extend({"picture": _text(0, 200), "layers": _LAYERS})
_STATE = _object(
    {"state": pb.In(("ON", "OFF")), "brightness": _BYTE, "effect": _text(1, 250)},
    color=(_COLOR, lambda: {"r": 0, "g": 0, "b": 0}),
    color_temp=_nullable(_KELVIN),
    speed=_nullable(_BYTE),
    intensity=_nullable(_BYTE),
    palette=_nullable(_NAME),
    colors=_nullable(_list_of(_RGB, 16)),
    reverse=_nullable(bool),
    text=_nullable(_PROSE),
    available=(bool, True),
    stream=_nullable(_NAME),
    playlist=_nullable(_NAME),
).extend(
    {
        pb.Optional("music"): pb.Any(None, _NAME),  # missing is not the same as disputed
        pb.Optional("picture"): pb.Any(None, _text(0, 200)),
        pb.Optional("layers"): pb.Any(None, _LAYERS),
        pb.Optional("rest"): _REST,
    }
)

_AUDIO = _object(
    {
        "listening": bool,
        "detect": bool,
        "sensitivity": _AMOUNT,
        "delay_ms": pb.All(pb.Any(int, float), pb.Range(min=-1e6, max=1e6)),
        "open": bool,
    },
    playing=_nullable(bool),
    bpm=_nullable(_AMOUNT),
)

_FIGURES = {
    "current_ma": _AMOUNT,
    "power_w": _AMOUNT,
    "energy_kwh": _AMOUNT,
    "limiting": bool,
    "fps": _AMOUNT,
}
_TELEMETRY = _object({"strips": {str: _object(_FIGURES)}})
_PREVIEW = _object({"strips": {str: str}})
# An export leaves out what has these values.
_PART = _object({}, on=(bool, False), brightness=(_BYTE, 255), effect=_nullable(_NAME))
_EXPORT = _object({"data": _object({"looks": _list_of(_object({"parts": {str: _PART}}))})})
_RESPONSE = _object(
    {"status": pb.In(("ok", "error"))},
    transaction=(object, None),
    code=(_NAME, "internal_error"),
    message=(_PROSE, ""),
)


def _load(payload: bytes | bytearray | str, *schemas: Callable[[Any], Any]) -> Any:
    if len(payload) > MAX_PAYLOAD_BYTES:
        raise PayloadError(f"it is over {MAX_PAYLOAD_BYTES} bytes")
    try:
        data = json_loads(payload)
    except ValueError as error:
        raise PayloadError("it is not JSON") from error
    try:
        for schema in schemas:
            data = schema(data)
    except pb.Invalid as error:
        raise PayloadError(ascii(str(error)[:200])) from error
    return data


def _known_protocol(data: Any) -> Any:
    if (protocol := _PROTOCOL(data)["protocol"]) != PROTOCOL:
        raise ProtocolError(protocol)
    return data


def _light(
    data: dict[str, Any], strip: str | None, effect_lists: Mapping[int, tuple[str, ...]]
) -> LightInfo:
    return LightInfo(
        id=data["id"],
        name=data["name"],
        pixels=data["pixels"],
        white=data["white"],
        two_whites=data["whites"] is not None,
        height=data["height"],
        favourites=tuple(data["effects"]),
        suited=effect_lists.get(data["effect_list"]),
        transitions={key: data[key] for key in TRANSITION_SETTINGS},
        streams=tuple(data["streams"]),
        accept_streams=data["accept_streams"],
        adjusts=data["adjusts"],
        chip=None if strip else data["chip"],
        strip=strip,
        lies_on=frozenset(it["strip"] for it in data["ranges"]) if strip else frozenset(),
        editable=strip is not None and data["source"] == "runtime",
        is_runtime=data.get("source") == "runtime",
        raw=data,
    )


def parse_info(payload: bytes | bytearray | str) -> Info:
    data = _load(payload, _known_protocol, _INFO)
    lights, effect_lists = [], dict(enumerate(map(tuple, data["effect_lists"])))
    for strip in data["strips"]:
        lights.append(_light(strip, None, effect_lists))
        lights.extend(_light(it, strip["id"], effect_lists) for it in strip["segments"])
    by_id = {light.id: light for light in lights}
    if len(by_id) != len(lights) or len(lights) > MAX_LIGHTS:
        raise PayloadError(f"it repeats a light's id, or has over {MAX_LIGHTS} lights")
    details = {
        name: EffectInfo(matrix=detail["matrix"], controls=frozenset(detail["controls"]))
        for name, detail in data["effect_details"].items()
    }
    features = {feature for feature, key in _FEATURES.items() if data[key] is not None}
    if any("map" in light.raw for light in lights):
        features.add(Feature.MAPS)
    return Info(
        name=data["name"],
        version=data["version"],
        board=data["board"],
        min_kelvin=data["min_kelvin"],
        max_kelvin=data["max_kelvin"],
        lights=by_id,
        effects={name: details.get(name, EffectInfo()) for name in data["effects"]},
        palettes=tuple(data["palettes"]),
        looks={it["id"]: it["name"] for it in data["looks"] if not is_loan_look(it["name"])},
        look_lights={
            folded(it["name"]): frozenset(it["lights"]) for it in data["looks"] if it["lights"]
        },
        playlists={playlist["id"]: playlist["name"] for playlist in data["playlists"]},
        playlist_looks={
            it["id"]: frozenset(step["look"] for step in it["steps"]) for it in data["playlists"]
        },
        allows_setup=data["allow_setup"],
        findings=tuple(
            Finding(
                id=it["id"], severity=it["severity"], message=it["message"], fix=it["fix"] or ""
            )
            for it in data["findings"]
        ),
        has_audio=data["audio"] is not None,
        features=frozenset(features),
        transition_styles=tuple(data["transition_styles"] or ()),
        own_palettes=tuple(data["own_palettes"] or ()),
        pictures=tuple(picture["name"] for picture in data["pictures"] or ()),
        raw=data,
    )


def parse_state(payload: bytes) -> LightState:
    data = _load(payload, _STATE)
    color = data["color"]
    rgb = color["r"], color["g"], color["b"]
    return LightState(
        on=data["state"] == "ON",
        brightness=data["brightness"],
        color=(*rgb, color["c"], color["w"]) if "c" in color else (*rgb, color["w"]),
        color_temp_kelvin=data["color_temp"],
        effect=data["effect"],
        speed=data["speed"],
        intensity=data["intensity"],
        palette=data["palette"],
        colors=tuple((red, green, blue) for red, green, blue in data["colors"] or ()),
        reverse=data["reverse"],
        text=data["text"],
        music=data.get("music"),
        layers=data.get("layers", []),
        available=data["available"],
        stream=data["stream"],
        playlist=data["playlist"],
        raw=data,
    )


def parse_lit_effects(answer: dict[str, Any]) -> dict[str, LitEffect]:
    """By light, from the answer to `look/export`. Empty if that cannot be read."""
    try:
        looks = _EXPORT(answer)["data"]["looks"]
    except pb.Invalid:
        return {}
    return {
        name.partition("/")[2]: LitEffect(effect=part["effect"], brightness=part["brightness"])
        for look in looks
        for name, part in look["parts"].items()  # `<strip>/<segment>`, or the strip twice
        if part["on"] and part["effect"]
    }


def parse_audio(payload: bytes) -> AudioState:
    data = _load(payload, _AUDIO)
    return AudioState(
        listening=data["listening"],
        detect=data["detect"],
        sensitivity=data["sensitivity"],
        delay_ms=data["delay_ms"],
        is_open=data["open"],
        playing=data["playing"],
        bpm=data["bpm"],
    )


def parse_telemetry(payload: bytes) -> dict[str, StripTelemetry]:
    return {
        strip: StripTelemetry(**{key: figures[key] for key in _FIGURES})
        for strip, figures in _load(payload, _TELEMETRY)["strips"].items()
    }


def parse_preview(payload: bytes) -> dict[str, str]:
    return dict(_load(payload, _PREVIEW)["strips"])


def parse_response(payload: bytes) -> Response:
    data = _load(payload, _RESPONSE)
    status, transaction, code, message = (
        data.pop(key) for key in ("status", "transaction", "code", "message")
    )
    return Response(
        transaction=transaction if isinstance(transaction, str) else "",
        error=(code, message) if status == "error" else None,
        result=data,
    )
