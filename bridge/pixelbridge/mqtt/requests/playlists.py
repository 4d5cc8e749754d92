"""Requests about playlists."""

from dataclasses import replace

import voluptuous as vol

from pixelbridge import values
from pixelbridge.control.controller import Controller
from pixelbridge.lights.library import Playlist, Step, by_name, new_id
from pixelbridge.limits import MAX_PLAYLISTS
from pixelbridge.mqtt.payloads import Json
from pixelbridge.mqtt.requests.base import Handler, check_count, without
from pixelbridge.storage.formats import PLAYLIST
from pixelbridge.values import fields

_NAMED = fields({"playlist": values.name}, ["playlist"])


def save(controller: Controller, data: Json, now: float) -> Json:
    given, library = fields(PLAYLIST, ["name", "steps"])(data), controller.library
    if not given["steps"]:
        raise vol.Invalid("must have at least one step", ["steps"])
    given["steps"] = tuple(Step(**s | {"look": library.look(s["look"]).id}) for s in given["steps"])
    old = by_name(library.playlists, given["name"])
    playlist = Playlist(
        old.id if old else new_id(given["name"], library.playlists, "list"), **given
    )
    playlists = {**library.playlists, playlist.id: playlist}
    check_count(len(playlists), MAX_PLAYLISTS, "playlists")
    controller.keep(replace(library, playlists=playlists), now)
    if playlist.id in controller.player.running:
        controller.start_playlist(playlist, now)
    return {"id": playlist.id}


def start(controller: Controller, data: Json, now: float) -> None:
    controller.start_playlist(controller.library.playlist(_NAMED(data)["playlist"]), now)


def stop(controller: Controller, data: Json, now: float) -> None:
    name = fields({"playlist": values.name})(data).get("playlist")
    one = [controller.library.playlist(name).id] if name else None
    controller.stop_playlists(one or controller.player.running)


def delete(controller: Controller, data: Json, now: float) -> None:
    library = controller.library
    playlist = library.playlist(_NAMED(data)["playlist"])
    controller.stop_playlists([playlist.id])
    controller.keep(replace(library, playlists=without(library.playlists, playlist.id)), now)


HANDLERS: dict[str, Handler] = {
    "playlist/save": save,
    "playlist/start": start,
    "playlist/stop": stop,
    "playlist/delete": delete,
}
