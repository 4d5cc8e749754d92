"""The stored formats. A change to one raises its version and adds a migration."""

import time
from collections.abc import Callable, Mapping
from dataclasses import asdict
from typing import Any

import voluptuous as vol

from pixelbridge import limits, values
from pixelbridge.config.segments import SETTINGS, parse_segment, segment_to_dict
from pixelbridge.effects import speed_rate
from pixelbridge.lights.layout import PartKey
from pixelbridge.lights.library import Library, Playlist, SavedLook, Step
from pixelbridge.lights.look import Look, Motion
from pixelbridge.lights.state import Snapshot
from pixelbridge.values import fields, identifier, list_of, mapping_of

STATE_VERSION = LIBRARY_VERSION = ENERGY_VERSION = EXPORT_VERSION = 1

Json = dict[str, Any]

# Entries for lights that have left the config are kept, so there can be more than a bridge has.
_MANY = 100_000
_DEFAULT_LOOK = vars(Look())
_LOOK: dict[str, Callable[[Any], Any]] = {
    "on": values.boolean,
    "brightness": values.integer(1, 255),
    "color": values.rgbw,
    "kelvin": values.integer(limits.MIN_KELVIN, limits.MAX_KELVIN),
    "effect": values.name,
    "speed": values.byte,
    "intensity": values.byte,
    "palette": values.name,
    "colors": list_of(values.rgb, 3),
    "reverse": values.boolean,
    "text": values.text(limits.MAX_TEXT_LENGTH),
    "duration": values.seconds,
}
STEP = fields(
    {
        "look": values.name,
        "duration": values.number(0.1, limits.MAX_SECONDS),
        "transition": values.seconds,
    },
    required=("look", "duration"),
)
PLAYLIST: dict[str, Callable[[Any], Any]] = {
    "name": values.name,
    "steps": list_of(STEP, limits.MAX_PLAYLIST_STEPS),
    "repeat": values.boolean,
    "shuffle": values.boolean,
}


def _encode_parts(looks: Mapping[PartKey, Look]) -> Json:
    """As `<strip>/<segment>`, or the strip twice for its rest. Defaults are left out."""
    return {
        f"{key.strip}/{key.owner}": {k: v for k, v in vars(look).items() if v != _DEFAULT_LOOK[k]}
        for key, look in looks.items()
    }


def _part_key(value: object) -> PartKey:
    strip, _, owner = str(value).partition("/")
    return PartKey(identifier(owner), identifier(strip))


_parts = mapping_of(_part_key, lambda value: Look(**fields(_LOOK)(value)), _MANY)


def encode_state(snapshot: Snapshot) -> Json:
    # So that a sunset which had ended does not play again after a restart in the night.
    to_wall = time.time() - time.monotonic()
    started = {
        f"{key.strip}/{key.owner}": round(snapshot.motions[key].started + to_wall)
        for key, look in snapshot.looks.items()
        if look.effect and key in snapshot.motions
    }
    parts = _encode_parts(snapshot.looks)
    return {"parts": parts, "effect_started": started, "playlists": snapshot.playlists}


def decode_state(data: Json) -> Snapshot:
    found = fields(
        {
            "parts": _parts,
            "effect_started": mapping_of(_part_key, values.number(-1e15, 1e15), _MANY),
            "playlists": list_of(identifier, limits.MAX_PLAYLISTS),
        },
        required=("parts",),
    )(data)
    looks, now, wall = found["parts"], time.monotonic(), time.time()
    motions = {
        key: Motion(now - max(wall - started, 0), speed_rate(looks[key].speed))
        for key, started in found.get("effect_started", {}).items()
        if key in looks
    }
    return Snapshot(looks, motions, found.get("playlists", ()))


def encode_look(look: SavedLook) -> Json:
    return {"id": look.id, "name": look.name, "parts": _encode_parts(look.parts)}


def decode_look(value: object) -> SavedLook:
    keys: dict[str, Callable[[Any], Any]] = {"id": identifier, "name": values.name, "parts": _parts}
    return SavedLook(**fields(keys, required=keys)(value))


def _playlist(value: object) -> Playlist:
    found = fields({"id": identifier, **PLAYLIST}, required=("id", "name", "steps"))(value)
    found["steps"] = tuple(Step(**step) for step in found["steps"])
    return Playlist(**found)


def encode_library(library: Library) -> Json:
    return {
        "segments": [segment_to_dict(segment) for segment in library.segments.values()],
        "looks": [encode_look(look) for look in library.looks.values()],
        "playlists": [asdict(playlist) for playlist in library.playlists.values()],
        "settings": {
            light_id: {key: "" if value is None else value for key, value in chosen.items()}
            for light_id, chosen in library.settings.items()
        },
    }


def decode_library(data: Json) -> Library:
    segment: Callable[[Any], Any] = parse_segment
    keys: dict[str, Callable[[Any], Any]] = {
        "segments": list_of(segment, limits.MAX_SEGMENTS),
        "looks": list_of(decode_look, limits.MAX_LOOKS),
        "playlists": list_of(_playlist, limits.MAX_PLAYLISTS),
        "settings": mapping_of(identifier, fields(SETTINGS), _MANY),
    }
    found = fields(keys, required=keys)(data)
    segments, looks, playlists = (
        {item.id: item for item in found[kind]} for kind in ("segments", "looks", "playlists")
    )
    for playlist in playlists.values():
        if not playlist.steps or any(step.look not in looks for step in playlist.steps):
            raise vol.Invalid("must have steps of saved looks", ["playlists", playlist.id])
    return Library(segments, looks, playlists, found["settings"])


def encode_energy(energy_kwh: Mapping[str, float]) -> Json:
    return {"energy_kwh": {strip_id: round(kwh, 9) for strip_id, kwh in energy_kwh.items()}}


def decode_energy(data: Json) -> dict[str, float]:
    keys = {"energy_kwh": mapping_of(identifier, values.number(0, 1e12), _MANY)}
    return dict(fields(keys, required=keys)(data)["energy_kwh"])
