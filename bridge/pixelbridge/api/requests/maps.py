"""The request that gives a light a map."""

from dataclasses import replace

import voluptuous as vol

from pixelbridge.api.requests import filming, places
from pixelbridge.api.requests.base import request, without
from pixelbridge.common.messages import tr
from pixelbridge.config.maps import MAP, as_stored
from pixelbridge.config.segments import check_light_map
from pixelbridge.control.engine import Engine
from pixelbridge.values import Values, fields, identifier

__all__ = ["filming", "places", "set_map"]


@request("map/set", fields({"light": identifier, "map": MAP}, ["light"]))
def set_map(engine: Engine, given: Values, now: float) -> None:
    light_id, library = given["light"], engine.library
    if "map" not in given and "map" not in given.nulls:
        raise vol.Invalid(tr("is missing. Give a map, or null to remove it"), ["map"])
    maps = without(library.maps, light_id)
    if "map" in given or light_id not in library.maps:  # that of a light that is gone can go
        light = engine.layout.light(light_id)
    if "map" in given:
        check_light_map(light.config, engine.layout.strips, given["map"])
        maps[light_id] = as_stored(given["map"])
    engine.replace_library(replace(library, maps=maps), now)
