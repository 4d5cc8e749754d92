"""Requests that show and clear alerts, progress bars and status pixels."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

from pixelbridge import values
from pixelbridge.control.controller import Controller
from pixelbridge.effects import speed_rate
from pixelbridge.errors import RefusedError
from pixelbridge.lights.look import Look, Motion
from pixelbridge.lights.overlays import Alert, Content, Overlay, Progress, StatusPixels
from pixelbridge.limits import MAX_PIXELS, MAX_RANGES, MAX_STATUS_PIXELS
from pixelbridge.mqtt.commands import LOOK_KEYS, effect_named, look_changes
from pixelbridge.mqtt.payloads import Json
from pixelbridge.mqtt.requests.base import Handler, check_count
from pixelbridge.values import Rgbw, fields, identifier, quoted

_OVERLAY_KEYS: dict[str, Callable[[Any], Any]] = {
    "light": identifier,
    "id": values.name,
    "duration": values.seconds,
    "priority": values.integer(0, 100),
    "brightness": values.integer(1, 255),
}
_DEFAULTS: dict[type, tuple[str, int]] = {
    Alert: ("alert", 50),
    StatusPixels: ("pixels", 30),
    Progress: ("progress", 20),
}
_GREEN: Rgbw = (0, 255, 0, 0)


def _color_or_none(value: object) -> Rgbw | None:
    return None if value is None else values.rgbw(value)


_ALERT = fields(LOOK_KEYS | _OVERLAY_KEYS, ["light"])
_PROGRESS = fields(
    _OVERLAY_KEYS
    | {"value": values.number(0, 100), "palette": values.name}
    | {"color": values.rgbw, "background": values.rgbw},
    ["light", "value"],
)
_INDEX = values.integer(0, MAX_PIXELS * MAX_RANGES)
_PIXELS = fields(
    _OVERLAY_KEYS | {"pixels": values.mapping_of(_INDEX, _color_or_none, MAX_STATUS_PIXELS)},
    ["light", "pixels"],
)


def show_alert(controller: Controller, data: Json, now: float) -> Json:
    given, catalog = _ALERT(data), controller.catalog
    effect = given.get("effect", "Scrolling Text" if given.get("text") else "")
    look = Look(on=True, effect=effect_named(effect, catalog)).changed(look_changes(given, catalog))
    if "id" not in given:
        # Alerts nest, so each without an id gets one of its own.
        taken = {overlay.id for overlay in controller.overlays}
        given["id"] = next(i for n in range(len(taken) + 1) if (i := f"alert_{n + 1}") not in taken)
    return _show(controller, given, Alert(look, Motion(now, speed_rate(look.speed))), now)


def show_progress(controller: Controller, data: Json, now: float) -> Json:
    given = _PROGRESS(data)
    progress = Progress(
        given["value"],
        given.get("color", _GREEN),
        look_changes(given, controller.catalog).get("palette"),
        given.get("background"),
        given.get("brightness", 255),
    )
    return _show(controller, given, progress, now)


def show_pixels(controller: Controller, data: Json, now: float) -> Json:
    given = _PIXELS(data)
    light = controller.layout.light(given["light"])
    size = light.width * light.height
    if (last := max(given["pixels"], default=0)) >= size:
        raise RefusedError(
            "out_of_range", f"There is no pixel {last}: {quoted(light.id)} has 0 to {size - 1}."
        )
    old = controller.overlays.get(StatusPixels, light.id, given.get("id", "pixels"))
    shown = old.content if old and isinstance(old.content, StatusPixels) else StatusPixels({}, 255)
    colors = {spot: c for spot, c in {**shown.colors, **given["pixels"]}.items() if c is not None}
    check_count(len(colors), MAX_STATUS_PIXELS, "status pixels under one id")
    if not colors:
        controller.clear(lambda overlay: overlay is old)
        return {"id": given.get("id", "pixels")}
    pixels = StatusPixels(colors, given.get("brightness", shown.brightness))
    return _show(controller, given, pixels, now)


def _show(controller: Controller, given: Json, content: Content, now: float) -> Json:
    overlay_id, priority = _DEFAULTS[type(content)]
    overlay = Overlay(
        controller.layout.light(given["light"]).id,
        given.get("id", overlay_id),
        content,
        given.get("priority", priority),
        now + (given.get("duration") or math.inf),
    )
    controller.show(overlay)
    return {"id": overlay.id}


def _clear(kind: type, controller: Controller, data: Json, now: float) -> None:
    given = fields({"light": identifier, "id": values.name})(data)
    if "light" in given:
        controller.layout.light(given["light"])
    controller.clear(
        lambda overlay: (
            isinstance(overlay.content, kind)
            and all(getattr(overlay, key) == value for key, value in given.items())
        )
    )


HANDLERS: dict[str, Handler] = {
    "alert/show": show_alert,
    "alert/clear": partial(_clear, Alert),
    "progress/show": show_progress,
    "progress/clear": partial(_clear, Progress),
    "pixels/show": show_pixels,
    "pixels/clear": partial(_clear, StatusPixels),
}
