"""What the pixels show after a strip is resized, deleted or made again."""

import pytest

from tests.bridge.rig import BLUE, DARK, GREEN, RED, WHITE, strip
from tests.bridge.setup.kit import VIRTUAL

HALVES = [{"id": "left", "start": 0, "length": 2}, {"id": "right", "start": 2, "length": 2}]
SPAN = [{"strip": name, "start": 0, "length": 2} for name in ("strip", "other")]


@pytest.mark.parametrize("earlier", [None, WHITE, GREEN])
@pytest.mark.parametrize(("right", "gained"), [(BLUE, DARK), (RED, RED)])
@pytest.mark.parametrize("way", ["shorter", "longer", "reload"])
def test_pixels_that_join_no_segment_are_dark_or_continue_the_one_look(
    rig, way, earlier, right, gained
):
    bridge = rig(strip(4, HALVES)) if way == "reload" else rig(allow_setup=True)
    if way != "reload":
        bridge.do("strip/create", id="strip", pixels=4, segments=HALVES, **VIRTUAL)
    if earlier:
        bridge.on("strip", earlier)
    bridge.on("left", RED)
    bridge.on("right", right)
    if way == "reload":
        bridge.reload(strip(5, HALVES))
    else:
        bridge.do("strip/update", id="strip", pixels=3 if way == "shorter" else 5)
    expected = [RED, RED] + [right] * 2 * (way != "shorter") + [gained]
    assert {tuple(map(tuple, frame)) for frame in bridge.sink().frames[1:]} == {tuple(expected)}


def test_a_strip_that_was_never_set_is_not_white_after_a_restart_a_look_or_a_deletion(rig):
    bridge = rig(strip(4))
    for half in HALVES:
        bridge.do("segment/create", **half)
    bridge.on("left", RED)
    bridge.on("right", BLUE)
    bridge.do("look/save", name="Both")
    longer = bridge.restarted(strip(5))
    assert longer.pixels() == [RED, RED, BLUE, BLUE, DARK]
    longer.do("look/recall", look="Both")
    assert longer.pixels() == [RED, RED, BLUE, BLUE, DARK]
    bridge.do("segment/delete", id="right")
    assert bridge.pixels() == [RED, RED, DARK, DARK]


def test_a_segment_across_two_strips_goes_with_the_second_and_lights_no_new_one(rig):
    bridge = rig(allow_setup=True)
    for name in "strip", "other":
        bridge.do("strip/create", id=name, pixels=2, **VIRTUAL)
    bridge.do("segment/create", id="span", ranges=SPAN)
    bridge.on("span", RED)
    bridge.do("strip/delete", id="strip")
    assert bridge.pixels("other") == [RED] * 2
    bridge.do("strip/create", id="strip", pixels=2, **VIRTUAL)
    assert (bridge.pixels(), bridge.pixels("other")) == ([DARK] * 2, [RED] * 2)
    for name in "strip", "other":
        bridge.do("strip/delete", id=name)
    assert (bridge.engine.library.segments, bridge.engine.snapshot().looks) == ({}, {})


def test_a_new_strip_starts_off_although_the_file_once_had_its_id(rig):
    bridge = rig(strip(2))
    bridge.on("strip", RED)
    bridge.reload(allow_setup=True)
    bridge.do("strip/create", id="strip", pixels=2, **VIRTUAL)
    assert bridge.pixels() == [DARK] * 2


def test_an_update_wins_over_an_earlier_setting_and_names_the_map_that_it_sets_aside(rig):
    bridge = rig(allow_setup=True)
    bridge.do("strip/create", id="strip", pixels=2, map={"rings": [2]}, **VIRTUAL)
    bridge.do("light/configure", light="strip", power_on="off", on_exit="hold")
    assert bridge.do("strip/update", id="strip", pixels=3, power_on="on")["set_aside"] == ["strip"]
    again = bridge.restarted()
    assert (again.pixels(), again.info()["strips"][0]["on_exit"]) == ([WHITE] * 3, "hold")


def test_a_strip_whose_id_the_file_has_taken_is_told_what_helps(rig):
    bridge = rig(allow_setup=True)
    bridge.do("strip/create", id="strip", pixels=2, **VIRTUAL)
    bridge.reload(strip(), allow_setup=True)
    assert "delete the stored strip" in bridge.ask("strip/update", id="strip", pixels=3)["message"]
    bridge.do("strip/delete", id="strip")
    assert bridge.info()["strips_set_aside"] == []
