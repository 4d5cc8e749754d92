"""A light's commands and its state, in Home Assistant's JSON light schema."""

import re
from typing import Any

import voluptuous as vol

from pixelbridge import values
from pixelbridge.api.payloads import Json, as_text, decode
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import (
    MAX_COMMAND_BYTES,
    MAX_KELVIN,
    MAX_LAYERS,
    MAX_NAME_LENGTH,
    MAX_SEGMENTS,
    MAX_TEXT_LENGTH,
    MIN_KELVIN,
)
from pixelbridge.common.messages import tr
from pixelbridge.config.segments import TRANSITION_KEYS
from pixelbridge.effects.catalog import Catalog
from pixelbridge.lights.layer_keys import LAYER_KEYS, chosen_keys, layer_from
from pixelbridge.lights.look import MUSIC_CHOICES, WHITE, Command, Layer, Look
from pixelbridge.lights.summary import CONTROLS, Summary
from pixelbridge.values import Kind, folded, quoted, scalar

NO_EFFECT = "off"
OWN_PALETTE = "Default"
_NO_EFFECT_NAMES = ("off", "none", "solid", "")
_MIXED = re.compile(r"mixed(?:\s*\((.*)\))?", re.IGNORECASE)
_STEP = re.compile(r"\s*[+-]")
_LEVEL = re.compile(r"(0|[1-9]\d{0,2})(\.\d*)?( ?%)?")
_FLASH_S = {"short": 2.0, "long": 10.0}
_MIREDS_BELOW = 1000


@scalar(type=["string", "boolean", "integer"])
def _state(value: object) -> bool | None:
    """None is a toggle."""
    if isinstance(value, str) and folded(value) == "toggle":
        return None
    try:
        return values.boolean(value)
    except vol.Invalid:
        raise vol.Invalid(
            tr("must be ON, OFF or TOGGLE, not {value}", value=quoted(value))
        ) from None


def _kelvin(given: float) -> int:
    kelvin = 1_000_000 / given if given < _MIREDS_BELOW else given
    return round(min(max(kelvin, MIN_KELVIN), MAX_KELVIN))


@scalar(anyOf=[values.seconds.schema, {"enum": [*_FLASH_S]}])
def _flash(value: object) -> float:
    named = _FLASH_S.get(folded(value)) if isinstance(value, str) else None
    return named or values.seconds(value)


_MUSIC = values.one_of(*MUSIC_CHOICES, also={"speed": "pace"})


@scalar(**_MUSIC.schema)
def _music(value: object) -> str:
    """YAML reads a bare `off` as false."""
    return "off" if value is False else _MUSIC(value)


LOOK_KEYS: dict[str, Kind[Any]] = {
    "brightness": values.byte,
    "color": values.rgbww,
    "color_temp": values.converted(values.number(25, 40_000), _kelvin),
    "color_mode": values.one_of("rgb", "rgbw", "rgbww", "color_temp", "brightness"),
    "effect": values.text(MAX_NAME_LENGTH + len("Mixed ()")),
    "speed": values.byte,
    "intensity": values.byte,
    "palette": values.name,
    "colors": values.list_of(values.rgb, 3),
    "reverse": values.boolean,
    "text": values.text(MAX_TEXT_LENGTH),
    "duration": values.seconds,
    "music": _music,
    "picture": values.text(MAX_NAME_LENGTH),
}
_LAYER = values.fields({k: v for k, v in (LOOK_KEYS | LAYER_KEYS).items() if k != "duration"})
_KEYS = values.fields(
    {
        "state": _state,
        **LOOK_KEYS,
        "brightness_step": values.level(-255),
        "layers": values.list_of(_LAYER, MAX_LAYERS),
        **TRANSITION_KEYS,
        "flash": _flash,
        "except": values.list_of(values.identifier, MAX_SEGMENTS),
        # So that a state can be sent back as a command.
        **dict.fromkeys(("available", "stream", "overlays", "playlist", "rest"), lambda _: None),
    }
)


@scalar(anyOf=[_KEYS.schema, {"type": ["string", "number", "array"]}])
def command_keys(data: object) -> Json:
    """A command's keys, checked as far as they can be without the catalog."""
    if not isinstance(data, dict):
        data = _bare(data)
    step = data.get("brightness")
    if isinstance(step, str) and _STEP.match(step) and data.get("brightness_step") is None:
        data = data | {"brightness": None, "brightness_step": step}
    given = _KEYS(data)
    if "brightness" in given and "brightness_step" in given:
        raise vol.Invalid(
            tr("cannot stand beside brightness. Give one of them"), ["brightness_step"]
        )
    _check_one_colour(given)
    return given


def read_command(payload: bytes, catalog: Catalog) -> Command:
    text = as_text(payload, MAX_COMMAND_BYTES)
    try:
        return parse_command(decode(text) if text.startswith(("{", "[", '"')) else text, catalog)
    except vol.Invalid as error:
        raise RefusedError("invalid_value", values.explained(error)) from None


def parse_command(data: object, catalog: Catalog) -> Command:
    return command_from(command_keys(data), catalog)


