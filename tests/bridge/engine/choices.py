"""The bridges, commands and requests that the state machine chooses among."""

import base64
import io

from hypothesis import strategies as st
from PIL import Image

from pixelbridge.lights.look import BLENDS
from tests.bridge.rig import strip

GROUP = {"sync_group": "porch"}
RGBW = {"chip": "sk6812-rgbw"}
MATRIX = {"width": 4, "height": 3}
SPACED = {"id": "hob", "start": 8, "length": 8, "spacing": 1}
ACROSS = {
    "id": "hob",
    "ranges": [{"start": 20, "length": 4}, {"strip": "other", "start": 0, "length": 4}],
}
SUPPLY = {"supplies": [{"id": "psu", "max_current_ma": 700, "relay": 17}]}
SOUND = {"audio": "alsa"}
WIPES = {"transition_style": "wipe", "transition_on": 3, "transition_style_off": "middle"}
FEEDS = [{"pixel": 0, "max_current_ma": 250}, {"pixel": 23, "max_current_ma": 300}]

# Each is the strips, and the config's other keys.
_CONFIGS = (
    ((strip(24, [("sink", 0, 4), SPACED]), strip(12, id="other", **RGBW, **GROUP)), {}),
    ((strip(24, [("hob", 2, 9)], max_current_ma=300), strip(12, id="other", matrix=MATRIX)), {}),
    ((strip(16, [("sink", 0, 8), SPACED], reverse=True, **RGBW, **GROUP),), {"transition": 0.5}),
    ((strip(24, [ACROSS], skip=[3]), strip(12, id="other", **RGBW)), {"hide_strobes": True}),
    ((strip(24, supply="psu", injection=FEEDS), strip(12, id="other", supply="psu")), SUPPLY),
    ((strip(12, [("sink", 0, 6), ("hob", 6, 6)], adjusts="lit"),), {}),
    ((strip(24, [SPACED], max_current_ma=300), strip(12, id="other", **RGBW, **GROUP)), SOUND),
    ((strip(12, [("sink", 0, 6)]), strip(12, id="other", matrix=MATRIX)), SOUND),
    ((strip(24, [("sink", 0, 8)], **WIPES), strip(12, id="other", map={"rings": [8, 4]})), {}),
    ((strip(24, [ACROSS], map={"cone": 3}, max_current_ma=300), strip(12, id="other")), WIPES),
    (
        (
            strip(24, [ACROSS], chip="ws2805", max_current_ma=400),
            strip(12, id="other", chip="ws2805", **GROUP),
        ),
        {},
    ),
)
CONFIGS = tuple((strips, top | {"allow_setup": True}) for strips, top in _CONFIGS)
NEIGHBOUR = strip(12, matrix=MATRIX, **GROUP)

LOOKS = ("Dusk", "dawn")
TIMED = ("Sunrise", "Sunset", "Countdown")
ENDLESS = (
    *("Rainbow", "Comet", "Breathe", "Fire", "Strobe", "Curtain", "Beat Pulse"),
    *("Spots", "Sand", "Text", "Picture", "Shells"),
)
EFFECTS = (*ENDLESS, *TIMED)
LONGEST_FADE_S = 20
LONGEST_EVENT_S = 1800

number = st.integers(0, 11)  # picks among the lights that there are
config = st.sampled_from(CONFIGS)
transition = st.sampled_from([0, 0.5, 3, LONGEST_FADE_S])
style = st.sampled_from(["fade", "wipe", "wipe_back", "middle", "dissolve", "steps", "clock"])
_PLAIN = {
    "state": st.sampled_from(["ON", "ON", "ON", "OFF", "TOGGLE"]),
    "transition": transition,
    "transition_style": style,
}
_COLOURS = [
    "red",
    "orange",
    "white",
    "navy",
    "black",
    [0, 0, 9, 200],
    [0, 0, 0, 255],
    [0, 0, 0, 40, 255],
]
_colour = st.one_of(
    st.just({}),
    st.builds(dict, color=st.sampled_from(_COLOURS)),
    st.builds(dict, color_temp=st.sampled_from([2000, 2700, 6500])),
)
_level = st.one_of(
    st.just({}),
    st.builds(dict, brightness=st.sampled_from([1, 3, 100, 255])),
    st.builds(dict, brightness_step=st.sampled_from([-255, -40, 40])),
)
_effect = st.fixed_dictionaries(
    {"effect": st.sampled_from(["off", "off", *EFFECTS, "Mixed", *LOOKS])},
    optional={"duration": st.sampled_from([2, 10])},
)
_controls = st.fixed_dictionaries(
    {},
    optional={
        "speed": st.sampled_from([0, 200]),
        "palette": st.sampled_from(["Default", "Ocean", "My Colors", "Album", "Drift", "Mine"]),
        "text": st.just("{value:heat}"),
        "picture": st.sampled_from(["", "Dot"]),
        "music": st.sampled_from(["off", "pace", "both"]),
        "reverse": st.booleans(),
    },
)
_layer = st.fixed_dictionaries(
    {},
    optional={
        "effect": st.sampled_from(ENDLESS),
        "color": st.sampled_from(_COLOURS),
        "palette": st.sampled_from(["Ocean", "Mine"]),
        "blend": st.sampled_from(BLENDS),
        "opacity": st.sampled_from([0, 100]),
        "start": st.sampled_from([2, "50%"]),
        "length": st.sampled_from([1, "30%"]),
        "mirror": st.just(True),
        "spacing": st.just(1),
        "base": st.just(True),
    },
)
_layers = st.builds(dict, layers=st.lists(_layer, max_size=3))


def _joined(*parts):
    return st.tuples(*parts).map(lambda each: {k: v for part in each for k, v in part.items()})


