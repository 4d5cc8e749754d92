"""What a strip's light and a segment's light mean."""

import pytest

from tests.bridge.rig import BLUE, DARK, GREEN, RED, WHITE, strip

HALVES = [("left", 0, 6), ("right", 6, 6)]


def on_states(lights):
    return {light: state["state"] for light, state in lights.states().items()}


def test_a_new_light_starts_off_and_comes_on_white(rig):
    lights = rig(strip())
    assert (lights.state("strip")["state"], lights.pixels()) == ("OFF", [DARK] * 12)
    lights.on("strip")
    assert lights.pixels() == [WHITE] * 12


def test_a_segment_lights_up_on_a_strip_that_is_off(rig):
    lights = rig(strip(12, HALVES))
    lights.on("left", RED)
    assert lights.pixels() == [RED] * 6 + [DARK] * 6
    assert on_states(lights) == {"strip": "ON", "left": "ON", "right": "OFF"}


def test_turning_the_strip_off_turns_its_segments_off(rig):
    lights = rig(strip(12, HALVES))
    lights.on("left", RED)
    lights.on("right", BLUE)
    lights.set("strip", state="OFF")
    assert lights.pixels() == [DARK] * 12
    assert set(on_states(lights).values()) == {"OFF"}
    lights.on("strip")
    assert lights.pixels() == [RED] * 6 + [BLUE] * 6


def test_the_strip_is_no_master_dimmer(rig):
    lights = rig(strip(12, HALVES))
    lights.on("strip", RED, brightness=1)
    lights.on("left", brightness=255)
    assert lights.pixels() == [RED] * 6 + [(1, 0, 0)] * 6


@pytest.mark.parametrize(
    "segment",
    [
        {"start": 3, "length": 5},
        {"start": 0, "length": 12, "reverse": True},
        {"start": 2, "length": 9, "mirror": True, "grouping": 2, "spacing": 1},
        {"start": 0, "length": 12, "matrix": {"width": 4, "height": 3}},
    ],
)
def test_adding_a_segment_leaves_an_automation_of_the_strip_as_it_was(rig, segment):
    def automation(lights):
        for command in ({"color": "orange"}, {"effect": "Rainbow"}, {"brightness": 90}):
            lights.on("strip", **command)
            lights.wait(1)
            yield lights.pixels(), lights.state("strip")

    plain, divided = rig(strip()), rig(strip())
    divided.do("segment/create", name="New", **segment)
    assert list(automation(divided)) == list(automation(plain))


def test_a_segment_takes_over_its_part_of_the_strips_effect_alone(rig):
    whole, lights = rig(strip()), rig(strip(12, [("middle", 4, 4), ("end", 8, 4)]))
    for each in whole, lights:
        each.on("strip", effect="Rainbow")
    assert lights.state("end")["effect"] == "Rainbow"
    lights.on("middle", GREEN, effect="off")
    for each in whole, lights:
        each.wait(1)
    expected = whole.pixels()
    expected[4:8] = [GREEN] * 4
    assert lights.pixels() == expected
    assert lights.state("strip")["effect"] == "Mixed (Rainbow)"


def test_segments_told_an_effect_one_by_one_each_show_all_of_it(rig):
    lights = rig(strip(12, HALVES, dither=False))
    lights.on("left", effect="Rainbow")
    lights.on("right", effect="Rainbow")
    lights.wait(1)
    assert lights.pixels()[:6] == lights.pixels()[6:]
    assert lights.state("strip")["effect"] == "Mixed"


def test_the_strip_lets_go_of_an_effect_that_no_pixel_runs_any_more(rig):
    lights = rig(strip(12, HALVES))
    lights.on("strip", effect="Rainbow")
    lights.on("left", RED, effect="off")
    lights.on("right", BLUE, effect="off")
    lights.wait(6)
    assert lights.state("strip")["effect"] == "Mixed"


def test_an_effect_that_hides_the_segments_colours_is_not_mixed(rig):
    lights = rig(strip(12, HALVES))
    lights.on("left", RED)
    lights.on("strip", effect="Rainbow")
    assert lights.state("strip")["effect"] == "Rainbow"


@pytest.mark.parametrize("word", ["off", "None", "Solid", "OFF"])
def test_ending_an_effect_brings_back_the_colour(rig, word):
    lights = rig(strip())
    lights.on("strip", RED)
    lights.set("strip", effect="Rainbow", colors=["blue"])
    lights.wait(1)
    assert len(set(lights.pixels())) > 6
    lights.set("strip", effect=word)
    lights.wait(1)
    assert (lights.pixels(), lights.state("strip")["effect"]) == ([RED] * 12, "off")


@pytest.mark.parametrize("light", ["strip", "left", "panel"])
def test_every_effect_in_the_list_works_and_is_reported_back(rig, light):
    panel = {"id": "panel", "start": 36, "length": 64, "matrix": {"width": 8, "height": 8}}
    lights = rig(strip(100, [("left", 0, 30), panel]))
    for effect in lights.info()["effects"]:
        lights.on(light, effect=effect.upper(), transition=0, duration=8)
        lit = False
        for _ in range(20):
            lights.wait(0.37)
            lit = lit or lights.levels().any()
        assert (lights.state(light)["effect"], lit) == (effect, True)


def test_a_look_can_be_set_while_the_light_stays_off(rig):
    lights = rig(strip())
    lights.set("strip", color="blue", brightness=1)
    assert (lights.state("strip")["state"], lights.pixels()) == ("OFF", [DARK] * 12)
    lights.on("strip")
    assert lights.pixels() == [(0, 0, 1)] * 12


def test_a_strip_acts_only_on_its_own_share_of_a_segment_across_strips(rig):
    ranges = [{"start": 2, "length": 2}, {"strip": "other", "start": 0, "length": 2}]
    lights = rig(strip(4, [{"id": "corner", "ranges": ranges}]), strip(4, id="other"))
    lights.on("corner", RED)
    assert lights.pixels() + lights.pixels("other") == [DARK] * 2 + [RED] * 4 + [DARK] * 2
    lights.set("other", state="OFF")
    assert lights.pixels() + lights.pixels("other") == [DARK] * 2 + [RED] * 2 + [DARK] * 4
    assert on_states(lights) == {"strip": "ON", "other": "OFF", "corner": "ON"}


def test_a_segment_put_back_in_the_config_has_its_old_look(rig):
    lights = rig(strip(12, HALVES))
    lights.on("right", GREEN)
    lights.reload(strip(12, HALVES[:1]))
    assert lights.pixels() == [DARK] * 12
    lights.reload(strip(12, HALVES))
    assert lights.pixels() == [DARK] * 6 + [GREEN] * 6
