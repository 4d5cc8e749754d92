"""Corners of the engine and the limiter that the other tests let a mutation through."""

import numpy as np
import pytest

from pixelbridge.api.commands import parse_command
from pixelbridge.control.changes import Changes
from pixelbridge.control.merging import WaitingCommand, merged
from tests.bridge.rig import BLUE, DARK, GREEN, RED, WHITE, strip

HALVES = [("a", 0, 6), ("b", 6, 6)]


def test_every_feed_holds_on_a_strip_that_shares_a_supply(rig):
    feeds = [{"pixel": 0, "max_current_ma": 300}, {"pixel": 59, "max_current_ma": 2000}]
    lights = rig(
        strip(60, [("near", 0, 10)], supply="psu", injection=feeds),
        supplies=[{"id": "psu", "max_current_ma": 1500}],
    )
    lights.on("near")
    pixel_ma = lights.levels().sum(axis=1) / 255 * 16 + 0.7
    assert 285 < pixel_ma @ np.linspace(1, 0, 60) <= 300


def test_a_limited_fade_keeps_its_course_when_another_light_is_set(rig):
    config = strip(300, [("a", 0, 299), ("b", 299, 1)], max_current_ma=4000)
    plain, lights = rig(config), rig(config)
    for each in plain, lights:
        each.on("a")
        each.on("a", brightness=60, transition=4)
        each.wait(2, frames=4)
    lights.on("b", brightness=1)
    means = [each.film(2, 8)[:, :299].mean(axis=(1, 2)) for each in (plain, lights)]
    assert means[1] == pytest.approx(means[0], abs=0.5)


@pytest.mark.parametrize(("first", "second"), [("off", "Rainbow"), ("Rainbow", "off")])
def test_an_effect_cross_fades_with_a_plain_colour(rig, first, second):
    old, lights = rig(strip(60)), rig(strip(60))
    for each in old, lights:
        each.on("strip", RED, effect=first)
    lights.set("strip", effect=second)
    assert np.abs(lights.levels() - old.levels()).max() <= 1
    assert np.abs(lights.film(0.5, 1) - old.film(0.5, 1)).max() > 200


def test_an_intensity_with_a_transition_fades(rig):
    lights = rig(strip(60))
    lights.on("strip", effect="Rainbow")
    shown = lights.levels()
    lights.set("strip", intensity=255, transition=2)
    assert np.abs(lights.levels() - shown).max() <= 1


def test_a_segment_switched_on_starts_its_reveal_again(rig):
    lights = rig(strip(12, HALVES))
    lights.on("a", effect="Curtain")
    lights.wait(10)
    lights.set("a", state="OFF")
    lights.on("a")
    assert not lights.levels().any()
    assert lights.film(10, 1)[0, :6].min() == 255


def test_a_scene_that_sets_the_strips_effect_first_is_joined_by_its_segments(rig):
    whole, lights = rig(strip(12)), rig(strip(12, HALVES))
    lights.on("strip", "black", brightness=255, effect="Mixed (Rainbow)")
    for each, light in (whole, "strip"), (lights, "a"):
        each.on(light, effect="Rainbow")
    assert lights.pixels()[:6] == whole.pixels()[:6]


def test_a_mixed_state_sent_back_fades_and_can_say_off(rig):
    lights = rig(strip(12, HALVES[:1]))
    lights.on("a", RED)
    lights.on("strip", effect="Mixed")
    lights.on("strip", BLUE, brightness=255, effect="Mixed", transition=2)
    assert lights.pixels() == [RED] * 6 + [DARK] * 6
    lights.wait(2)
    lights.set("strip", state="OFF", effect="Mixed", transition=2)
    assert lights.pixels() == [RED] * 6 + [BLUE] * 6
    assert not lights.film(2, 1).any()