plain_command = _joined(st.fixed_dictionaries({}, optional=_PLAIN), _colour, _level)
command = st.one_of(
    plain_command, *(_joined(plain_command, more) for more in (_effect, _controls, _layers))
)

_look = st.sampled_from(LOOKS)
_segment_id = st.sampled_from(["x", "y", "sink"])
_range = st.builds(
    dict,
    strip=st.sampled_from(["strip", "strip", "other"]),
    start=st.integers(0, 20),
    length=st.sampled_from([1, 2, 4]),
)
_shape = st.fixed_dictionaries(
    {"id": _segment_id, "ranges": st.lists(_range, min_size=1, max_size=2)},
    optional={"mirror": st.just(True), "spacing": st.just(1), "grouping": st.just(2)},
)
_overlay = {"light": number, "duration": st.sampled_from([1, 4])}
_step = st.fixed_dictionaries(
    {"look": _look, "duration": st.just(2)},
    optional={"transition": transition, "transition_style": style},
)
_steps = st.lists(_step, min_size=1, max_size=2)
_PLAYLIST = {"playlist": st.just("Day")}
_STOPS = [["red"], ["navy", {"color": "white", "position": 0.2}, "lime"]]
_MAPS = [None, {"cone": 2}, {"rings": 12}, {"ledmap": [3, -1, 1, 0], "width": 2}, "0,0\n1,1"]
_MADE = {
    "id": st.just("made"),
    "chip": st.sampled_from(["ws2812e", "sk6812-rgbw"]),
    "pixels": st.sampled_from([6, 12]),
}
_HALVES = [{"stop": 4, "col": [[255, 0, 0]]}, {"start": 4, "stop": 9, "fx": 9, "mi": True}]
_PRESETS = {"1": {"n": "Dusk", "bri": 128, "seg": _HALVES}}


def _picture(red):
    file = io.BytesIO()
    Image.new("RGB", (2, 2), (red * 120, 200, 0)).save(file, "PNG")
    return base64.b64encode(file.getvalue()).decode()


def _keys(required=(), **optional):
    return st.fixed_dictionaries(dict(required), optional=optional)


# A `light` is a number here.
REQUESTS = {
    "lights/set": None,  # those with None have rules of their own
    "look/import": None,
    "light/configure": _keys(
        {"light": number},
        effects=st.just(["Comet", *LOOKS]),
        sync_group=st.sampled_from(["porch", ""]),
        adjusts=st.sampled_from(["all", "lit"]),
        accept_streams=st.booleans(),
        transition_style=style,
        transition_off=transition,
    ),
    "light/identify": _keys({"light": number}),
    "effect/picture": _keys({"effect": st.just("Blink")}),
    "segment/create": _shape,
    "segment/update": _shape,
    "segment/delete": _keys({"id": _segment_id}),
    "look/save": _keys({"name": _look}, transition_style=style),
    "look/recall": _keys({"look": _look}, transition=transition, transition_style=style),
    "look/rename": _keys({"look": _look, "name": _look}),
    "look/delete": _keys({"look": _look}),
    "look/export": _keys(),
    "playlist/save": _keys(
        {"name": st.just("Day"), "steps": _steps}, resume=st.booleans(), times=st.just(2)
    ),
    "playlist/start": _keys(_PLAYLIST),
    "playlist/stop": _keys(),
    "playlist/delete": _keys(_PLAYLIST),
    "alert/show": _keys(_overlay, effect=st.sampled_from(["Comet", "Strobe"])),
    "alert/clear": _keys(),
    "progress/show": _keys(_overlay | {"value": st.just(40)}),
    "progress/clear": _keys(),
    "pixels/show": _keys(_overlay | {"pixels": st.just({"0": "lime"})}),
    "pixels/clear": _keys(),
    "preview/start": _keys(),
    "telemetry/get": _keys(),
    "announce": _keys(),
    "audio/configure": _keys(listening=st.booleans(), delay_ms=st.sampled_from([None, 200])),
    "palette/save": _keys({"name": st.just("Mine"), "colors": st.sampled_from(_STOPS)}),
    "palette/delete": _keys({"palette": st.just("Mine")}),
    "picture/save": _keys({"name": st.just("Dot"), "data": st.builds(_picture, st.integers(0, 2))}),
    "picture/delete": _keys({"picture": st.just("Dot")}),
    "value/set": _keys({"name": st.just("heat"), "text": st.sampled_from(["21 °C", None])}),
    "map/set": _keys({"light": number, "map": st.sampled_from(_MAPS)}),
    "palette/get": _keys({"palette": st.just("Mine")}),
    "look/picture": _keys({"look": _look}),
    "playlist/rename": _keys(_PLAYLIST | {"name": st.just("day")}),
    "overlay/list": _keys(),
    "audio/meters": _keys(),
    "findings/get": _keys(),
    "map/get": _keys({"light": number}),
    "map/film": _keys(_overlay),
    "map/code": _keys({"light": number}),
    "wled/import": _keys({"light": number, "presets": st.just(_PRESETS)}, replace=st.booleans()),
    "setup/options": _keys(),
    "strip/check": _keys({"id": st.just("strip")}),
    "strip/probe": _keys({"stop": st.just(True)}),
    "strip/create": _keys(_MADE | {"driver": st.just("virtual")}, supply=st.just("psu")),
    "strip/update": _keys(_MADE, max_current_ma=st.sampled_from([None, 100])),
    "strip/delete": _keys({"id": _MADE["id"]}),
    "backup/export": _keys(),
    "backup/restore": None,
    "album/set": _keys({"colors": st.sampled_from([[], ["red"], ["navy", "white"]])}),
}
request = st.one_of(
    [st.tuples(st.just(name), keys) for name, keys in REQUESTS.items() if keys is not None]
)
