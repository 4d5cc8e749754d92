"""Random histories of commands, requests and reloads, which no single example would think of."""

import json
import random

import pytest

from pixelbridge.api.describe import light_states
from pixelbridge.api.payloads import encode
from pixelbridge.control.changes import Changes
from tests.bridge.rig import Rig, strip

SEEDS, STEPS = 12, 150
LIGHTS = ("strip", "other", "sink", "hob", "x", "y", "z")
LOOKS = ("Dusk", "Dawn")
MATRIX = {"width": 4, "height": 3}
CONFIGS = (
    (strip(24, [("sink", 0, 4), ("hob", 4, 4)]), strip(12, id="other", chip="sk6812-rgbw")),
    (strip(24, [("hob", 2, 9)], max_current_ma=300), strip(12, id="other", matrix=MATRIX)),
    (strip(12, [("sink", 0, 6), ("hob", 6, 6)], reverse=True),),
    (strip(30, skip=[3, 20]), strip(8, [("sink", 0, 8)], id="other")),
)


def some(chance, **choices):
    return {key: chance.choice(values) for key, values in choices.items() if chance.random() < 0.4}


def command(chance):
    return some(
        chance,
        state=["ON", "ON", "OFF", "TOGGLE"],
        brightness=[1, 100, 255],
        color=["red", "orange", [0, 0, 9, 200]],
        effect=["off", "off", "Rainbow", "Comet", "Sunset", "Mixed", *LOOKS],
        speed=[0, 200],
        transition=[0, 0.5, 3],
    )


def shape(chance):
    ranges = [
        {"strip": chance.choice(LIGHTS[:2]), "start": chance.randrange(20)}
        | {"length": chance.choice([1, 2, 4])}
        for _ in range(chance.choice([1, 1, 2]))
    ]
    more = some(chance, reverse=[True], mirror=[True], grouping=[2], spacing=[0, 1], offset=[1])
    return {"id": chance.choice("xyz"), "ranges": ranges, **more}


def request(chance):
    light, look = chance.choice(LIGHTS), chance.choice(LOOKS)
    overlay = {"light": light, "duration": chance.choice([1, 4])}
    steps = [{"look": name, "duration": 2} for name in LOOKS]
    made = shape(chance)
    return chance.choice(
        [
            *[("lights/set", {"lights": {light: command(chance)}})] * 8,
            *[("segment/create", made | {"name": made["id"]})] * 3,
            ("lights/set", {"lights": {it: command(chance) for it in chance.sample(LIGHTS, 2)}}),
            ("lights/set", {"lights": {light: {"flash": 1}}}),
            ("segment/update", made),
            ("segment/delete", {"id": made["id"]}),
            ("look/save", {"name": look} | some(chance, lights=[[light]])),
            ("look/recall", {"look": look, "transition": 1}),
            ("look/delete", {"look": look}),
            ("playlist/save", {"name": "Day", "steps": steps, "repeat": chance.random() < 0.5}),
            ("playlist/start", {"playlist": "Day"}),
            ("light/configure", {"light": light, "effects": ["Comet", look]}),
            ("alert/show", overlay | {"effect": "Comet"}),
            ("progress/show", overlay | {"value": 40}),
            ("pixels/show", overlay | {"pixels": {chance.randrange(4): "lime"}}),
        ]
    )


def live(rig, chance):
    """Plays a history, and returns the config that it ends on."""
    config, told = CONFIGS[0], rig.states()
    for _ in range(STEPS):
        if chance.random() < 0.04:
            config = chance.choice(CONFIGS)
            rig.reload(*config)
        else:
            name, payload = request(chance)
            assert rig.ask(name, **payload).get("code") != "internal_error", (name, payload)
        rig.wait(chance.choice([0, 0.1, 0.1, 2]))
        changes, rig.engine.changes = rig.engine.changes, Changes()
        told |= json.loads(encode(dict(light_states(rig.engine, changes.lights))))
        assert rig.states().items() <= told.items(), "a state changed and would not be published"
        assert rig.engine.effect_failures == {}
    return config


@pytest.mark.parametrize("seed", range(SEEDS))
def test_after_any_history_states_are_published_saved_and_true_of_the_pixels(tmp_path, seed):
    rig = Rig(tmp_path, *CONFIGS[0])
    config = live(rig, random.Random(seed))
    rig.do("playlist/stop")
    rig.wait(20, frames=4)
    again = rig.restarted(*config)
    assert again.states() == rig.states()

    for each in (rig, again):
        each.do("lights/set", lights={it["id"]: {"effect": "off"} for it in config}, transition=0)
    for it in config:
        assert again.pixels(it["id"]) == rig.pixels(it["id"])
        assert rig.levels(it["id"]).any() == (rig.state(it["id"])["state"] == "ON")
