"""Layers that are part of a look's own picture, as those of an import from WLED are."""

import pytest

from tests.bridge.engine.house import House
from tests.bridge.rig import BLUE, DARK, GREEN, RED, WHITE, strip

HALF = {"color": "blue", "start": 2, "base": True}
MOVING = {"effect": "Rainbow", "start": 2, "base": True}
MINE = {"color": "lime", "length": 1}
SEGMENTS = [("left", 0, 2), ("right", 2, 2)]


def showing(rig, color, *layers, **keys):
    bridge = rig(strip(4, **keys))
    bridge.on("strip", color, layers=layers, transition=0)
    return bridge


def after(bridge, light="strip", **command):
    bridge.set(light, transition=0, **command)
    return bridge.pixels()


@pytest.mark.parametrize(
    "command",
    [{"color": "red"}, {"color_temp": 2700}, {"effect": "Solid Pattern", "text": "3 1"}],
)
def test_a_colour_or_an_effect_replaces_them_and_leaves_the_users_own(rig, command):
    expected = after(showing(rig, "red", MINE), **command)
    assert after(showing(rig, "red", HALF, MINE), **command) == expected
    assert expected[0] == GREEN


def test_they_outlast_dimming_off_and_on_a_state_sent_back_and_a_restart(rig):
    bridge = showing(rig, "red", HALF)
    state = bridge.state("strip")
    for command in {"brightness": 9}, {"state": "OFF"}, {"state": "ON"}, {"effect": "off"}:
        bridge.set("strip", **command)
    assert after(bridge, brightness=255) == after(bridge, **state) == [RED, RED, BLUE, BLUE]
    bridge = bridge.restarted(strip(4))
    assert bridge.state("strip") == state
    assert after(bridge, color="lime") == [GREEN] * 4


@pytest.mark.parametrize("more", [{}, {"layers": []}])
def test_stopping_their_effect_leaves_the_light_lit(rig, more):
    assert after(showing(rig, "black", MOVING), effect="off", **more) == [WHITE] * 4


def test_a_segments_colour_replaces_them_on_its_own_pixels(rig):
    bridge = showing(rig, "red", HALF | {"start": 1}, segments=SEGMENTS)
    assert after(bridge, "right", color="lime") == [RED, BLUE, GREEN, GREEN]


def test_a_segment_that_is_dimmed_in_the_same_call_takes_the_strips_colour(rig):
    bridge = showing(rig, "red", HALF, segments=SEGMENTS)
    bridge.do("lights/set", lights={"strip": {"color": "lime"}, "right": {"brightness": 255}})
    bridge.wait(1)
    assert bridge.pixels() == [GREEN] * 4


@pytest.mark.parametrize(("adjusts", "left"), [("all", GREEN), ("lit", DARK)])
def test_a_segment_that_they_leave_dark_counts_as_off(rig, adjusts, left):
    bridge = showing(rig, "black", HALF, segments=SEGMENTS, adjusts=adjusts)
    assert after(bridge, state="ON", color="lime") == [left, left, GREEN, GREEN]


def test_the_effect_of_a_sync_group_replaces_them(rig):
    one, other = showing(rig, "red", HALF, sync_group="all"), rig(strip(4, sync_group="all"))
    house = House(one, other)
    house.wait(2)
    assert one.pixels() == [RED, RED, BLUE, BLUE]
    other.on("strip", effect="Rainbow")
    house.wait(2, frames=2)
    assert one.pixels() == other.pixels()