def test_a_black_light_flashes_white_and_one_with_a_palette_is_lit(rig):
    lights = rig(strip())
    lights.on("strip", "black")
    lights.set("strip", flash=1)
    assert lights.pixels() == [WHITE] * 12
    lights.on("strip", "black", effect="Breathe", palette="Ocean")
    assert lights.state("strip")["state"] == "ON"
    lights.on("strip", "black", effect="Rainbow", palette="My Colors")
    assert lights.state("strip")["state"] == "OFF"


def test_a_stream_that_ends_takes_only_itself_away(rig):
    lights = rig(strip(12, HALVES))
    lights.on("strip", RED)
    lights.stream("a", BLUE)
    lights.stream("b", GREEN)
    lights.engine.stream("a", None, "ddp", 0)
    lights.wait(0)
    assert lights.pixels() == [RED] * 6 + [GREEN] * 6


def test_an_effect_that_failed_is_tried_again_when_it_is_named(rig, tmp_path):
    (tmp_path / "fuse.py").write_text(
        "from pixelbridge.effects import effect\n"
        "@effect('Fuse')\n"
        "def fuse(frame):\n"
        "    return [0, 0, 1 / (frame.elapsed < 2)]\n"
    )
    lights = rig(strip(12, HALVES), effects_dir=".")
    lights.on("a", effect="Fuse")
    lights.do("alert/show", light="b", effect="Fuse")
    lights.wait(3, frames=6)
    assert (lights.pixels(), lights.state("b")["overlays"]) == ([DARK] * 12, [])
    assert [(light, e.code) for light, e in lights.engine.changes.errors] == [
        ("a", "effect_failed")
    ]
    lights.on("b", RED, effect="Breathe")
    lights.set("a", state="OFF")
    lights.on("a", effect="Fuse", transition=0)
    assert lights.pixels() == [BLUE] * 6 + [RED] * 6


def play(lights, name, light, **keys):
    lights.do("look/save", name=name, lights=[light])
    lights.do("playlist/save", name=name, steps=[{"look": name, "duration": 2}], **keys)
    lights.do("playlist/start", playlist=name)


def test_a_playlist_that_loses_a_light_to_another_stops_and_says_so(rig):
    lights = rig(strip(12, HALVES))
    for name in "ab":
        play(lights, name, name)
    lights.do("look/save", name="a", lights=["a", "b"])
    assert [lights.state(each)["playlist"] for each in "ab"] == ["a", "a"]
    lights.engine.changes = Changes()
    lights.do("playlist/stop")
    assert lights.engine.changes.state
    assert lights.engine.changes.lights >= {"a", "b"}


def test_a_dim_look_is_dimmed_from_its_own_level_and_stays_so_through_off(rig):
    lights = rig(strip(12, HALVES))
    lights.on("strip", RED, brightness=100)
    play(lights, "a", "a", resume=True)
    lights.set("a", brightness_step=-50)
    lights.set("a", state="OFF")
    play(lights, "b", "b")
    lights.do("look/save", name="other")
    lights.wait(5, frames=5)
    assert lights.pixels()[0] == DARK
    lights.on("a")
    lights.wait(5, frames=5)
    assert lights.state("a").items() >= {"brightness": 50, "playlist": "a"}.items()


@pytest.mark.parametrize(
    "commands",
    [
        [("a", {"state": "TOGGLE"})] * 2,
        [("a", {"brightness_step": -9})] * 2,
        [("a", {"color": "black"}), ("a", {"color": "red"})],
        [("a", {"brightness": 9}), ("strip", {"brightness": 9}), ("a", {"brightness": 9})],
        [("strip", {"brightness": 9}), ("a", {"brightness": 9}), ("strip", {"brightness": 9})],
        [("nobody", {"brightness": 9}), ("a", {"brightness": 9})],
    ],
)
def test_commands_that_must_each_be_obeyed_are_not_merged(rig, commands):
    engine = rig(strip(12, HALVES)).engine
    jobs = [WaitingCommand(to, parse_command(keys, engine.catalog), None) for to, keys in commands]
    assert list(merged([print, *jobs, print], lambda: engine.layout)) == [print, *jobs, print]
