import json
import sys
from dataclasses import replace
from unittest.mock import patch

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from pixelbridge.api.payloads import encode
from pixelbridge.api.requests import REQUESTS as DECLARED
from pixelbridge.api.requests import answer
from pixelbridge.common.errors import RefusedError
from pixelbridge.control.changes import Changes
from pixelbridge.mqtt.presence import own_presence, read_presence
from pixelbridge.mqtt.sync import SyncGroups
from pixelbridge.mqtt.topics import sync_topic
from pixelbridge.storage import formats
from tests.bridge.rig import HEART, Rig, strip
from tests.bridge.security.strategies import JSON, mutated
from tests.bridge.setup.kit import EMPTY_BACKUP

CONTROLS = {"speed": 9, "intensity": 9, "palette": "Ice", "colors": ["red"], "reverse": True}
LOOK = {"brightness": 9, "color": {"r": 1}, "effect": "Comet", "text": "Hi", "duration": 1}
LOOK["music"] = "both"
LAYER = {"effect": "Spots", "blend": "add", "opacity": 9, "start": "5%", "length": 3, "top": 0}
COMMAND = {"state": "ON", "transition": 1, "transition_style": "wipe", "layers": [LAYER]}
COMMAND |= LOOK | CONTROLS
MAPS = [
    {"points": [[0, 0, 0], [1, 0, 2], [0, 1, 1], [2, 2, 2]], "up": "y", "view": "around"},
    {"text": "led;x;y\n0;0;0\n1;1,5;0\n2;0;1\n3;2;2"},
    {"ledmap": [3, -1, 0], "width": 2, "height": 2},
    {"rings": [3, 1], "clockwise": False, "rotation": 90},
    {"cone": {"strings": 2, "height": 1, "start": "top"}},
    {"panels": {"across": 2, "down": 1, "width": 1, "height": 2, "rotation": 90}},
]
OVERLAY = {"light": "sink", "id": "door", "duration": 5, "priority": 9, "brightness": 9}
SHAPE = {"reverse": True, "mirror": True, "grouping": 1, "spacing": 0, "offset": 1}
EXPORTED = {"id": "x", "name": "X", "parts": {"strip/sink": {"on": True, **LOOK, **CONTROLS}}}
RANGE = {"strip": "strip", "start": 8, "length": 3, "skip": [9]}
PRESET = {"n": "Red", "bri": 9, "seg": [{"start": 0, "stop": 30, "fx": 9, "col": [[255, 0, 0]]}]}
NEW_STRIP = {"driver": "virtual", "chip": "ws2812e", "pixels": 4, "max_current_ma": 500}
REQUESTS = {
    "lights/set": {"lights": {"strip": COMMAND, "sink": {"flash": 1}, "made": {"effect": "Dusk"}}},
    "light/configure": {"light": "sink", "effects": ["Comet", "Dusk"], "power_on": "look"}
    | {"power_on_look": "Dusk", "on_exit": "hold", "sync_group": "a", "accept_streams": False},
    "light/identify": {"light": "sink"},
    "segment/create": {"name": "N", "ranges": [RANGE], **SHAPE},
    "segment/update": {"id": "made", "start": 4, "length": 4, "matrix": {"width": 2, "height": 2}},
    "segment/delete": {"id": "made"},
    "look/save": {"name": "Dawn", "lights": ["sink"]},
    "look/recall": {"look": "Dusk", "transition": 1},
    "look/rename": {"look": "Dusk", "name": "Dawn"},
    "look/delete": {"look": "Spare"},
    "look/export": {"looks": ["Dusk"]},
    "look/import": {"data": {"version": 1, "looks": [EXPORTED]}},
    "playlist/save": {"name": "Evening", "steps": [{"look": "Dusk", "duration": 1}], "repeat": 0},
    "playlist/start": {"playlist": "Evening"},
    "playlist/stop": {"playlist": "Evening"},
    "playlist/delete": {"playlist": "Evening"},
    "alert/show": LOOK | CONTROLS | OVERLAY,
    "alert/clear": {"light": "sink", "id": "door"},
    "progress/show": OVERLAY | {"value": 50, "palette": "Ice", "background": "blue"},
    "progress/clear": {"light": "sink"},
    "pixels/show": OVERLAY | {"pixels": {"0": "red", "1": None}},
    "pixels/clear": {"id": "door"},
    "effect/picture": {"effect": "Blink", "palette": "Ice", "transaction": "t"},
    "audio/configure": {"listening": True, "detect": False, "sensitivity": 9, "delay_ms": -9},
    "album/set": {"colors": ["red", [0, 0, 255]]},
    "map/set": {"light": "sink", "map": MAPS[0]},
    "palette/save": {
        "name": "Mine",
        "colors": ["red", {"color": "lime", "position": 0.5}, [1, "tan"]],
    },
    "palette/delete": {"palette": "Mine"},
    "picture/save": {"name": "Heart", "data": HEART},
    "picture/delete": {"picture": "Heart"},
    "value/set": {"name": "heat", "text": "21"},
    "palette/get": {"palette": "Mine"},
    "look/picture": {"look": "Dusk"},
    "playlist/rename": {"playlist": "Evening", "name": "Night"},
    "overlay/list": {"light": "sink"},
    "map/get": {"light": "sink"},
    "map/film": {"light": "sink", "brightness": 40, "duration": 60},
    "map/code": {"light": "sink"},
    "wled/import": {"light": "strip", "scale": True, "prefix": "Old", "presets": {"1": PRESET}},
    "strip/check": NEW_STRIP,
    "strip/probe": {"stop": True},
    "strip/create": NEW_STRIP | {"name": "Shelf"},
    "strip/update": {"id": "extra", "pixels": 6, "order": "RGB", "max_current_ma": None},
    "strip/delete": {"id": "extra"},
    "backup/restore": {"data": EMPTY_BACKUP, "dry_run": True},
}
BEAT = {"from": "x", "look": LOOK | CONTROLS, "started": 1e9, "phase_at_start": 0}


