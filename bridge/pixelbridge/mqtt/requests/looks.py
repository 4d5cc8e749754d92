"""Requests about saved looks."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import voluptuous as vol

from pixelbridge import values
from pixelbridge.control.controller import Controller
from pixelbridge.errors import RefusedError
from pixelbridge.lights.library import SavedLook, by_name, new_id
from pixelbridge.limits import MAX_LOOKS, MAX_SEGMENTS, MAX_STRIPS
from pixelbridge.mqtt.payloads import Json
from pixelbridge.mqtt.requests.base import Handler, check_count, without
from pixelbridge.storage.formats import EXPORT_VERSION, decode_look, encode_look
from pixelbridge.values import fields, identifier, list_of, quoted

_MOST_PARTS = 4 * MAX_SEGMENTS


def save(controller: Controller, data: Json, now: float) -> Json:
    lights = list_of(identifier, MAX_SEGMENTS + MAX_STRIPS)
    given = fields({"name": values.name, "lights": lights}, ["name"])(data)
    layout = controller.layout
    chosen = [layout.light(light_id) for light_id in given.get("lights") or layout.strips]
    parts = {key: controller.states.looks[key] for light in chosen for key in light.keys}
    return {"id": _add(controller, [SavedLook("", given["name"], parts)], now)[0]}


def recall(controller: Controller, data: Json, now: float) -> None:
    given = fields({"look": values.name, "transition": values.seconds}, ["look"])(data)
    look = controller.library.look(given["look"])
    if not look.looks_of(controller.layout.keys):
        raise RefusedError(
            "unknown_light", f"The look {quoted(look.name)} holds none of this bridge's lights."
        )
    controller.recall(look, given.get("transition"), now)


def rename(controller: Controller, data: Json, now: float) -> None:
    given = fields({"look": values.name, "name": values.name}, ["look", "name"])(data)
    library, name = controller.library, given["name"]
    look = library.look(given["look"])
    if by_name(without(library.looks, look.id), name):
        raise RefusedError("already_exists", f"There is already a look {quoted(name)}.")

    def renamed(chosen: Mapping[str, Any]) -> Mapping[str, Any]:
        if look.name not in chosen.get("effects", ()) or look.name in controller.catalog.effects:
            return chosen
        return {
            **chosen,
            "effects": tuple(name if e == look.name else e for e in chosen["effects"]),
        }

    settings = {light_id: renamed(chosen) for light_id, chosen in library.settings.items()}
    looks = {**library.looks, look.id: replace(look, name=name)}
    controller.keep(replace(library, looks=looks, settings=settings), now)


def delete(controller: Controller, data: Json, now: float) -> None:
    library = controller.library
    look = library.look(fields({"look": values.name}, ["look"])(data)["look"])
    for playlist in library.playlists.values():
        if any(step.look == look.id for step in playlist.steps):
            raise RefusedError(
                "in_use",
                f"The playlist {quoted(playlist.name)} uses {quoted(look.name)}. "
                "Change or delete the playlist first.",
            )
    controller.keep(replace(library, looks=without(library.looks, look.id)), now)


def export(controller: Controller, data: Json, now: float) -> Json:
    library = controller.library
    names = fields({"looks": list_of(values.name, MAX_LOOKS)})(data).get("looks") or library.looks
    chosen = dict.fromkeys(library.look(name).id for name in names)
    looks = [encode_look(library.looks[look_id]) for look_id in chosen]
    return {"data": {"version": EXPORT_VERSION, "looks": looks}}


def import_looks(controller: Controller, data: Json, now: float) -> Json:
    looks = fields({"data": _exported}, ["data"])(data)["data"]
    for look in looks:
        check_count(len(look.parts), _MOST_PARTS, "parts in a look")
    return {"ids": _add(controller, looks, now)}


def _exported(value: object) -> tuple[SavedLook, ...]:
    if isinstance(value, dict) and value.get("version", EXPORT_VERSION) != EXPORT_VERSION:
        raise vol.Invalid(
            f"must be {EXPORT_VERSION}. A newer one needs a newer bridge", ["version"]
        )
    keys = fields({"version": int, "looks": list_of(decode_look, MAX_LOOKS)}, ["version", "looks"])
    return tuple(keys(value)["looks"])


def _add(controller: Controller, new: Iterable[SavedLook], now: float) -> list[str]:
    """A look replaces the one of the same name, and takes over its id."""
    looks, ids = dict(controller.library.looks), []
    for look in new:
        old = by_name(looks, look.name)
        look_id = old.id if old else new_id(look.id or look.name, looks, "look")
        looks[look_id] = replace(look, id=look_id)
        ids.append(look_id)
    check_count(len(looks), MAX_LOOKS, "saved looks")
    controller.keep(replace(controller.library, looks=looks), now)
    return ids


HANDLERS: dict[str, Handler] = {
    "look/save": save,
    "look/recall": recall,
    "look/rename": rename,
    "look/delete": delete,
    "look/export": export,
    "look/import": import_looks,
}
