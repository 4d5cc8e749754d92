"""Requests about lights and their effects."""

import base64
from dataclasses import replace
from functools import partial

import voluptuous as vol

from pixelbridge import values
from pixelbridge.config.segments import SETTINGS
from pixelbridge.control.controller import Controller
from pixelbridge.effects.pictures import picture
from pixelbridge.errors import RefusedError
from pixelbridge.lights.library import by_name
from pixelbridge.lights.look import WHITE, Command
from pixelbridge.lights.overlays import StreamFrame
from pixelbridge.limits import MAX_SEGMENTS, MAX_STRIPS
from pixelbridge.mqtt.commands import look_changes, parse_command
from pixelbridge.mqtt.payloads import Json
from pixelbridge.mqtt.requests.base import Handler
from pixelbridge.values import fields, identifier, quoted

_IDENTIFY = Command({"color": WHITE, "kelvin": None, "brightness": 160}, flash=3.0)


def set_lights(controller: Controller, data: Json, now: float) -> None:
    command = partial(parse_command, catalog=controller.catalog)
    commands = values.mapping_of(identifier, command, MAX_SEGMENTS + MAX_STRIPS)
    given = fields({"lights": commands, "transition": values.seconds}, ["lights"])(data)
    timed = {
        light_id: replace(c, transition=given.get("transition")) if c.transition is None else c
        for light_id, c in given["lights"].items()
    }
    controller.command(timed, now)


def configure(controller: Controller, data: Json, now: float) -> None:
    given = fields({"light": identifier, **SETTINGS}, ["light"])(data)
    light = controller.layout.light(given.pop("light"))
    library = controller.library
    if "effects" in given:
        given["effects"] = tuple(_favourite(controller, name) for name in given["effects"])
    if given.get("power_on_look"):
        given["power_on_look"] = library.look(given["power_on_look"]).id
    kept = {k: v for k, v in library.settings.get(light.id, {}).items() if k not in data}
    library = replace(library, settings={**library.settings, light.id: kept | given})
    settings = library.settings_of(controller.layout, light.id)
    if given.get("power_on") == "look" and not settings.power_on_look:
        raise vol.Invalid("is missing. Name the look to come on with", ["power_on_look"])
    controller.keep(library, now)
    if not settings.accept_streams:
        controller.clear(lambda o: o.light == light.id and isinstance(o.content, StreamFrame))


def _favourite(controller: Controller, name: str) -> str:
    try:
        return controller.catalog.effect(name).name
    except RefusedError:
        looks = controller.library.looks
        if look := by_name(looks, name) or looks.get(name):
            return look.name
        raise


def identify(controller: Controller, data: Json, now: float) -> None:
    controller.command({fields({"light": identifier}, ["light"])(data)["light"]: _IDENTIFY}, now)


def effect_picture(controller: Controller, data: Json, now: float) -> Json:
    catalog = controller.catalog
    given = fields({"effect": values.name, "palette": values.name}, ["effect"])(data)
    effect = catalog.effect(given["effect"])
    palette = catalog.palettes.get(look_changes(given, catalog).get("palette") or "")
    try:
        drawn = picture(effect, palette)
    except Exception as error:  # it may be the user's code
        message = f"The effect {quoted(effect.name)} raised {type(error).__name__}."
        raise RefusedError("effect_failed", message) from None
    height, width, _ = drawn.shape
    return {"width": width, "height": height, "data": base64.b64encode(drawn.tobytes()).decode()}


HANDLERS: dict[str, Handler] = {
    "lights/set": set_lights,
    "light/configure": configure,
    "light/identify": identify,
    "effect/picture": effect_picture,
}
