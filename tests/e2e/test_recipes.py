"""The examples of docs/recipes.md, read from the page. Only their waiting times are changed."""

import itertools
import json
import re
import shlex
import subprocess
import textwrap
from contextlib import ExitStack

import pytest
import yaml

from scripts.devkit.demo_music import write_loop
from scripts.devkit.paths import ROOT
from scripts.devkit.process import wait_for
from tests.e2e.support import BLACK, BLUE, RED

PAGE = (ROOT / "docs/recipes.md").read_text("utf-8")
AT_ONCE = {"seconds": 0}


def examples(recipe, fence):
    section = PAGE.split(f"\n## {recipe}\n")[1].split("\n## ")[0]
    blocks = re.findall(rf"^ *```{fence}\n(.*?)^ *```", section, re.M | re.S)
    return [yaml.safe_load(textwrap.dedent(block)) for block in blocks]


class Cook:
    """Does in Home Assistant what the page tells its reader to."""

    def __init__(self, hass, undo):
        self._hass, self._undo, self._added = hass, undo, set()

    def act(self, example):
        self._hass.call(example["action"], **example.get("target", {}), **example["data"])

    def automate(self, example, **inputs):
        """Save an automation as it is printed, and then with these inputs to its blueprint."""
        if blueprint := example.get("use_blueprint"):
            path = blueprint["path"]
            wait_for(lambda: path in self._hass.ws("blueprint/list", domain="automation"), path)
        name = re.sub(r"\W", "_", example["alias"].lower())
        self._post(f"/api/config/automation/config/{name}", example)
        if inputs:
            assert inputs.keys() <= blueprint["input"].keys()
            blueprint["input"] |= inputs
            self._post(f"/api/config/automation/config/{name}", example)
        self._hass.call("automation.reload")
        return self._hass.wait_for_state(f"automation.{name}", "on")["entity_id"]

    def sense(self, entity_id, state):
        self._post(f"/api/states/{entity_id}", {"state": state})

    def _post(self, address, body):
        self._hass.rest("POST", address, body)
        if address not in self._added:
            self._added.add(address)
            self._undo.callback(self._hass.rest, "DELETE", address)


@pytest.fixture
def cook(hass, start_bridge):  # The automations go before the bridge does.
    with ExitStack() as undo:
        yield Cook(hass, undo)


@pytest.fixture
def build(hass, start_bridge):
    """Run a recipe's config on a virtual strip."""

    def build(recipe, **stand_ins):
        [config] = examples(recipe, "yaml config")
        [strip] = config["strips"]
        strip.pop("host", None)
        bridge = start_bridge(config | stand_ins)
        for light in strip, *strip.get("segments", ()):
            hass.wait_for_state(f"light.{light['id']}", "off")
        return bridge

    return build


def is_dark(pixels):
    return not any(map(any, pixels))


def is_lit(pixels):
    return all(map(any, pixels))


def test_the_kitchen_has_a_scene_and_a_night_light_that_gives_way_to_it(hass, build, cook):
    recipe, motion = "Kitchen cabinets", "binary_sensor.kitchen_motion"
    bridge = build(recipe)
    for action in examples(recipe, "yaml action"):
        cook.act(action)
    cooking = bridge.wait_for_pixels(lambda it: 0 < sum(it[59]) < sum(it[60]) and is_lit(it))
    hass.call("light.turn_off", entity_id="light.counter")
    bridge.wait_for_pixels(is_dark)

    [automation] = examples(recipe, "yaml automation")
    cook.automate(automation)
    automation["triggers"][1]["for"] = AT_ONCE
    name = cook.automate(automation)

    def sense_motion(state):
        before = hass.state(name)["attributes"]["last_triggered"]
        cook.sense(motion, state)
        wait_for(lambda: hass.state(name)["attributes"]["last_triggered"] != before, "a run")
        hass.wait_for_state(name, "on", current=0)

    def is_night_light(pixels):
        return is_lit(pixels[:60]) and is_dark(pixels[60:]) and sum(pixels[0]) < sum(cooking[0]) / 4

    cook.sense("sun.sun", "above_horizon")
    sense_motion("on")
    assert hass.state("light.counter")["state"] == "off"
    sense_motion("off")

    cook.sense("sun.sun", "below_horizon")
    sense_motion("on")
    bridge.wait_for_pixels(is_night_light)
    sense_motion("off")
    bridge.wait_for_pixels(is_dark)
    hass.call("light.turn_on", entity_id="light.counter")
    bridge.wait_for_pixels(cooking)

    hass.call("light.turn_off", entity_id="light.counter")
    sense_motion("on")
    bridge.wait_for_pixels(is_night_light)
    hass.call("scene.turn_on", entity_id="scene.cooking")
    sense_motion("off")
    assert hass.state("light.sink")["state"] == "on"
    bridge.wait_for_pixels(cooking)


