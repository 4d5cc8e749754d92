"""A light's commands and its state, in Home Assistant's JSON light schema."""

import re
from collections.abc import Callable
from typing import Any

import voluptuous as vol

from pixelbridge import values
from pixelbridge.effects.catalog import Catalog
from pixelbridge.errors import RefusedError
from pixelbridge.lights.look import WHITE, Command, Look
from pixelbridge.lights.summary import CONTROLS, Summary
from pixelbridge.limits import (
    MAX_COMMAND_BYTES,
    MAX_KELVIN,
    MAX_NAME_LENGTH,
    MAX_TEXT_LENGTH,
    MIN_KELVIN,
)
from pixelbridge.mqtt.payloads import Json, as_text, decode
from pixelbridge.values import folded, quoted

NO_EFFECT = "off"
OWN_PALETTE = "Default"
_NO_EFFECT_NAMES = ("off", "none", "solid", "")
_MIXED = re.compile(r"mixed(?:\s*\((.*)\))?", re.IGNORECASE)
_FLASH_S = {"short": 2.0, "long": 10.0}
_MIREDS_BELOW = 1000


def _state(value: object) -> bool | None:
    """None is a toggle."""
    if isinstance(value, str) and folded(value) == "toggle":
        return None
    try:
        return values.boolean(value)
    except vol.Invalid:
        raise vol.Invalid(f"must be ON, OFF or TOGGLE, not {quoted(value)}") from None


def _kelvin(value: object) -> int:
    given = values.number(25, 40_000)(value)
    kelvin = 1_000_000 / given if given < _MIREDS_BELOW else given
    return round(min(max(kelvin, MIN_KELVIN), MAX_KELVIN))


def _flash(value: object) -> float:
    named = _FLASH_S.get(folded(value)) if isinstance(value, str) else None
    return named or values.seconds(value)


def _ignored(_: object) -> None:
    return None


LOOK_KEYS: dict[str, Callable[[Any], Any]] = {
    "brightness": values.byte,
    "color": values.rgbw,
    "color_temp": _kelvin,
    "color_mode": values.one_of("rgb", "rgbw", "color_temp", "brightness"),
    "effect": values.text(MAX_NAME_LENGTH + len("Mixed ()")),
    "speed": values.byte,
    "intensity": values.byte,
    "palette": values.name,
    "colors": values.list_of(values.rgb, 3),
    "reverse": values.boolean,
    "text": values.text(MAX_TEXT_LENGTH),
    "duration": values.seconds,
}
_COMMAND = values.fields(
    {
        "state": _state,
        **LOOK_KEYS,
        "transition": values.seconds,
        "flash": _flash,
        # So that a state can be sent back as a command.
        **dict.fromkeys(("available", "stream", "overlays", "playlist"), _ignored),
    }
)


def read_command(payload: bytes, catalog: Catalog) -> Command:
    text = as_text(payload, MAX_COMMAND_BYTES)
    try:
        return parse_command(decode(text) if text.startswith(("{", "[", '"')) else text, catalog)
    except vol.Invalid as error:
        raise RefusedError("invalid_value", values.explained(error)) from None


def parse_command(data: object, catalog: Catalog) -> Command:
    given = _COMMAND(_bare(data) if isinstance(data, str) else data)
    changes = look_changes(given, catalog)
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
        try:
            changes["effect"] = effect_named(given["effect"], catalog)
        except RefusedError:
            look = given["effect"]
    return Command(changes, given.get("transition"), given.get("flash"), toggle, bool(mixed), look)


def look_changes(given: Json, catalog: Catalog) -> Json:
    """The fields of a look that validated `LOOK_KEYS` set, all but the effect."""
    changes = {key: given[key] for key in ("brightness", *CONTROLS) if key in given}
    if "palette" in changes:
        is_own = folded(changes["palette"]) == folded(OWN_PALETTE)
        changes["palette"] = None if is_own else catalog.palette(changes["palette"]).name
    if "color" in given and "color_temp" in given and "color_mode" not in given:
        raise vol.Invalid("cannot stand beside color, unless color_mode picks one", ["color_temp"])
    if "color_temp" in given and ("color" not in given or given["color_mode"] == "color_temp"):
        changes |= {"color": WHITE, "kelvin": given["color_temp"]}
    elif "color" in given:
        changes |= {"color": given["color"], "kelvin": None}
    return changes


def effect_named(name: str, catalog: Catalog) -> str | None:
    return None if folded(name) in _NO_EFFECT_NAMES else catalog.effect(name).name


def _bare(word: str) -> Json:
    for meaning in ({"state": word}, {"state": "ON", "color": word}):
        try:
            _COMMAND(meaning)
        except vol.Invalid:
            continue
        return meaning
    raise vol.Invalid(f"must be a JSON object, ON, OFF, TOGGLE or a colour, not {quoted(word)}")


def state_payload(summary: Summary, *, white: bool) -> Json:
    look = summary.look
    state: Json = {"state": "ON" if look.on else "OFF", "brightness": look.brightness}
    state |= _colour(look, white=white)
    state["effect"] = look.effect or NO_EFFECT
    state |= {control: getattr(look, control) for control in CONTROLS}
    state["palette"] = look.palette or OWN_PALETTE
    return state | dict.fromkeys(summary.disputed)


def _colour(look: Look, *, white: bool) -> Json:
    if look.kelvin is not None:
        return {"color_mode": "color_temp", "color_temp": look.kelvin}
    mode, color = ("rgbw", look.color) if white else ("rgb", values.rgb(look.color))
    return {"color_mode": mode, "color": dict(zip(mode, color, strict=True))}
