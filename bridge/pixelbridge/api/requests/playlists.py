"""Requests about playlists."""

from dataclasses import replace

import voluptuous as vol

from pixelbridge import values
from pixelbridge.api.payloads import Json
from pixelbridge.api.requests.base import check_count, request, without
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_PLAYLISTS
from pixelbridge.common.messages import tr
from pixelbridge.control.engine import Engine
from pixelbridge.lights.library import Playlist, Step, by_name, new_id
from pixelbridge.storage.formats import PLAYLIST
from pixelbridge.values import Values, fields, quoted

_NAMED = fields({"playlist": values.name}, ["playlist"])


@request("playlist/save", fields(PLAYLIST, ["name", "steps"]))
def save(engine: Engine, given: Values, now: float) -> Json:
    library = engine.library
    if not given["steps"]:
        raise vol.Invalid(tr("must have at least one step"), ["steps"])
    old = by_name(library.playlists, given["name"])
    # `info` gives a step's look by its id, which keeps its meaning when it is sent back.
    in_use = {step.look for step in old.steps} if old else set()
    given["steps"] = tuple(
        Step(**step | ({} if step["look"] in in_use else {"look": library.look(step["look"]).id}))
        for step in given["steps"]
    )
    playlist = Playlist(
        old.id if old else new_id(given["name"], library.playlists, "list"), **given
    )
    playlists = {**library.playlists, playlist.id: playlist}
    check_count(len(playlists), MAX_PLAYLISTS, tr("playlists"))
    engine.replace_library(replace(library, playlists=playlists), now)
    if playlist.id in engine.player.running:
        engine.start_playlist(playlist, now, adjusted=True)
    return {"id": playlist.id}


@request("playlist/start", _NAMED)
def start(engine: Engine, given: Values, now: float) -> None:
    engine.start_playlist(engine.library.playlist(given["playlist"]), now)


@request("playlist/stop", fields({"playlist": values.name}))
def stop(engine: Engine, given: Values, now: float) -> None:
    name = given.get("playlist")
    one = [engine.library.playlist(name).id] if name else None
    engine.stop_playlists(one or engine.player.running)


@request(
    "playlist/rename", fields({"playlist": values.name, "name": values.name}, ["playlist", "name"])
)
def rename(engine: Engine, given: Values, now: float) -> None:
    library, name = engine.library, given["name"]
    playlist = library.playlist(given["playlist"])
    if by_name(without(library.playlists, playlist.id), name):
        raise RefusedError(
            "already_exists", tr("There is already a playlist {name}.", name=quoted(name))
        )
    playlists = {**library.playlists, playlist.id: replace(playlist, name=name)}
    engine.replace_library(replace(library, playlists=playlists), now)


@request("playlist/delete", _NAMED)
def delete(engine: Engine, given: Values, now: float) -> None:
    library = engine.library
    playlist = library.playlist(given["playlist"])
    engine.stop_playlists([playlist.id])
    engine.replace_library(replace(library, playlists=without(library.playlists, playlist.id)), now)