def test_the_stairs_light_in_whole_steps_from_the_end_that_saw_motion(build, cook):
    bridge = build("Stairs")
    cook.automate(*examples("Stairs", "yaml automation"), stay_on=AT_ONCE)
    for sensor, way in ("binary_sensor.stairs_bottom", 1), ("binary_sensor.stairs_top", -1):
        cook.sense(sensor, "on")
        pixels = bridge.wait_for_pixels(lambda it, way=way: is_lit(it[::way][:60]))[::way]
        assert pixels[-1] == BLACK
        steps = [[red for red, *_ in pixels[at : at + 30]] for at in range(0, 390, 30)]
        assert all(max(step) - min(step) <= 1 for step in steps)  # dither
        if way == 1:
            bridge.wait_for_pixels(is_lit)
            cook.sense(sensor, "off")
            bridge.wait_for_pixels(is_dark)


def test_the_wake_up_light_rises_through_red_to_daylight_and_stays_on(hass, build, cook):
    recipe = "A wake-up light"
    bridge = build(recipe)
    name = cook.automate(*examples(recipe, "yaml automation"), duration={"seconds": 2})
    hass.call("automation.trigger", entity_id=name)
    bridge.wait_for_pixels(lambda it: 3 * it[30][2] < it[30][0] < 150)
    hass.wait_for_state("light.headboard", "on", effect="off")
    bridge.wait_for_pixels(lambda it: all(red > 200 and blue > 80 for red, _, blue in it))


def test_the_shelf_pulses_while_music_plays_and_then_goes_back(hass, build, cook, tmp_path):
    player = "media_player.living_room"
    write_loop(tmp_path / "loop.wav")
    bridge = build("Music", audio={"source": "file", "path": str(tmp_path / "loop.wav")})
    hass.call("light.turn_on", entity_id="light.shelf", rgb_color=BLUE)
    bridge.wait_for_pixels([BLUE] * 120)
    cook.sense(player, "idle")
    cook.automate(*examples("Music", "yaml automation"), grace=AT_ONCE)
    cook.sense(player, "playing")
    for _beat in range(2):
        bridge.wait_for_pixels(lambda pixels: max(map(max, pixels)) < 90)
        bridge.wait_for_pixels(lambda pixels: max(map(max, pixels)) > 130)
    cook.sense(player, "paused")
    bridge.wait_for_pixels([BLUE] * 120)


def test_the_tree_shows_its_two_halves_and_then_a_garland_until_bedtime(hass, build, cook):
    def runs(values):
        return [value for value, _ in itertools.groupby(values)]

    def has_halves(pixels):
        # Wound clockwise from the front, each of the eight turns goes left first.
        return set(pixels) == {RED, BLUE} and runs(pixels[1:])[:16] == [RED, BLUE] * 8

    def has_garland(pixels):
        return BLUE not in pixels and runs(pixel == BLACK for pixel in pixels).count(True) > 2

    bridge = build("A tree")
    cook.act(*examples("A tree", "yaml action"))
    bridge.wait_for_pixels(has_halves)
    on, off = map(cook.automate, examples("A tree", "yaml automation"))
    hass.call("automation.trigger", entity_id=on)
    first = bridge.wait_for_pixels(has_garland)
    bridge.wait_for_pixels(lambda pixels: has_garland(pixels) and pixels != first)
    hass.call("automation.trigger", entity_id=off)
    bridge.wait_for_pixels(is_dark)


def test_a_wled_preset_for_a_shorter_strip_becomes_a_scene(hass, build):
    bridge = build("Moving from WLED")
    halves = [
        {"id": 0, "start": 0, "stop": 15, "fx": 0, "col": [RED]},
        {"id": 1, "start": 15, "stop": 30, "fx": 0, "col": [BLUE]},
    ]
    presets = {"0": {}, "1": {"n": "Derby day", "on": True, "bri": 255, "seg": halves}}
    (bridge.folder / "presets.json").write_text(json.dumps(presets))
    [command] = examples("Moving from WLED", "sh")
    arguments = [bridge.program, *shlex.split(command)[1:]]
    subprocess.run(arguments, cwd=bridge.folder, input="y\n", text=True, check=True)
    wait_for(lambda: hass.state("scene.derby_day"), "the scene")
    hass.call("scene.turn_on", entity_id="scene.derby_day")
    bridge.wait_for_pixels([RED] * 75 + [BLUE] * 75)
