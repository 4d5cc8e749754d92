"""Saved looks, playlists, setting many lights at once, and what comes on at power-on."""

from itertools import pairwise

import pytest

from tests.bridge.rig import BLUE, DARK, GREEN, RED, strip

STRIP = strip(6, [("a", 0, 2), ("b", 2, 2)])
BANNER = [RED] * 2 + [DARK] * 2 + [BLUE] * 2


@pytest.fixture
def lights(rig):
    """Shows green, and has the looks Banner and Lawn."""
    made = rig(STRIP)
    made.on("strip", BLUE)
    made.on("a", RED)
    made.set("b", state="OFF")
    made.do("look/save", name="Banner")
    made.on("strip", GREEN)
    made.do("look/save", name="Lawn")
    return made


def test_a_look_is_recalled_whole_with_a_transition(lights):
    lights.do("look/recall", look="BANNER", transition=2)
    lights.wait(1)
    red, green, _ = lights.pixels()[0]
    assert 0 < red < 255
    assert 0 < green < 255
    lights.wait(1)
    assert lights.pixels() == BANNER


def test_a_look_of_some_lights_leaves_the_others(lights):
    lights.do("look/save", name="Just A", lights=["a"])
    lights.on("strip", BLUE)
    lights.do("look/recall", look="just_a")
    assert lights.pixels() == [GREEN] * 2 + [BLUE] * 4


def test_a_look_restores_an_effect_with_its_controls(lights):
    controls = {"effect": "Comet", "speed": 9, "intensity": 200, "colors": [[0, 0, 255]]}
    lights.set("a", **controls)
    lights.do("look/save", name="Comet A")
    lights.on("strip", RED, effect="Fire", speed=1, colors=[])
    lights.do("look/recall", look="Comet A")
    assert controls.items() <= lights.state("a").items()


def test_a_segment_made_after_a_look_shows_what_its_pixels_then_did(lights):
    lights.do("segment/create", name="New", start=4, length=1)
    lights.do("look/recall", look="Banner")
    assert lights.pixels() == BANNER


def test_exported_looks_work_on_another_bridge(lights, rig):
    other = rig(STRIP)
    other.do("look/import", data=lights.do("look/export")["data"])
    other.do("look/recall", look="Banner")
    assert other.pixels() == BANNER


def test_an_import_with_one_bad_look_adds_none(lights, rig):
    data = lights.do("look/export")["data"]
    data["looks"][1]["parts"]["strip/a"]["brightness"] = 999
    other = rig(STRIP)
    assert "looks.1.parts.strip/a.brightness" in other.ask("look/import", data=data)["message"]
    assert other.info()["looks"] == []


def test_a_look_keeps_its_id_when_saved_again_or_renamed(lights):
    assert lights.do("look/save", name="banner")["id"] == "banner"
    lights.do("look/rename", look="banner", name="Pennant")
    assert lights.ask("look/rename", look="banner", name="lawn")["code"] == "already_exists"
    lights.do("look/delete", look="Lawn")
    assert [(x["id"], x["name"]) for x in lights.info()["looks"]] == [("banner", "Pennant")]
    assert "Pennant" in lights.ask("look/recall", look="Penant")["message"]


def test_favourites_cut_the_effect_list_and_can_hold_a_look(lights):
    lights.do("light/configure", light="strip", effects=["fire", "banner"])
    assert lights.info()["strips"][0]["effects"] == ["Fire", "Banner"]
    lights.on("strip", effect="Banner")
    state = lights.state("strip")
    assert (lights.pixels(), state["effect"]) == (BANNER, "Banner")
    lights.on("strip", GREEN)
    assert lights.state("strip")["effect"] == "off"
    lights.send("strip", state)
    assert lights.pixels() == BANNER
    assert lights.ask("light/configure", light="a", effects=["Fier"])["code"] == "unknown_effect"
    lights.do("look/rename", look="Banner", name="Pennant")
    assert lights.info()["strips"][0]["effects"] == ["Fire", "Pennant"]
    lights.do("light/configure", light="strip", effects=None)
    assert lights.info()["strips"][0]["effects"] == []


