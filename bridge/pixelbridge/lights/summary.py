"""What a light reports: one look that stands for all its parts."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace

from pixelbridge.effects.catalog import Catalog
from pixelbridge.effects.palettes import MY_COLORS
from pixelbridge.lights.layout import Light, rest_of
from pixelbridge.lights.look import BLACK, MIXED, Look
from pixelbridge.lights.state import LightStates

CONTROLS = ("speed", "intensity", "palette", "colors", "reverse", "text", "duration")


@dataclass(frozen=True)
class Summary:
    look: Look
    disputed: frozenset[str] = frozenset()  # controls on which the parts disagree


def summarise(
    states: LightStates, light: Light, catalog: Catalog, saved_look: str | None = None
) -> Summary:
    """`saved_look` names the favourite look that the light now shows, if it shows one."""
    looks = list(dict.fromkeys(states.looks[part.key] for part in light.parts))
    lead = leading_look(looks)
    shown = [look for look in looks if look.on == lead.on]
    disputed = frozenset(c for c in CONTROLS if len({getattr(look, c) for look in shown}) > 1)
    if saved_look:
        return Summary(replace(lead, effect=saved_look), disputed)
    alike = len({_seen(look, catalog) for look in looks}) == 1
    if alike and (not light.is_strip or lead.effect is None or _is_one_piece(states, light)):
        return Summary(lead, disputed)
    if not light.is_strip:
        return Summary(replace(lead, effect=MIXED), disputed)

    rest = states.looks[rest_of(light.id)]
    lead = replace(lead, effect=f"{MIXED} ({rest.effect})" if rest.effect else MIXED)
    if lead.on and rest_of(light.id) in states.layout.parts:
        # No other light can tell a scene what these pixels show.
        if rest.on:
            lead = replace(lead, brightness=rest.brightness, color=rest.color, kelvin=rest.kelvin)
        else:
            lead = replace(lead, color=BLACK, kelvin=None)
    return Summary(lead, disputed)


def leading_look(looks: Iterable[Look]) -> Look:
    """The brightest of those that are on, or of all if none is."""
    return max(looks, key=lambda look: (look.on, look.brightness), default=Look())


def _seen(look: Look, catalog: Catalog) -> Hashable:
    """What a scene restores of a look, less a colour that its effect hides."""
    effect = catalog.effects.get(look.effect or "")
    draws_colors = effect is None or "colors" in effect.controls or look.palette == MY_COLORS
    shows_color = effect is None or (draws_colors and not look.colors)
    return look.on, look.brightness, look.effect, shows_color and (look.color, look.kelvin)


def _is_one_piece(states: LightStates, strip: Light) -> bool:
    return all(states.follows_strip(part.key) for part in strip.parts)
