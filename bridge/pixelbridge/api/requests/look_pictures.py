"""The request that draws a saved look."""

import base64
from collections.abc import Iterable
from itertools import islice

from pixelbridge import values
from pixelbridge.api.payloads import Json
from pixelbridge.api.requests.base import request
from pixelbridge.common.limits import MAX_PIXELS
from pixelbridge.control.engine import Engine
from pixelbridge.lights.layout import Layout
from pixelbridge.values import Values, fields

_MOST_PICTURES = 6


@request("look/picture", fields({"look": values.name}, ["look"]))
def picture(engine: Engine, given: Values, now: float) -> Json:
    from pixelbridge.render.rehearsal import rehearse
    from pixelbridge.render.thumbnails import thumbnails

    saved, layout = engine.library.look(given["look"]), engine.layout
    held = saved.looks_of(layout.parts)
    lit_first = sorted(held, key=lambda key: not held[key].on)
    strips = _affordable(layout, dict.fromkeys(key.strip for key in lit_first))
    frames = rehearse(saved, strips, engine.states, engine.renderer, now)
    return {
        "pictures": [
            {
                "light": light_id,
                "width": drawn.shape[1],
                "height": drawn.shape[0],
                "data": base64.b64encode(drawn.tobytes()).decode(),
            }
            for light_id, drawn in islice(thumbnails(layout, frames, held), _MOST_PICTURES)
        ]
    }


def _affordable(layout: Layout, strip_ids: Iterable[str]) -> list[str]:
    """The first few, up to the pixels of the longest strip there can be, in the config's order."""
    chosen, room = set(), MAX_PIXELS
    for strip_id in islice(strip_ids, _MOST_PICTURES):
        if (room := room - layout.strips[strip_id].pixels) >= 0:
            chosen.add(strip_id)
    return [strip_id for strip_id in layout.strips if strip_id in chosen]