def test_many_lights_change_in_one_frame_with_strips_first(lights):
    sent = lights.sink().frames_sent
    commands = {"a": {"color": "red"}, "b": "off", "strip": {"state": "ON", "color": "blue"}}
    lights.do("lights/set", lights=commands)
    assert (lights.pixels(), lights.sink().frames_sent) == (BANNER, sent + 1)


@pytest.mark.parametrize("bad", [{"b": {"effect": "Nope"}}, {"c": "on"}, {"b": {"speed": -1}}])
def test_many_lights_change_all_or_not_at_all(lights, bad):
    assert lights.ask("lights/set", lights={"a": {"color": "red"}} | bad)["status"] == "error"
    assert lights.pixels() == [GREEN] * 6


def play(lights, **more):
    steps = [{"look": "Banner", "duration": 10}, {"look": "Lawn", "duration": 5}]
    lights.do("playlist/save", name="Party", steps=steps, **more)
    lights.do("playlist/start", playlist="party")


@pytest.mark.parametrize(("repeat", "third"), [(True, BANNER), (False, [GREEN] * 6)])
def test_a_playlist_steps_through_its_looks(lights, repeat, third):
    play(lights, repeat=repeat)
    lights.wait(9.9)
    assert (lights.pixels(), lights.state("a")["playlist"]) == (BANNER, "party")
    lights.wait(0.2)
    assert lights.pixels() == [GREEN] * 6
    lights.wait(5)
    assert (lights.pixels(), bool(lights.state("a")["playlist"])) == (third, repeat)


def test_a_shuffled_playlist_never_shows_a_step_twice_running(lights):
    play(lights, shuffle=True)
    shown = []
    for _ in range(20):
        shown.append(lights.pixels())
        lights.wait(10 if shown[-1] == BANNER else 5)
    assert all(one != other for one, other in pairwise(shown))


def test_turning_a_light_off_ends_its_playlist(lights):
    play(lights)
    assert lights.ask("look/delete", look="Banner")["code"] == "in_use"
    lights.set("strip", state="OFF")
    lights.wait(60, frames=12)
    assert (lights.pixels(), lights.state("a")["playlist"]) == ([DARK] * 6, None)


def test_a_playlist_runs_on_after_a_restart(lights):
    play(lights)
    lights = lights.restarted(STRIP)
    lights.wait(11)
    assert (lights.pixels(), lights.state("a")["playlist"]) == ([GREEN] * 6, "party")


@pytest.mark.parametrize(
    ("choices", "expected"),
    [
        ({}, [DARK] * 2 + [GREEN] * 4),
        ({"strip": {"power_on": "on"}}, [GREEN] * 6),
        ({"strip": {"power_on": "off"}}, [DARK] * 6),
        ({"strip": {"power_on": "look", "power_on_look": "Banner"}}, BANNER),
        (
            {"strip": {"power_on": "off"}, "b": {"power_on": "restore"}},
            [DARK] * 2 + [GREEN] * 2 + [DARK] * 2,
        ),
    ],
)
def test_each_light_comes_on_as_chosen(lights, choices, expected):
    lights.set("a", state="OFF")
    for light, choice in choices.items():
        lights.do("light/configure", light=light, **choice)
    assert lights.restarted(STRIP).pixels() == expected


def test_the_config_chooses_the_power_on_state_too(lights):
    assert lights.restarted(STRIP | {"power_on": "off"}).pixels() == [DARK] * 6


def test_each_light_is_blanked_or_held_on_exit_without_its_overlays(lights):
    lights.do("light/configure", light="b", on_exit="hold")
    lights.do("alert/show", light="strip", color="red")
    lights.engine.close(lights.now)
    assert lights.pixels() == [DARK] * 2 + [GREEN] * 2 + [DARK] * 2
