"""Saved looks where they stand in for something else: an effect, or the power-on state."""

from collections.abc import Sequence
from dataclasses import replace

from pixelbridge.common.errors import RefusedError
from pixelbridge.common.messages import tr
from pixelbridge.effects.catalog import Catalog
from pixelbridge.lights.change import Change, whole_looks
from pixelbridge.lights.layout import Light, PartKey
from pixelbridge.lights.library import Library, SavedLook
from pixelbridge.lights.look import FIELDS, Command, Look, scaled
from pixelbridge.lights.meaning import fields_set
from pixelbridge.lights.state import LightStates
from pixelbridge.lights.summary import leading_look
from pixelbridge.values import did_you_mean, quoted


def look_as_effect(states: LightStates, library: Library, light: Light, command: Command) -> Change:
    """What a command asks for whose effect is a saved look. It sets this light alone."""
    saved = _named(states, library, command.look or "", light)
    looks = saved.looks_of(light.keys)
    changes = fields_set(states, light, command)
    on = changes.pop("on", None)
    # A scene sends back what the light reported beside the look's name, which changes nothing.
    lead = leading_look(look for key, look in looks.items() if key in states.layout.parts)
    changes = {key: value for key, value in changes.items() if getattr(lead, key) != value}
    if on is not None and not (on and lead.on):
        changes["on"] = on
    looks = {key: look.changed(changes) for key, look in looks.items()}
    if on is None:
        looks = {key: look.changed({"on": states.looks[key].on}) for key, look in looks.items()}
    if command.step:
        factor = min(max(lead.brightness + command.step, 1), 255) / lead.brightness
        looks = {
            k: x.changed({"brightness": scaled(x.brightness, factor)}) for k, x in looks.items()
        }
    change = saved.recalled((), command.transition, command.style)
    is_timed = command.transition is not None or on is False
    return replace(change, looks=looks, retimed=FIELDS if is_timed else frozenset())


def look_behind(catalog: Catalog, library: Library, effect: str) -> SavedLook | None:
    """The saved look that keeps its name, although a newer built-in effect has it too."""
    saved = library.look_named(effect)
    if saved is None or not catalog.gives_way(effect):
        return None
    name = catalog.effect(effect).name
    return None if any(look.effect == name for look in saved.parts.values()) else saved


def _named(states: LightStates, library: Library, name: str, light: Light) -> SavedLook:
    catalog = states.catalog
    saved = library.find_look(name)
    if saved is None:
        if catalog.why_withheld(name):
            catalog.effect(name)  # raises, and says why
        known = [*catalog.effects, *(look.name for look in library.looks.values())]
        hint = did_you_mean(name, known, cutoff=0)
        raise RefusedError(
            "unknown_effect", tr("There is no effect {name}.", name=quoted(name)) + hint
        )
    if not any(map(saved.look_of, light.keys)):
        raise RefusedError(
            "invalid_value",
            tr(
                "The look {name} does not hold {other}.",
                name=quoted(saved.name),
                other=quoted(light.id),
            ),
        )
    return saved


class Favourites:
    """Finds the favourite look that a light shows, without going through them all.

    It holds for one library, layout and catalog.
    """

    def __init__(self, states: LightStates, library: Library) -> None:
        self._states = states
        self._library = library
        self._by_light: dict[str, dict[tuple[PartKey, Look], list[tuple[int, SavedLook]]]] = {}

    def shown(self, light: Light, names: Sequence[str]) -> str | None:
        if not names:
            return None
        if light.id not in self._by_light:
            self._by_light[light.id] = self._index(light, names)
        states, index = self._states, self._by_light[light.id]
        showing = {part.key: states.to_save(part.key) for part in light.parts}
        candidates = [each for pair in showing.items() for each in index.get(pair, ())]
        for _, saved in sorted(candidates, key=lambda each: each[0]):
            if all(saved.look_of(key) in (look, None) for key, look in showing.items()):
                is_drawn = not any(states.is_missing(look.effect) for look in showing.values())
                return saved.name if is_drawn else None
        return None

    def _index(
        self, light: Light, names: Sequence[str]
    ) -> dict[tuple[PartKey, Look], list[tuple[int, SavedLook]]]:
        """The favourites with their ranks, each under the first of the light's parts it holds."""
        index: dict[tuple[PartKey, Look], list[tuple[int, SavedLook]]] = {}
        catalog, library = self._states.catalog, self._library
        for rank, name in enumerate(names):
            saved = library.look_named(name)
            if name in catalog.effects:
                saved = look_behind(catalog, library, name)
            for part in light.parts if saved else ():
                if saved and (look := saved.look_of(part.key)):
                    index.setdefault((part.key, look), []).append((rank, saved))
                    break
        return index


def power_on_looks(states: LightStates, library: Library) -> list[Change]:
    """For the parts that do not simply come back as they were."""
    layout = states.layout
    switched: dict[PartKey, Look] = {}
    recalled: dict[PartKey, Look] = {}
    apart: set[str] = set()
    for key in layout.keys:
        settings = library.settings_of(layout, key.owner)
        if settings.power_on in ("on", "off"):
            switched[key] = states.looks[key].changed({"on": settings.power_on == "on"})
        elif settings.power_on == "look" and (
            saved := _power_on_look(library, settings.power_on_look)
        ):
            recalled |= saved.looks_of([key])
            apart.update({key.owner}.intersection(saved.apart))
    return [Change(switched, frozenset({"on"})), whole_looks(recalled, None, apart)]


def _power_on_look(library: Library, word: str | None) -> SavedLook | None:
    """`light/configure` stores a look's id, and the config has whatever the user wrote."""
    is_id = any(chosen.get("power_on_look") == word for chosen in library.settings.values())
    by_id, named = library.looks.get(word or ""), library.look_named(word or "")
    return (by_id or named) if is_id else (named or by_id)
