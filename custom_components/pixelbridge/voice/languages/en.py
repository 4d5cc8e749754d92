"""English."""

from .language import Language

LANGUAGE = Language(
    code="en",
    sentences={
        "effect": [
            "(set|change) <where> effect to {effect}",
            "(set|change) [the] effect (on|of|in) <where> to {effect}",
            "(start|run|play|show|put|turn on|switch on) [the] {effect} effect (on|in) <where>",
            "(set|change|switch|turn) <where> to [the] {effect} effect",
        ],
        "palette": [
            "(set|change) <where> palette to {palette}",
            "(set|change) [the] palette (on|of|in) <where> to {palette}",
        ],
        "stop_effect": [
            "<stop> [the] (effect|effects) (on|of|in) <where>",
            "<stop> <where> effect",
        ],
        "speed": [
            "make <where> [effect] {direction}",
            "make [the] effect (on|of|in) <where> {direction}",
        ],
        # Assist's own sentence insists on the words "color temperature".
        "white": ["(set|change|turn|make) <where> [to] {temperature}"],
        "look": [
            "start [the] {free_look}",
            "(start|show|play|recall) [the] ({look} look|look {look})",
        ],
        "playlist": [
            "start [the] {free_playlist}",
            "(start|run) [the] ({playlist} playlist|playlist {playlist})",
            "(start|run|play) [the] ({playlist} <light_playlist>|<light_playlist> {playlist})",
        ],
        "stop_playlist": [
            "<stop> [the] ({playlist} [light] playlist|[light] playlist {playlist})",
            "<stop> [the|all [the]] <light_playlist>[s]",
        ],
    },
    unless_music={
        "playlist": ["play [the] ({playlist} playlist|playlist {playlist})"],
        "stop_playlist": ["<stop> [the|all [the]] playlist[s]"],
    },
    rules={
        "where": "[the] {place} [light|lights|strip]",
        "stop": "(stop|end|turn off)",
        "light_playlist": "light playlist",
    },
    politely="[please] [(can|could|would|will) you] [please] {} [for me] [please]",
    directions={"faster": "faster", "slower": "slower"},
    kelvin={
        "candle light": 2000,
        "candlelight": 2000,
        "warm white": 2700,
        "cool white": 4000,
        "cold white": 4000,
        "daylight": 6500,
    },
    answers={
        "effect_set": "Effect set to {name}",
        "palette_set": "Palette set to {name}",
        "palette_unseen": "Palette set to {name}. It will show once an effect with a palette runs",
        "effect_stopped": "Effect stopped",
        "faster": "Effect is faster",
        "slower": "Effect is slower",
        "no_faster": "The effect cannot go any faster",
        "no_slower": "The effect cannot go any slower",
        "look_started": "Started {name}",
        "playlist_started": "Started the playlist {name}",
        "playlist_stopped": "Playlist stopped",
        "no_playlist": "No playlist is running",
        "playlist_idle": "The playlist {name} is not running",
        "unknown_playlist": "There is no playlist called {name}",
        "unknown_effect": "There is no effect called {name}",
        "no_effect": "No effect is running there",
        "no_speed": "That effect has no speed",
        "no_target": "Name a light or an area",
        "not_ours": "That is not one of Pixelbridge's",
        "not_allowed": "Unauthorized",
        "offline": "Its bridge is offline",
        "not_understood": "Sorry, I couldn't understand that",
        "not_found": "Sorry, I couldn't find that",
        "several": "Sorry, there are several lights called {name}",
        "sorry": "Sorry. {reason}",
    },
    stand_ins={"light": "{name} strip", "scene": "{name} look"},
    kinds={
        "light": "light lighting lamp",
        "timer": "timer",
        "fan": "fan",
        "cover": "cover blind curtain shade shutter awning window door gate garage",
        "lock": "lock door",
        "valve": "valve",
        "climate": "temperature thermostat",
        "media_player": "music volume",
        "vacuum": "vacuum vacuuming cleaning",
        "lawn_mower": "mower mowing",
    },
    fillers="a an the my our all every in on at here this everywhere everything",
)