def command_from(given: Json, catalog: Catalog) -> Command:
    changes, step = look_changes(given, catalog), given.get("brightness_step")
    if given.get("state") is not None:
        changes["on"] = given["state"]
    toggle = "state" in given and given["state"] is None
    if changes.get("brightness") == 0:
        del changes["brightness"]
        changes["on"], toggle = False, False

    look, mixed = None, _MIXED.fullmatch(given.get("effect", "").strip())
    if mixed:
        changes["effect"] = effect_named(mixed[1] or NO_EFFECT, catalog)
    elif "effect" in given:
        if folded(given["effect"]) in _NO_EFFECT_NAMES or catalog.find_effect(given["effect"]):
            changes["effect"] = effect_named(given["effect"], catalog)
        else:
            look = given["effect"]
    transition, flash = given.get("transition"), given.get("flash")
    spared, style = frozenset(given.get("except", ())), given.get("transition_style")
    return Command(
        changes,
        transition,
        flash,
        toggle,
        bool(mixed),
        look,
        step,
        spared=spared,
        style=style,
        has_rest="rest" in given,
    )


def _check_one_colour(given: Json) -> None:
    if "color" in given and "color_temp" in given and "color_mode" not in given:
        raise vol.Invalid(
            tr("cannot stand beside color, unless color_mode picks one"), ["color_temp"]
        )


def look_changes(given: Json, catalog: Catalog) -> Json:
    """The fields of a look that validated `LOOK_KEYS` set, all but the effect."""
    changes = {key: given[key] for key in ("brightness", *CONTROLS) if key in given}
    if "palette" in changes:
        is_own = folded(changes["palette"]) == folded(OWN_PALETTE)
        changes["palette"] = None if is_own else catalog.palette(changes["palette"]).name
    if name := changes.get("picture"):
        changes["picture"] = catalog.picture(name).name
    if "layers" in changes:
        changes["layers"] = tuple(_layer(each, catalog) for each in changes["layers"])
    _check_one_colour(given)
    if "color_temp" in given and ("color" not in given or given["color_mode"] == "color_temp"):
        changes |= {"color": WHITE, "kelvin": given["color_temp"]}
    elif "color" in given:
        changes |= {"color": given["color"], "kelvin": None}
    return changes


def _layer(given: Json, catalog: Catalog) -> Layer:
    effect = effect_named(given.get("effect", ""), catalog)
    if effect and catalog.effects[effect].ending:
        message = tr(
            "{name} ends by changing the light, so it cannot be a layer.", name=quoted(effect)
        )
        raise RefusedError("invalid_value", message)
    changes = look_changes(given, catalog)
    if changes.get("brightness") == 0:
        changes |= {"brightness": 255}
        given = given | {"opacity": 0}
    return layer_from(Look(on=True, effect=effect).changed(changes), given)


def effect_named(name: str, catalog: Catalog) -> str | None:
    return None if folded(name) in _NO_EFFECT_NAMES else catalog.effect(name).name


def _bare(value: object) -> Json:
    """0 and 1 are off and on. Any other short number is a brightness, and never a colour."""
    meanings: list[Json] = [{"state": value}, {"state": "ON", "color": value}]
    word = str(value).strip() if isinstance(value, str | int | float) else ""
    if _STEP.match(word):
        meanings = [{"brightness_step": word}]
    elif _LEVEL.fullmatch(word):
        meanings[1] = {"state": "ON", "brightness": word}
    for meaning in meanings if value is not None else ():
        try:
            _KEYS(meaning)
        except vol.Invalid:
            continue
        return meaning
    raise vol.Invalid(
        tr(
            "must be a JSON object, ON, OFF, TOGGLE, a brightness up to 255 or a colour, not "
            "{value}",
            value=quoted(value),
        )
    )


def state_payload(summary: Summary, *, white: bool, light_id: str = "", cold: bool = False) -> Json:
    look = summary.look
    state: Json = {"state": "ON" if look.on else "OFF", "brightness": look.brightness}
    state |= _colour(look, white=white, cold=cold)
    state["effect"] = look.effect or NO_EFFECT
    state |= _controls(look, light_id) | dict.fromkeys(summary.disputed)
    if summary.rest:
        state["rest"] = _controls(summary.rest, light_id)
    return state


def _controls(look: Look, light_id: str) -> Json:
    controls = {control: getattr(look, control) for control in CONTROLS}
    layers = [_layer_payload(layer, light_id) for layer in look.layers]
    return controls | {"palette": look.palette or OWN_PALETTE, "layers": layers}


def _layer_payload(layer: Layer, light_id: str) -> Json:
    """Most keys are left out at their defaults, as Home Assistant records every state."""
    look = layer.look
    payload = {"effect": look.effect or NO_EFFECT, "blend": layer.blend, "opacity": layer.opacity}
    if look.color != WHITE or look.kelvin:
        payload |= _colour(look, white=any(look.color[3:]), cold=len(look.color) == 5)
        del payload["color_mode"]
    chosen = (key for key in ("brightness", *CONTROLS) if getattr(look, key) != getattr(Look, key))
    payload |= {key: getattr(look, key) for key in chosen}
    return payload | chosen_keys(layer._replace(across="") if layer.across == light_id else layer)


def _colour(look: Look, *, white: bool, cold: bool) -> Json:
    if look.kelvin is not None:
        return {"color_mode": "color_temp", "color_temp": look.kelvin}
    if cold:
        five = values.five_levels(look.color)
        return {"color_mode": "rgbww", "color": dict(zip("rgbcw", five, strict=True))}
    color = values.with_one_white(look.color) if white else values.without_white(look.color)
    mode = "rgbw" if white else "rgb"
    return {"color_mode": mode, "color": dict(zip(mode, color, strict=True))}
