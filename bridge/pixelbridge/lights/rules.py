"""What holds of every look, whoever asked for it. Plain functions of a look and the catalog."""

import math
from collections.abc import Collection, Hashable

from pixelbridge.effects.catalog import Catalog
from pixelbridge.effects.palettes import MY_COLORS
from pixelbridge.effects.traits import is_dark_in_black
from pixelbridge.lights.look import BLACK, WHITE, Look, Motion

_DARKENING = frozenset({"color", "colors", "layers"})


def completed(
    old: Look, new: Look, named: Collection[str], catalog: Catalog, duration: float
) -> Look:
    """`new`, with what follows from the change although nobody named it.

    `duration` is the one that was sent with no effect, which holds whenever none has its own.
    """
    was = catalog.effects.get(old.effect or "")
    # An effect that works up to a colour would otherwise meet the next ON with darkness.
    if was and isinstance(was.ending, tuple) and old.on and not new.on and "effect" not in named:
        new = new.changed({"effect": None})
    if new.effect != old.effect and "duration" not in named:
        new = new.changed({"duration": duration})
    if new.effect != old.effect and "effect" in named and "layers" not in named:
        new = without_base(new)  # as when a sync group gives the effect
    return lit(new, catalog) if not new.layers and is_plain_on(new, named) else new


def without_base(look: Look) -> Look:
    """The look, less the layers that are part of its own picture."""
    kept = tuple(layer for layer in look.layers if not layer.base)
    return look if len(kept) == len(look.layers) else look.changed({"layers": kept})


def is_plain_on(look: Look, named: Collection[str]) -> bool:
    """Whether a change switches it on, and says nothing that could mean it to be black."""
    return look.on and "on" in named and _DARKENING.isdisjoint(named)


def lit(look: Look, catalog: Catalog) -> Look:
    """The look, in white if it would give no light."""
    if look.colors and is_black(look, catalog):
        look = look.changed({"colors": ()})
    return look.changed({"color": WHITE}) if is_black(look, catalog) else look


def is_black(look: Look, catalog: Catalog) -> bool:
    """Whether it gives no light even when on, leaving its layers aside."""
    is_own_black = look.color == BLACK and look.kelvin is None
    if look.effect is None:
        return is_own_black
    if any(map(any, look.colors)) or not (look.colors or is_own_black):
        return False
    effect = catalog.effects.get(look.effect)
    return (
        effect is not None
        and effect.takes_light_color(look.palette, ())
        and is_dark_in_black(effect, catalog.palettes.get(look.palette or ""))
    )


def ends_at(look: Look, motion: Motion, catalog: Catalog) -> float:
    """When its effect is over."""
    effect = catalog.effects.get(look.effect or "")
    if effect is None or effect.ending is None:
        return math.inf
    return motion.started + (look.duration or effect.own_duration_s)


def ended(look: Look, catalog: Catalog) -> Look:
    """The plain look that a timed effect leaves."""
    ending = catalog.effects[look.effect or ""].ending
    plain = look.changed({"effect": None})
    if isinstance(ending, tuple) and look.on:
        return plain.changed({"color": (*ending, 0), "kelvin": None})
    return plain.changed({"on": False})


def as_seen(look: Look, catalog: Catalog) -> Hashable:
    """What a scene restores of a look, less a colour that its effect hides."""
    effect = catalog.effects.get(look.effect or "")
    draws_colors = effect is None or "colors" in effect.controls or look.palette == MY_COLORS
    shows_color = effect is None or (draws_colors and not look.colors)
    color = shows_color and (look.color, look.kelvin)
    return look.on, look.brightness, look.effect, color, look.layers