def examples(count):
    return settings(
        max_examples=count,
        derandomize=True,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )


def payloads(good):
    near, far = mutated(good).map(encode), JSON.map(encode) | st.binary()
    return st.sampled_from([near] * 5 + [far]).flatmap(lambda chosen: chosen)


@pytest.fixture(scope="module")
def furnished(tmp_path_factory):
    """Makes a new bridge that has one of everything. Its config is read only once."""
    folder = tmp_path_factory.mktemp("rig")
    first = Rig(folder, strip(12, [("sink", 0, 4)]), audio="alsa", allow_setup=True)
    first.do("segment/create", id="made", name="Made", start=4, length=4)
    first.on("strip", "red")
    first.do("look/save", name="Dusk")
    first.do("look/save", name="Spare")
    for name in "playlist/save", "palette/save", "picture/save":
        first.do(name, **REQUESTS[name])
    first.do("light/configure", light="made", sync_group="all")
    first.do("strip/create", id="extra", **NEW_STRIP)
    made = first.engine

    def make():
        with patch.object(Rig, "_load", return_value=(made.config, made.catalog)):
            rig = Rig(folder, library=made.library, saved=made.snapshot())
        rig.do("alert/show", light="sink", id="door")
        rig.engine.changes = Changes()
        return rig

    return make


def everything(rig):
    engine = rig.engine
    return engine.snapshot(), engine.library, list(engine.overlays), rig.pixels()


def assert_it_runs_on_and_would_restart(rig):
    rig.wait(2, frames=2)
    assert rig.engine.effect_failures == {}
    json.dumps([rig.states(), rig.info()], allow_nan=False)
    library, snapshot = rig.engine.library, rig.engine.snapshot()
    stored = encode(formats.encode_library(library))
    again = formats.decode_library(json.loads(stored))
    assert encode(formats.encode_library(again)) == stored
    unequal = {"palettes": {}, "pictures": {}, "maps": {}, "strips": {}}  # stored or compared apart
    assert replace(again, **unequal) == replace(library, **unequal)
    state = formats.decode_state(json.loads(encode(formats.encode_state(snapshot))))
    assert state.looks == snapshot.looks


