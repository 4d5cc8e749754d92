"""What a command asks of a light's parts. Nothing here changes the state."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_LAYERS
from pixelbridge.common.messages import tr
from pixelbridge.config.model import LightSettings
from pixelbridge.effects import speed_rate
from pixelbridge.lights import rules
from pixelbridge.lights.appearance import with_what_there_is
from pixelbridge.lights.change import Change, Looks
from pixelbridge.lights.layout import Light, PartKey, rest_of
from pixelbridge.lights.look import BLACK, FIELDS, WHITE, Command, Layer, Look, Motion, scaled
from pixelbridge.lights.overlays import FLASH_PRIORITY, Alert, Overlay
from pixelbridge.lights.state import LightStates
from pixelbridge.lights.summary import CONTROLS, summarise
from pixelbridge.values import quoted, with_one_white, with_two_whites, without_white

_ADJUSTMENTS = frozenset({"brightness", "color", "kelvin"})


def fields_set(states: LightStates, light: Light, command: Command) -> dict[str, Any]:
    """The command's changes as this light takes them."""
    changes = dict(command.changes)
    if command.toggle:
        changes["on"] = not states.is_on(light)
    if color := changes.get("color"):
        fit = with_two_whites if light.whites else with_one_white
        changes["color"] = fit(color) if light.white else (*without_white(color), 0)
    if changes.get("layers"):
        changes["layers"] = tuple(_laid_across(light, layer) for layer in changes["layers"])
    return changes


def _laid_across(light: Light, layer: Layer) -> Layer:
    if layer.across and not any(layer.across in key for key in light.keys):
        message = tr(
            "{name} shares no pixels with {other}, so a layer cannot lie across that.",
            name=quoted(light.id),
            other=quoted(layer.across),
        )
        raise RefusedError("invalid_value", message)
    return layer if layer.across else layer._replace(across=light.id)


def change_for(
    states: LightStates, light: Light, command: Command, settings: LightSettings, onto: Looks
) -> Change:
    """`onto` has the looks that the same call has already given to parts of this light.

    All else is judged by the state before the call, so the order of its commands cannot matter.
    """
    changes = fields_set(states, light, command)
    looks = {key: onto.get(key) or states.looks[key] for key in light.keys}
    if command.mixed:
        return replace(_restored(light, looks, changes, command), style=command.style)
    only_adjusts = command.step is not None or (
        settings.adjusts == "lit" and not _ADJUSTMENTS.isdisjoint(changes)
    )
    if only_adjusts and changes.get("on") and not changes.get("effect") and states.is_on(light):
        del changes["on"]
    if only_adjusts and "color" in changes and "on" not in changes and states.is_on(light):
        looks |= {key: _kept_dark(states, key, look) for key, look in looks.items()}
    looks = {
        key: _repainted(states, look, _changed(states, look, changes), changes)
        for key, look in looks.items()
    }
    named = frozenset(changes)
    stepped = {}
    if command.step is not None:
        stepped = _stepped(states, light, command.step, lights_up=bool(changes.get("on")))
        looks |= {k: looks[k].changed({"brightness": scaled(1, v)}) for k, v in stepped.items()}
        named |= {"brightness"}
    retimed = command.retimed | _retimed(named, changes, command.transition)
    return Change(looks, named, command.transition, retimed, stepped=stepped, style=command.style)


def _kept_dark(states: LightStates, key: PartKey, look: Look) -> Look:
    """A part that its picture leaves dark says off, and must stay so when that picture goes."""
    is_dark = any(layer.base for layer in look.layers) and not states.shown(key).on
    return look.changed({"on": False}) if is_dark else look


def _repainted(states: LightStates, old: Look, new: Look, changes: Mapping[str, Any]) -> Look:
    """A colour or an effect takes the place of the whole picture, its base layers included."""
    base = [layer.look for layer in old.layers if layer.base]
    if not base:
        return new
    # With no effect to stop, `off` chooses nothing.
    has_effect = "effect" in changes and any(each.effect for each in (old, new, *base))
    if not (has_effect or "color" in changes):
        return new
    new = new if "layers" in changes else rules.without_base(new)
    # The black that lay between those layers is not a colour that anyone chose.
    if any(layer.base for layer in new.layers) or changes.keys() & {"color", "colors"}:
        return new
    return rules.lit(new, states.catalog)


def _changed(states: LightStates, look: Look, changes: Mapping[str, Any]) -> Look:
    """A state leaves out what is missing, so a list of layers that was read and edited lacks it."""
    new = look.changed(changes)
    if "layers" not in changes or not (look.layers and new.layers):
        return new
    layers, place, is_edit = list(new.layers), 0, False
    for stored in look.layers:
        alone = with_what_there_is(Look(layers=(stored,)), states.catalog, states.is_missing)
        if not alone.layers:
            if stored not in layers:
                layers.insert(place, stored)
                place += 1
        elif alone.layers[0] in layers[place:]:
            place = layers.index(alone.layers[0], place) + 1
            layers[place - 1], is_edit = stored, True
    return new.changed({"layers": tuple(layers)}) if is_edit and len(layers) <= MAX_LAYERS else new


def flash_for(states: LightStates, light: Light, command: Command, now: float) -> Overlay:
    """Blinks in the light's own colour, or in the command's."""
    own = summarise(states, light, states.catalog).look.changed(fields_set(states, light, command))
    look = Look(
        True, own.brightness, WHITE if own.color == BLACK else own.color, own.kelvin, "Blink"
    )
    alert = Alert(look, Motion(now, speed_rate(look.speed)))
    return Overlay(light.id, "flash", alert, FLASH_PRIORITY, now + (command.flash or 0))


def _retimed(
    named: frozenset[str], changes: Mapping[str, Any], transition: float | None
) -> frozenset[str]:
    if changes.get("on") is False:
        return FIELDS  # off means now, also in the middle of a long fade to off
    if transition is None:
        return frozenset()
    # Home Assistant says ON with everything, so beside anything else it ends a fade only at once.
    is_plain_on = named == {"on"} or ("on" in named and transition == 0)
    return FIELDS if is_plain_on else named - {"on"}


def _stepped(
    states: LightStates, light: Light, step: int, *, lights_up: bool
) -> dict[PartKey, float]:
    """The brightest part moves by the step, and the others in proportion.

    They are not rounded, so that a dimmer held down and up again brings the proportions back.
    """
    levels = {
        key: states.exact_brightness.get(key, states.looks[key].brightness)
        for key in light.keys
        if lights_up or states.shown(key).on
    }
    top = max((level for key, level in levels.items() if key in states.layout.parts), default=0)
    if not top:
        return {}
    factor = min(max(max(round(top), 1) + step, 1), 255) / top
    return {key: level * factor for key, level in levels.items()}


def _restored(light: Light, looks: Looks, changes: Mapping[str, Any], command: Command) -> Change:
    """A mixed strip reports the look of its rest, which has no light of its own. This reads it."""
    if changes.get("on") is False:
        dark = {key: replace(look, on=False) for key, look in looks.items()}
        return Change(dark, frozenset({"on"}), command.transition)
    if not (light.is_strip and "brightness" in changes):
        return Change({}, frozenset())
    changes = {"color": BLACK, "kelvin": None, **changes}  # Home Assistant leaves black out
    told = {"on": changes["color"] != BLACK or command.has_rest, "effect": changes["effect"]}
    if told["on"]:
        told |= {key: changes[key] for key in _ADJUSTMENTS}
        told |= {key: changes[key] for key in CONTROLS if key in changes}
    rest = rest_of(light.id)
    return Change({rest: looks[rest].changed(told)}, frozenset(told), command.transition)
