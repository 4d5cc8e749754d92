"""Requests about lights and their effects."""

import base64
from dataclasses import replace

import voluptuous as vol

from pixelbridge import values
from pixelbridge.api.commands import command_from, command_keys, look_changes
from pixelbridge.api.payloads import Json
from pixelbridge.api.requests.base import request
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_SEGMENTS, MAX_STRIPS
from pixelbridge.common.messages import tr
from pixelbridge.config.segments import SETTINGS, TRANSITION_KEYS
from pixelbridge.control.engine import Engine
from pixelbridge.effects.pictures import picture
from pixelbridge.lights.look import WHITE, Command
from pixelbridge.lights.overlays import StreamFrame
from pixelbridge.values import Values, fields, identifier, quoted

_IDENTIFY = Command({"color": WHITE, "kelvin": None, "brightness": 160}, flash=3.0)


_COMMANDS = values.mapping_of(identifier, command_keys, MAX_SEGMENTS + MAX_STRIPS)


@request("lights/set", fields({"lights": _COMMANDS, **TRANSITION_KEYS}, ["lights"]))
def set_lights(engine: Engine, given: Values, now: float) -> None:
    commands = {
        light_id: command_from(given.pick(*TRANSITION_KEYS) | keys, engine.catalog)
        for light_id, keys in given["lights"].items()
    }
    engine.command(commands, now)


@request("light/configure", fields({"light": identifier, **SETTINGS}, ["light"]))
def configure(engine: Engine, given: Values, now: float) -> None:
    light = engine.layout.light(given.pop("light"))
    library = engine.library
    if "effects" in given:
        given["effects"] = tuple(_favourite(engine, name) for name in given["effects"])
    stored = library.settings.get(light.id, {}).get("power_on_look")  # an id, as `info` gives it
    if given.get("power_on_look") and not (given["power_on_look"] == stored in library.looks):
        given["power_on_look"] = library.look(given["power_on_look"]).id
    kept = {k: v for k, v in library.settings.get(light.id, {}).items() if k not in given.nulls}
    library = replace(library, settings={**library.settings, light.id: kept | given})
    settings = library.settings_of(engine.layout, light.id)
    if given.get("power_on") == "look" and not settings.power_on_look:
        raise vol.Invalid(tr("is missing. Name the look to come on with"), ["power_on_look"])
    engine.replace_library(library, now)
    if not settings.accept_streams:
        engine.clear(lambda o: o.light == light.id and isinstance(o.content, StreamFrame))


def _favourite(engine: Engine, name: str) -> str:
    found = engine.catalog.find_effect(name) or engine.library.find_look(name)
    return (found or engine.catalog.effect(name)).name  # the last raises, and names the nearest


@request("light/identify", fields({"light": identifier}, ["light"]))
def identify(engine: Engine, given: Values, now: float) -> None:
    engine.command({given["light"]: _IDENTIFY}, now)


@request("effect/picture", fields({"effect": values.name, "palette": values.name}, ["effect"]))
def effect_picture(engine: Engine, given: Values, now: float) -> Json:
    catalog = engine.catalog
    effect = catalog.effect(given["effect"])
    palette = catalog.palettes.get(look_changes(given, catalog).get("palette") or "")
    try:
        drawn = picture(effect, palette)
    except Exception as error:  # it may be the user's code
        message = tr(
            "The effect {name} raised {error}.",
            name=quoted(effect.name),
            error=type(error).__name__,
        )
        raise RefusedError("effect_failed", message) from None
    height, width, _ = drawn.shape
    return {"width": width, "height": height, "data": base64.b64encode(drawn.tobytes()).decode()}
