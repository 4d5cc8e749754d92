"""Scenes as Home Assistant makes them: reported states, sent back in any order."""

import random

import pytest

from tests.bridge.rig import BLUE, RED, strip

LAYOUTS = {
    "covered": [("a", 0, 8), {"id": "b", "start": 8, "length": 8, "reverse": True}, ("c", 16, 8)],
    "with a rest": [("a", 2, 6), ("b", 8, 6)],
    "one segment": [{"id": "a", "start": 0, "length": 24, "reverse": True}],
}
RESTORED = ("state", "brightness", "color", "color_temp", "effect")


def as_call(state):
    if state["state"] == "OFF":
        return {"state": "OFF"}
    return {key: state[key] for key in RESTORED if key in state}


def shuffle_lights(lights, chance):
    for _ in range(chance.randrange(7)):
        options = [
            {"state": "OFF"},
            {"state": "ON"},
            {"state": "ON", "color": chance.choice([RED, BLUE])},
            {"state": "ON", "color_temp": 2700},
            {"state": "ON", "brightness": chance.choice([90, 255])},
            {"state": "ON", "effect": chance.choice(["Rainbow", "Rainbow", "Comet", "off"])},
        ]
        lights.set(chance.choice(list(lights.states())), **chance.choice(options))
        lights.wait(chance.choice([0, 0, 10]))


def picture(lights):
    """The pixels with every effect wound back to one moment, which a scene does not hold."""
    engine = lights.engine
    looks = dict(engine.states.looks)
    engine.states.motions.clear()
    engine.states.lay_out(engine.layout, lights.now - 1.3)
    lights.wait(0)
    engine.renderer.configure(engine.config, engine.catalog, engine.states, lights.now)
    lights.wait(1)
    assert all(looks[key] == engine.states.looks[key] for key in engine.layout.parts)
    return lights.pixels()


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("skips", ["decided first", "decided in turn", "none"])
def test_a_scene_restores_the_picture_in_any_order(rig, layout, skips):
    lights = rig(strip(24, LAYOUTS[layout]))
    for seed in range(120):
        chance = random.Random(seed)
        shuffle_lights(lights, chance)
        saved = picture(lights)
        scene = [(light, as_call(state)) for light, state in lights.states().items()]
        shuffle_lights(lights, chance)

        chance.shuffle(scene)
        before = lights.states()
        for light, call in scene:
            seen = before if skips == "decided first" else lights.states()
            if skips == "none" or as_call(seen[light]) != call:
                lights.set(light, **call)
        assert picture(lights) == saved, f"seed {seed}"


def test_a_scene_of_some_segments_restores_those_and_leaves_the_others(rig):
    lights = rig(strip(24, LAYOUTS["covered"]))
    lights.on("a", RED)
    call = as_call(lights.state("a"))
    lights.on("strip", BLUE)
    lights.set("a", **call)
    assert lights.pixels() == [RED] * 8 + [BLUE] * 16


@pytest.mark.parametrize("layout", LAYOUTS)
def test_picking_mixed_or_sending_a_state_back_changes_nothing(rig, layout):
    lights = rig(strip(24, LAYOUTS[layout]))
    lights.on("strip", BLUE)
    lights.on("a", RED, brightness=200)
    shown = lights.pixels()
    lights.on("strip", effect="mixed")
    for light, state in lights.states().items():
        lights.send(light, state)
    assert lights.pixels() == shown
