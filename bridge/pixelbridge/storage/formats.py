"""The stored formats. A change to one raises its version and adds a migration."""

import time
from collections.abc import Callable, Mapping
from dataclasses import asdict
from functools import lru_cache
from typing import Any

import voluptuous as vol

from pixelbridge import values
from pixelbridge.common import limits
from pixelbridge.common.messages import tr
from pixelbridge.config.keys import AUDIO_SETTINGS
from pixelbridge.config.maps import MAP
from pixelbridge.config.segments import SETTINGS, TRANSITION_KEYS, parse_segment, segment_to_dict
from pixelbridge.effects import speed_rate
from pixelbridge.lights.audio import MICROPHONE_DETECT
from pixelbridge.lights.layer_keys import LAYER_KEYS, chosen_keys, layer_from
from pixelbridge.lights.layout import PartKey
from pixelbridge.lights.library import Library, Playlist, SavedLook, Step
from pixelbridge.lights.look import MUSIC_CHOICES, Look, Motion
from pixelbridge.lights.palette_stops import STOPS, palette_from, written_stops
from pixelbridge.lights.player import Adjustment
from pixelbridge.lights.state import Snapshot
from pixelbridge.values import fields, identifier, list_of, mapping_of

# Versions 2 and 3 only add keys, so the older ones read as they stand.
STATE_VERSION = LIBRARY_VERSION = EXPORT_VERSION = 3
LOOK_KEY_VERSIONS = dict.fromkeys(("music", "apart"), 2) | dict.fromkeys(
    ("picture", "layers", "transition", "transition_style"), 3
)
ENERGY_VERSION = HELD_VERSION = HUNG_VERSION = 1

Json = dict[str, Any]

# Entries for lights that have left the config are kept, so there can be more than a bridge has.
_MANY = 100_000
_DEFAULT_LOOK = vars(Look())
_LOOK: dict[str, Callable[[Any], Any]] = {
    "on": values.boolean,
    "brightness": values.integer(1, 255),
    "color": values.rgbww,
    "kelvin": values.integer(limits.MIN_KELVIN, limits.MAX_KELVIN),
    "effect": values.name,
    "speed": values.byte,
    "intensity": values.byte,
    "palette": values.name,
    "colors": list_of(values.rgb, 3),
    "reverse": values.boolean,
    "text": values.text(limits.MAX_TEXT_LENGTH),
    "duration": values.seconds,
    "music": values.one_of(*MUSIC_CHOICES),
    "picture": values.name,
}
_LAYER = values.converted(
    fields(_LOOK | LAYER_KEYS), lambda keys: layer_from(Look(**keys.pick(*_LOOK)), keys)
)
STEP = fields(
    {"look": values.name, "duration": values.duration(0.1), **TRANSITION_KEYS},
    required=("look", "duration"),
)
PLAYLIST: dict[str, Callable[[Any], Any]] = {
    "name": values.name,
    "steps": list_of(STEP, limits.MAX_PLAYLIST_STEPS),
    "repeat": values.boolean,
    "shuffle": values.boolean,
    "resume": values.boolean,
    "times": values.integer(0, limits.MAX_PLAYLIST_ROUNDS),
}


def _encode_parts(looks: Mapping[PartKey, Look]) -> Json:
    return {_part_name(key): dict(_chosen(look)) for key, look in looks.items()}


@lru_cache(maxsize=256)
def _chosen(look: Look) -> Json:
    """Defaults are left out."""
    chosen = {key: value for key, value in vars(look).items() if value != _DEFAULT_LOOK[key]}
    if look.layers:
        chosen["layers"] = [_chosen(layer.look) | chosen_keys(layer) for layer in look.layers]
    return chosen


def _part_name(key: PartKey) -> str:
    """`<strip>/<segment>`, or the strip twice for its rest."""
    return f"{key.strip}/{key.owner}"


def _part_key(value: object) -> PartKey:
    strip, _, owner = str(value).partition("/")
    return PartKey(identifier(owner), identifier(strip))


_LAYERED = fields(_LOOK | {"layers": list_of(_LAYER, limits.MAX_LAYERS)})
_parts = mapping_of(_part_key, values.converted(_LAYERED, lambda keys: Look(**keys)), _MANY)


_ADJUSTMENT = values.converted(
    fields({"on": values.boolean, "scale": values.number(0, 255)}), lambda keys: Adjustment(**keys)
)


def encode_state(snapshot: Snapshot) -> Json:
    # So that a sunset which had ended does not play again after a restart in the night.
    to_wall = time.time() - time.monotonic()
    started = {
        _part_name(key): round(snapshot.motions[key].started + to_wall)
        for key, look in snapshot.looks.items()
        if look.effect and key in snapshot.motions
    }
    return {
        "parts": _encode_parts(snapshot.looks),
        "effect_started": started,
        "playlists": snapshot.playlists,
        "adjustments": {_part_name(k): asdict(v) for k, v in snapshot.adjustments.items()},
        "apart": snapshot.apart,
        "durations": {_part_name(key): s for key, s in snapshot.durations.items()},
        "lit_plainly": [_part_name(key) for key in snapshot.lit_plainly],
    }


