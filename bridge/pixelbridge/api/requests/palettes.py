"""Requests that read, make, change and delete palettes."""

from dataclasses import replace

import voluptuous as vol

from pixelbridge import values
from pixelbridge.api.commands import OWN_PALETTE
from pixelbridge.api.payloads import Json
from pixelbridge.api.requests.base import check_count, request, without
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_PALETTES
from pixelbridge.common.messages import tr
from pixelbridge.control.engine import Engine
from pixelbridge.effects.palettes import ALBUM, MY_COLORS
from pixelbridge.lights.palette_stops import STOPS, palette_from, written_stops
from pixelbridge.values import Values, fields, folded, quoted

_RESERVED = {folded(name) for name in (OWN_PALETTE, MY_COLORS, ALBUM)}


@request("palette/get", fields({"palette": values.name}, ["palette"]))
def get(engine: Engine, given: Values, now: float) -> Json:
    palette = engine.catalog.palette(given["palette"])
    return {"name": palette.name, "colors": written_stops(palette)}


@request("palette/save", fields({"name": values.name, "colors": STOPS}, ["name", "colors"]))
def save(engine: Engine, given: Values, now: float) -> Json:
    if folded(given["name"]) in _RESERVED:
        raise vol.Invalid(
            tr("cannot be {name}, which is reserved", name=quoted(given["name"])), ["name"]
        )
    _check_not_in_config(engine, given["name"])
    # Lights name a palette as it is spelt, so a change keeps the spelling.
    old = engine.catalog.find_palette(given["name"])
    name = old.name if old else given["name"].strip()
    palettes = {**engine.library.palettes, name: palette_from(name, given["colors"])}
    check_count(len(palettes), MAX_PALETTES, tr("saved palettes"))
    engine.replace_library(replace(engine.library, palettes=palettes), now)
    return {"name": name}


@request("palette/delete", fields({"palette": values.name, "name": values.name}))
def delete(engine: Engine, given: Values, now: float) -> None:
    if (asked := given.get("palette") or given.get("name")) is None:
        raise vol.Invalid(tr("is missing"), ["palette"])
    library = engine.library
    name = next((name for name in library.palettes if folded(name) == folded(asked)), None)
    if name is None:
        _check_not_in_config(engine, asked)
        built_in = engine.catalog.palette(asked).name
        raise RefusedError(
            "read_only", tr("The palette {name} is built in.", name=quoted(built_in))
        )
    engine.replace_library(replace(library, palettes=without(library.palettes, name)), now)


def _check_not_in_config(engine: Engine, name: str) -> None:
    if folded(name) in map(folded, engine.config.palettes):
        raise RefusedError(
            "read_only",
            tr(
                "The palette {name} is written in the bridge's config file. Change it there.",
                name=quoted(name),
            ),
        )
