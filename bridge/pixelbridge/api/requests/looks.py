"""Requests about saved looks."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import voluptuous as vol

from pixelbridge import values
from pixelbridge.api.payloads import Json, encode
from pixelbridge.api.requests import look_pictures as look_pictures
from pixelbridge.api.requests.base import check_count, request, without
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import (
    MAX_EXPORT_BYTES,
    MAX_IMPORT_BYTES,
    MAX_LOOKS,
    MAX_SEGMENTS,
    MAX_STRIPS,
)
from pixelbridge.common.messages import tr
from pixelbridge.config.segments import TRANSITION_KEYS
from pixelbridge.control.engine import Engine
from pixelbridge.control.saved_looks import look_behind
from pixelbridge.lights.layout import rest_of
from pixelbridge.lights.library import SavedLook, by_name, new_id
from pixelbridge.storage.formats import EXPORT_VERSION, LOOK_KEY_VERSIONS, decode_look, encode_look
from pixelbridge.values import Values, fields, folded, identifier, list_of, quoted

_MOST_PARTS = 4 * MAX_SEGMENTS


_LIGHTS = list_of(identifier, MAX_SEGMENTS + MAX_STRIPS)


@request("look/save", fields({"name": values.name, "lights": _LIGHTS, **TRANSITION_KEYS}, ["name"]))
def save(engine: Engine, given: Values, now: float) -> Json:
    layout = engine.layout
    chosen = [layout.light(light_id) for light_id in given.get("lights") or layout.strips]
    parts = {key: engine.states.to_save(key) for light in chosen for key in light.keys}
    apart = tuple(each for each in engine.states.drawn_apart() if rest_of(each) in parts)
    saved = SavedLook("", given["name"], parts, apart, **given.pick(*TRANSITION_KEYS))
    return {"id": _add(engine, [saved], now)[0]}


@request("look/recall", fields({"look": values.name, **TRANSITION_KEYS}, ["look"]))
def recall(engine: Engine, given: Values, now: float) -> None:
    look = engine.library.look(given["look"])
    if not look.looks_of(engine.layout.keys):
        raise RefusedError(
            "unknown_light",
            tr("The look {name} holds none of this bridge's lights.", name=quoted(look.name)),
        )
    engine.recall(look, given.get("transition"), now, given.get("transition_style"))


@request("look/rename", fields({"look": values.name, "name": values.name}, ["look", "name"]))
def rename(engine: Engine, given: Values, now: float) -> None:
    library, catalog, name = engine.library, engine.catalog, given["name"]
    look = library.look(given["look"])
    if by_name(without(library.looks, look.id), name):
        raise RefusedError(
            "already_exists", tr("There is already a look {name}.", name=quoted(name))
        )

    def renamed(chosen: Mapping[str, Any]) -> Mapping[str, Any]:
        is_effect = look.name in catalog.effects and not look_behind(catalog, library, look.name)
        if look.name not in chosen.get("effects", ()) or is_effect:
            return chosen
        return {
            **chosen,
            "effects": tuple(name if e == look.name else e for e in chosen["effects"]),
        }

    settings = {light_id: renamed(chosen) for light_id, chosen in library.settings.items()}
    looks = {**library.looks, look.id: replace(look, name=name)}
    engine.replace_library(replace(library, looks=looks, settings=settings), now)


@request("look/delete", fields({"look": values.name}, ["look"]))
def delete(engine: Engine, given: Values, now: float) -> None:
    library = engine.library
    look = library.look(given["look"])
    for playlist in library.playlists.values():
        if any(step.look == look.id for step in playlist.steps):
            raise RefusedError(
                "in_use",
                tr(
                    "The playlist {name} uses {other}. Change or delete the playlist first.",
                    name=quoted(playlist.name),
                    other=quoted(look.name),
                ),
            )
    engine.replace_library(replace(library, looks=without(library.looks, look.id)), now)


@request("look/export", fields({"looks": list_of(values.name, MAX_LOOKS)}))
def export(engine: Engine, given: Values, now: float) -> Json:
    library, looks, size = engine.library, [], 0
    for look_id in (
        dict.fromkeys(library.look(n).id for n in given.get("looks", ())) or library.looks
    ):
        looks.append(encode_look(library.looks[look_id]))
        if (size := size + len(encode(looks[-1]))) > MAX_EXPORT_BYTES:
            raise RefusedError(
                "too_large",
                tr(
                    "These looks take over {most} bytes, which could not be imported. Export "
                    "them in parts: the first {count} fit.",
                    most=MAX_EXPORT_BYTES,
                    count=len(looks) - 1,
                ),
            )
    # An older bridge can import what needs nothing newer.
    keys = {key for look in looks for each in (look, *look["parts"].values()) for key in each}
    version = max((LOOK_KEY_VERSIONS.get(key, 1) for key in keys), default=1)
    return {"data": {"version": version, "looks": looks}}


_EXPORT = fields(
    {"version": values.integer(1, EXPORT_VERSION), "looks": list_of(decode_look, MAX_LOOKS)},
    ["version", "looks"],
)


@values.scalar(**_EXPORT.schema)
def _exported(value: object) -> tuple[SavedLook, ...]:
    if isinstance(value, dict) and value.get("version", 1) not in range(1, EXPORT_VERSION + 1):
        raise vol.Invalid(
            tr(
                "must be from 1 to {newest}. A newer one needs a newer bridge",
                newest=EXPORT_VERSION,
            ),
            ["version"],
        )
    return tuple(_EXPORT(value)["looks"])


@request("look/import", fields({"data": _exported}, ["data"]), MAX_IMPORT_BYTES)
def import_looks(engine: Engine, given: Values, now: float) -> Json:
    for look in given["data"]:
        check_count(
            len(look.parts), max(_MOST_PARTS, len(engine.layout.keys)), tr("parts in a look")
        )
    return {"ids": _add(engine, given["data"], now)}


def _add(engine: Engine, new: Iterable[SavedLook], now: float) -> list[str]:
    """A look replaces the one of the same name, and takes over its id."""
    looks, ids = dict(engine.library.looks), []
    taken = {folded(look.name): look.id for look in looks.values()}
    for look in new:
        look_id = taken.get(folded(look.name)) or new_id(look.id or look.name, looks, "look")
        taken[folded(look.name)] = look_id
        revision = looks[look_id].revision + 1 if look_id in looks else 0
        looks[look_id] = replace(look, id=look_id, revision=revision)
        ids.append(look_id)
    check_count(len(looks), MAX_LOOKS, tr("saved looks"))
    engine.replace_library(replace(engine.library, looks=looks), now)
    return ids