def test_every_request_has_an_example_that_is_obeyed(furnished):
    assert REQUESTS.keys() == DECLARED.keys() - {
        "preview/start",
        "telemetry/get",
        "announce",
        "audio/meters",
        "setup/options",
        "backup/export",
        "findings/get",
    }  # which take no keys
    for name, payload in REQUESTS.items():
        furnished().do(name, **payload)


@examples(150)
@given(payload=payloads(COMMAND) | payloads({"color_temp": 300, "flash": 1}))
def test_a_command_is_obeyed_or_refused_with_nothing_changed(furnished, payload):
    rig = furnished()
    before = everything(rig)
    try:
        rig.send("strip", payload)
    except RefusedError:
        assert everything(rig) == before
    else:
        assert_it_runs_on_and_would_restart(rig)


@pytest.mark.parametrize("name", REQUESTS)
@examples(25)
@given(data=st.data())
def test_a_request_is_obeyed_or_refused_with_nothing_changed(furnished, name, data):
    rig = furnished()
    before = everything(rig)
    response = answer(name, data.draw(payloads(REQUESTS[name])), rig.engine, rig.now)
    json.dumps(response, allow_nan=False)
    if response["status"] == "ok":
        assert_it_runs_on_and_would_restart(rig)
    else:
        assert response["code"] != "internal_error"
        assert response["message"].isprintable()
        rig.wait(0)
        assert everything(rig) == before


@pytest.mark.parametrize("good", MAPS, ids=lambda good: next(iter(good)))
@examples(15)
@given(data=st.data())
def test_any_map_is_refused_or_can_be_drawn_on(furnished, good, data):
    rig = furnished()
    rig.do("map/set", light="sink", map=good)
    response = rig.ask("map/set", light="sink", map=data.draw(mutated(good)))
    assert response.get("code") != "internal_error"
    rig.send("sink", COMMAND)
    assert_it_runs_on_and_would_restart(rig)


@examples(150)
@given(payload=payloads(BEAT))
def test_no_sync_message_does_harm_or_reaches_beyond_its_group(furnished, payload):
    rig = furnished()
    sync = SyncGroups(rig.engine, lambda *_: None)
    sync.regroup(rig.now)
    outsider = rig.state("sink")
    sync.receive(sync_topic("all"), payload, rig.now)
    sync.update(rig.now)
    assert_it_runs_on_and_would_restart(rig)
    assert rig.state("sink") == outsider
    assert (rig.state("made")["state"], rig.state("made")["brightness"]) == ("ON", 255)


@examples(150)
@given(payload=payloads(vars(own_presence("x")) | {"token": "t", "pid": 1, "uptime_s": 1}))
def test_a_presence_is_ignored_or_safe_to_log(payload):
    presence = read_presence(payload)
    assert presence is None or str(presence).isprintable()


def with_text_replaced(value, word):
    """Each way of putting the word in place of one piece of text or one key."""
    if isinstance(value, str):
        yield word
    elif isinstance(value, list):
        yield from ([changed] for each in value for changed in with_text_replaced(each, word))
    elif isinstance(value, dict):
        for key, each in value.items():
            yield {word if other == key else other: kept for other, kept in value.items()}
            yield from (value | {key: changed} for changed in with_text_replaced(each, word))


def test_no_text_in_a_request_opens_a_file_or_runs_code(furnished):
    watched = ("open", "import", "exec", "compile", "os.", "subprocess.", "socket.", "shutil.")
    events, is_on = [], [True]

    def hook(event, arguments):
        if is_on and event.startswith(watched):
            events.append(repr(arguments))

    sys.addaudithook(hook)  # it cannot be removed again, only turned off
    try:
        for word in ("../../canary.py", "__import__('canary')"):
            for name, good in REQUESTS.items():
                for payload in with_text_replaced(good, word):
                    furnished().ask(name, **payload)
        assert not any("canary" in event for event in events)
        compile("canary", "", "eval")
        assert "canary" in events[-1]
    finally:
        is_on.clear()
