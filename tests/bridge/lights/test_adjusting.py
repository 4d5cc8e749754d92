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


def test_a_colour_after_black_shows_without_another_on_and_so_does_a_stream(rig):
    lights = rig(strip())
    lights.on("strip", "black")
    lights.stream("strip", RED, seconds=1)
    assert lights.pixels() == [RED] * 12
    lights.wait(2)
    lights.set("strip", color="blue")
    assert (lights.state("strip")["state"], lights.pixels()) == ("ON", [BLUE] * 12)


def test_an_effect_whose_colours_are_all_black_is_off_too(rig):
    lights = rig(strip())
    lights.on("strip", RED, effect="Breathe", colors=["black"])
    assert lights.state("strip")["state"] == "OFF"
    lights.on("strip", transition=0)
    assert lights.pixels() == [RED] * 12


def test_a_dimmer_held_down_and_up_again_brings_the_proportions_back(lights):
    for step in [-25] * 9 + [25] * 8:
        lights.set("strip", brightness_step=step)
    assert levels(lights) == pytest.approx([201, 100, 0], abs=1)


@pytest.mark.parametrize(("start", "end", "step"), [(1, 255, -40), (255, 10, 10)])
def test_a_step_in_a_long_fade_goes_its_own_way_and_the_fade_goes_on(rig, start, end, step):
    lights, settled = rig(strip(100)), rig(strip(100))
    lights.on("strip", brightness=start)
    lights.on("strip", brightness=end, transition=900)
    lights.wait(300)
    before = lights.levels().mean()
    lights.set("strip", brightness_step=step)
    assert (
        (0.6 < lights.levels().mean() / before < 1) if step < 0 else lights.levels().mean() > before
    )
    settled.on("strip", brightness=end + step)
    assert [(frame == settled.levels()).all() for frame in lights.film(600, 2)] == [False, True]


def test_a_step_with_a_transition_makes_no_jump_in_a_long_fade(rig):
    lights = rig(strip())
    lights.on("strip", transition=900)
    lights.wait(600)
    shown = lights.pixels()
    lights.set("strip", brightness_step=-255, transition=3)
    assert lights.pixels() == shown
