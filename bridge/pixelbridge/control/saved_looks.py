"""Saved looks where they stand in for something else: an effect, or the power-on state."""

from dataclasses import replace

from pixelbridge.effects.catalog import Catalog
from pixelbridge.errors import RefusedError
from pixelbridge.lights.layout import Light, PartKey
from pixelbridge.lights.library import Library, by_name, find
from pixelbridge.lights.look import Command, Look
from pixelbridge.lights.state import LightStates
from pixelbridge.lights.summary import leading_look
from pixelbridge.values import did_you_mean, folded, quoted


def looks_as_effect(
    states: LightStates, library: Library, catalog: Catalog, light: Light, command: Command
) -> dict[PartKey, Look]:
    """What a command asks for whose effect is a saved look. It sets this light alone."""
    name = command.look or ""
    saved = find(library.looks, name)
    if saved is None:
        if folded(name) in catalog.hidden:
            catalog.effect(name)  # raises, and says why it is hidden
        known = [*catalog.effects, *(look.name for look in library.looks.values())]
        hint = did_you_mean(name, known, cutoff=0)
        raise RefusedError("unknown_effect", f"There is no effect {quoted(name)}.{hint}")
    looks = saved.looks_of(light.keys)
    if not looks:
        raise RefusedError(
            "invalid_value", f"The look {quoted(saved.name)} does not hold {quoted(light.id)}."
        )
    changes = states.changes_for(light, command)
    on = changes.pop("on", None)
    # A scene sends back what the light reported beside the look's name, which changes nothing.
    shown = [look for key, look in looks.items() if key in states.layout.parts]
    lead = leading_look(shown)
    changes = {key: value for key, value in changes.items() if getattr(lead, key) != value}
    if on is None:
        return {k: x.changed({**changes, "on": states.looks[k].on}) for k, x in looks.items()}
    if not (on and lead.on):
        changes["on"] = on
    return {key: look.changed(changes) for key, look in looks.items()}


def favourite_shown(
    states: LightStates, library: Library, catalog: Catalog, light: Light
) -> str | None:
    """The name of a saved look in the light's effect list that it now shows."""
    for name in library.settings_of(states.layout, light.id).effects:
        saved = None if name in catalog.effects else by_name(library.looks, name)
        looks = saved.looks_of(light.keys) if saved else {}
        shown = {key: look for key, look in looks.items() if key in states.layout.parts}
        if saved and shown and all(states.looks[key] == look for key, look in shown.items()):
            return saved.name
    return None


def power_on_looks(states: LightStates, library: Library) -> dict[PartKey, Look]:
    """The looks of the parts that do not simply come back as they were."""
    layout = states.layout
    looks: dict[PartKey, Look] = {}
    for key in layout.keys:
        settings = library.settings_of(layout, key.owner)
        if settings.power_on in ("on", "off"):
            looks[key] = replace(states.looks[key], on=settings.power_on == "on")
        elif settings.power_on == "look":
            saved = find(library.looks, settings.power_on_look or "")
            looks |= saved.looks_of([key]) if saved else {}
    return looks
