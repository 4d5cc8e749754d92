"""Requests that show, list and clear alerts, progress bars and status pixels."""

import math
from functools import partial
from typing import Any

from pixelbridge import values
from pixelbridge.api.commands import LOOK_KEYS, effect_named, look_changes
from pixelbridge.api.payloads import Json
from pixelbridge.api.requests.base import check_count, request
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_PIXELS, MAX_RANGES, MAX_STATUS_PIXELS
from pixelbridge.common.messages import tr
from pixelbridge.control.engine import Engine
from pixelbridge.effects import speed_rate
from pixelbridge.lights.look import Look, Motion
from pixelbridge.lights.overlays import Alert, Content, Overlay, Progress, StatusPixels, StreamFrame
from pixelbridge.values import Rgbww, Values, fields, identifier, quoted

_OVERLAY_KEYS: dict[str, values.Kind[Any]] = {
    "light": identifier,
    "id": values.name,
    "duration": values.seconds,
    "priority": values.integer(0, 100),
    "brightness": values.level(1),
}
_DEFAULTS: dict[type, tuple[str, int]] = {
    Alert: ("alert", 50),
    StatusPixels: ("pixels", 30),
    Progress: ("progress", 20),
}
_GREEN: Rgbww = (0, 255, 0, 0)
_MOST_LISTED_COLORS = 8


@values.scalar(anyOf=[values.rgbww.schema, {"type": "null"}])
def _color_or_none(value: object) -> Rgbww | None:
    return None if value is None else values.rgbww(value)


_ALERT = fields({**LOOK_KEYS, **_OVERLAY_KEYS}, ["light"])
_PROGRESS = fields(
    {
        **_OVERLAY_KEYS,
        "value": values.number(0, 100),
        "palette": values.name,
        "color": values.rgbww,
        "background": values.rgbww,
    },
    ["light", "value"],
)
_INDEX = values.integer(0, MAX_PIXELS * MAX_RANGES)
_PIXELS = fields(
    _OVERLAY_KEYS | {"pixels": values.mapping_of(_INDEX, _color_or_none, MAX_STATUS_PIXELS)},
    ["light", "pixels"],
)


@request("alert/show", _ALERT)
def show_alert(engine: Engine, given: Values, now: float) -> Json:
    catalog = engine.catalog
    effect = given.get("effect", "Scrolling Text" if given.get("text") else "")
    look = Look(on=True, effect=effect_named(effect, catalog)).changed(look_changes(given, catalog))
    if "id" not in given:
        # Alerts nest, so each without an id gets one of its own.
        taken = {overlay.id for overlay in engine.overlays}
        given["id"] = next(i for n in range(len(taken) + 1) if (i := f"alert_{n + 1}") not in taken)
    return _show(engine, given, Alert(look, Motion(now, speed_rate(look.speed))), now)


@request("progress/show", _PROGRESS)
def show_progress(engine: Engine, given: Values, now: float) -> Json:
    progress = Progress(
        given["value"],
        given.get("color", _GREEN),
        look_changes(given, engine.catalog).get("palette"),
        given.get("background"),
        given.get("brightness", 255),
    )
    return _show(engine, given, progress, now)


@request("pixels/show", _PIXELS)
def show_pixels(engine: Engine, given: Values, now: float) -> Json:
    light = engine.layout.light(given["light"])
    size = light.width * light.height
    if (last := max(given["pixels"], default=0)) >= size:
        raise RefusedError(
            "out_of_range",
            tr(
                "There is no pixel {last}: {name} has 0 to {end}.",
                last=last,
                name=quoted(light.id),
                end=size - 1,
            ),
        )
    old = engine.overlays.get(StatusPixels, light.id, given.get("id", "pixels"))
    shown = old.content if old and isinstance(old.content, StatusPixels) else StatusPixels({}, 255)
    colors = {spot: c for spot, c in {**shown.colors, **given["pixels"]}.items() if c is not None}
    check_count(len(colors), MAX_STATUS_PIXELS, tr("status pixels under one id"))
    if not colors:
        engine.clear(lambda overlay: overlay is old)
        return {"id": given.get("id", "pixels")}
    pixels = StatusPixels(colors, given.get("brightness", shown.brightness))
    return _show(engine, given, pixels, now)


def _show(engine: Engine, given: Json, content: Content, now: float) -> Json:
    overlay_id, priority = _DEFAULTS[type(content)]
    overlay = Overlay(
        engine.layout.light(given["light"]).id,
        given.get("id", overlay_id),
        content,
        given.get("priority", priority),
        now + (given.get("duration") or math.inf),
    )
    engine.show(overlay)
    return {"id": overlay.id}


@request("overlay/list", fields({"light": identifier}))
def list_overlays(engine: Engine, given: Values, now: float) -> Json:
    light = engine.layout.light(given["light"]) if "light" in given else None
    found = [each for each in engine.overlays if light is None or each.light == light.id]
    return {"overlays": [_listed(each, now) for each in reversed(found)]}


def _listed(overlay: Overlay, now: float) -> Json:
    # A stream ends soon after its last frame, which says nothing of how long it will run.
    ends = overlay.until < math.inf and not isinstance(overlay.content, StreamFrame)
    return {
        "light": overlay.light,
        "id": overlay.id,
        "priority": overlay.priority,
        "remaining": round(max(overlay.until - now, 0.0), 1) if ends else None,
        **_described(overlay.content),
    }


def _described(content: Content) -> Json:
    match content:
        case Alert(look):
            color = {"color_temp": look.kelvin} if look.kelvin else {"color": _hex(look.color)}
            return {"kind": "alert", "effect": look.effect, "text": look.text, **color}
        case Progress(value, bar, palette):
            return {"kind": "progress", "value": value, "color": _hex(bar), "palette": palette}
        case StatusPixels(colors):
            some = [*dict.fromkeys(colors.values())][:_MOST_LISTED_COLORS]
            return {"kind": "pixels", "count": len(colors), "colors": [*map(_hex, some)]}
        case StreamFrame(protocol):
            return {"kind": "stream", "protocol": protocol}


def _hex(color: Rgbww) -> str:
    return "#" + bytes(values.without_white(color)).hex()


def _clear(kind: type, engine: Engine, given: Values, now: float) -> None:
    if "light" in given:
        engine.layout.light(given["light"])
    engine.clear(
        lambda overlay: (
            isinstance(overlay.content, kind)
            and all(getattr(overlay, key) == value for key, value in given.items())
        )
    )


for _kind, (_name, _) in _DEFAULTS.items():
    request(f"{_name}/clear", fields({"light": identifier, "id": values.name}))(
        partial(_clear, _kind)
    )