def decode_state(data: Json) -> Snapshot:
    found = fields(
        {
            "parts": _parts,
            "effect_started": mapping_of(_part_key, values.number(-1e15, 1e15), _MANY),
            "playlists": list_of(identifier, limits.MAX_PLAYLISTS),
            "adjustments": mapping_of(_part_key, _ADJUSTMENT, _MANY),
            "apart": list_of(identifier, _MANY),
            "durations": mapping_of(_part_key, values.seconds, _MANY),
            "lit_plainly": list_of(_part_key, _MANY),
        },
        required=("parts",),
    )(data)
    looks, now, wall = found["parts"], time.monotonic(), time.time()
    motions = {
        key: Motion(now - max(wall - started, 0), speed_rate(looks[key].speed))
        for key, started in found.get("effect_started", {}).items()
        if key in looks
    }
    return Snapshot(
        looks,
        motions,
        **found.pick("playlists", "adjustments", "apart", "durations", "lit_plainly"),
    )


def encode_look(look: SavedLook) -> Json:
    encoded = {"id": look.id, "name": look.name, "parts": _encode_parts(look.parts)}
    return encoded | ({"apart": look.apart} if look.apart else {}) | chosen_transition(look)


def chosen_transition(look: SavedLook) -> Json:
    return {key: value for key in TRANSITION_KEYS if (value := getattr(look, key)) is not None}


def encode_playlist(playlist: Playlist) -> Json:
    encoded = asdict(playlist)
    for step in encoded["steps"]:
        if step["transition_style"] is None:
            del step["transition_style"]
    return encoded


decode_look = values.converted(
    fields(
        {
            "id": identifier,
            "name": values.name,
            "parts": _parts,
            "apart": list_of(identifier, limits.MAX_STRIPS),
            **TRANSITION_KEYS,
        },
        ("id", "name", "parts"),
    ),
    lambda keys: SavedLook(**keys),
)


def _playlist(value: object) -> Playlist:
    found = fields({"id": identifier, **PLAYLIST}, required=("id", "name", "steps"))(value)
    found["steps"] = tuple(Step(**step) for step in found["steps"])
    return Playlist(**found)


def encode_library(library: Library, look_as: Callable[[SavedLook], object] = encode_look) -> Json:
    return {
        "segments": [segment_to_dict(segment) for segment in library.segments.values()],
        "looks": [look_as(look) for look in library.looks.values()],
        "playlists": [encode_playlist(playlist) for playlist in library.playlists.values()],
        "settings": {
            light_id: {key: "" if value is None else value for key, value in chosen.items()}
            for light_id, chosen in library.settings.items()
        },
        "audio": dict(library.audio),
        "palettes": {name: written_stops(each) for name, each in library.palettes.items()},
        "maps": {light_id: each.keys for light_id, each in library.maps.items()},
    }


def decode_library(data: Json) -> Library:
    segment: Callable[[Any], Any] = parse_segment
    keys: dict[str, Callable[[Any], Any]] = {
        "segments": list_of(segment, limits.MAX_SEGMENTS),
        "looks": list_of(decode_look, limits.MAX_LOOKS),
        "playlists": list_of(_playlist, limits.MAX_PLAYLISTS),
        "settings": mapping_of(identifier, fields(SETTINGS), _MANY),
    }
    audio = fields(AUDIO_SETTINGS | {MICROPHONE_DETECT: values.boolean})
    stops = mapping_of(values.name, STOPS, limits.MAX_PALETTES)
    maps = mapping_of(identifier, MAP, _MANY)
    found = fields(keys | {"audio": audio, "palettes": stops, "maps": maps}, required=keys)(data)
    segments, looks, playlists = (
        {item.id: item for item in found[kind]} for kind in ("segments", "looks", "playlists")
    )
    for playlist in playlists.values():
        if not playlist.steps or any(step.look not in looks for step in playlist.steps):
            raise vol.Invalid(tr("must have steps of saved looks"), ["playlists", playlist.id])
    palettes = {name: palette_from(name, each) for name, each in found.get("palettes", {}).items()}
    chosen = found["settings"], dict(found.get("audio", {}))
    return Library(segments, looks, playlists, *chosen, palettes, maps=found.get("maps", {}))


def encode_energy(energy_kwh: Mapping[str, float]) -> Json:
    return {"energy_kwh": {strip_id: round(kwh, 9) for strip_id, kwh in energy_kwh.items()}}


def decode_energy(data: Json) -> dict[str, float]:
    keys = {"energy_kwh": mapping_of(identifier, values.number(0, 1e12), _MANY)}
    return dict(fields(keys, required=keys)(data)["energy_kwh"])


def decode_held(data: Json) -> dict[str, float]:
    keys = {"held_ma": mapping_of(identifier, values.number(0, 1e12), _MANY)}
    return dict(fields(keys, required=keys)(data)["held_ma"])


def decode_hung(data: Json) -> dict[str, str]:
    keys = {"files": mapping_of(str, values.text(64), _MANY)}
    return dict(fields(keys, required=keys)(data)["files"])
