"""What a strip's rest holds while it has no pixels, and shows when it gains some."""

from collections.abc import Sequence

from pixelbridge.lights.look import Look

_NEVER_SET = Look(on=True)


def while_empty(own: Look, parts: Sequence[Look]) -> Look:
    """Pixels that a segment later gives back must not light a dark strip, or be white unasked."""
    lit = own if own.on else own.changed({"on": True})
    is_unasked = lit == _NEVER_SET and any(look != lit for look in parts)
    if not is_unasked and all(look.on for look in parts):
        return lit
    return own.changed({"on": False}) if own.on else own


def once_filled(own: Look, parts: Sequence[Look]) -> Look:
    """After a change of strips: the look that all the strip's parts had, or else dark."""
    if len(set(parts)) == 1:
        (shared,) = set(parts)
        if shared == own or not any(look.effect or look.layers for look in (shared, own)):
            return shared
    return own.changed({"on": False})
