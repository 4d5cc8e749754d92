"""`brightness_step`, `adjusts`, and colours that give no light."""

import pytest

from tests.bridge.rig import BLUE, DARK, RED, WHITE, strip

THIRDS = [("a", 0, 4), ("b", 4, 4), ("c", 8, 4)]


@pytest.fixture
def lights(rig):
    made = rig(strip(12, THIRDS))
    made.on("a", RED, brightness=200)
    made.on("b", RED, brightness=100)
    return made


def levels(lights):
    states = lights.states()
    return [states[each]["brightness"] if states[each]["state"] == "ON" else 0 for each in "abc"]


@pytest.mark.parametrize(
    ("command", "expected"),
    [
        ({"brightness_step": -100}, [100, 50, 0]),
        ({"state": "ON", "brightness": "+10"}, [210, 105, 0]),
        (b"-20", [180, 90, 0]),
        ({"brightness": "-20%"}, [149, 74, 0]),
        ({"brightness_step": 255}, [255, 127, 0]),
        ({"brightness_step": -255}, [1, 1, 0]),
    ],
)
def test_a_step_scales_what_is_lit_and_lights_nothing(lights, command, expected):
    lights.send("strip", command)
    assert levels(lights) == pytest.approx(expected, abs=1)
    assert [pixel[0] > 0 for pixel in lights.pixels()] == [True] * 8 + [False] * 4
    assert lights.state("c")["brightness"] == 255


def test_a_step_leaves_a_dark_light_alone_unless_it_says_on(lights):
    lights.set("c", brightness_step=-55)
    assert (levels(lights)[2], lights.state("c")["brightness"]) == (0, 255)
    lights.on("c", brightness_step=-55)
    assert levels(lights)[2] == 200


def test_a_step_to_a_strip_and_its_segment_at_once_is_taken_once(lights):
    lights.do("lights/set", lights={each: {"brightness_step": -20} for each in ("a", "strip", "c")})
    assert levels(lights) == [180, 90, 0]


def test_a_toggle_to_a_strip_and_its_segment_at_once_goes_by_what_each_showed(lights):
    lights.do("lights/set", lights={"a": "toggle", "strip": "toggle"})
    assert lights.pixels() == [DARK] * 12


def test_a_strip_that_adjusts_what_is_lit_leaves_its_dark_segments_dark(lights):
    lights.do("light/configure", light="strip", adjusts="lit")
    lights.on("strip", BLUE, brightness=255)
    assert lights.pixels() == [BLUE] * 8 + [DARK] * 4
    lights.on("strip")
    assert lights.pixels() == [BLUE] * 12
    lights.set("strip", state="OFF")
    lights.on("strip", RED)
    assert lights.pixels() == [RED] * 12


def test_by_default_a_strips_brightness_lights_all_of_it(lights):
    lights.on("strip", brightness=255)
    assert lights.pixels() == [RED] * 8 + [WHITE] * 4


@pytest.mark.parametrize("effect", ["off", "Comet"])
def test_black_is_off_and_a_plain_on_gives_light_again(rig, effect):
    lights = rig(strip())
    lights.on("strip", "black", effect=effect)
    assert lights.state("strip")["state"] == "OFF"
    lights.on("strip")
    assert lights.state("strip")["state"] == "ON"
    assert lights.film(2, 4).any()


def test_black_does_not_put_out_an_effect_that_has_colours_of_its_own(rig):
    lights = rig(strip())
    lights.on("strip", "black", effect="Rainbow")
    assert (lights.state("strip")["state"], lights.levels().any()) == ("ON", True)
