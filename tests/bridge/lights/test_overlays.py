"""Alerts, flashes, progress bars and status pixels."""

import pytest

from tests.bridge.rig import BLUE, DARK, GREEN, RED, strip


@pytest.fixture
def lights(rig):
    return rig(strip(10, [("a", 0, 4)]))


def test_an_alert_on_a_light_that_is_off_leaves_it_off_with_its_old_look(lights):
    lights.set("strip", color="blue")
    lights.do("alert/show", light="strip", color="red", duration=5, id="door")
    lights.wait(4.9)
    state = lights.state("strip")
    assert (lights.pixels(), state["state"], state["overlays"]) == ([RED] * 10, "OFF", ["door"])
    lights.wait(0.2)
    assert (lights.pixels(), lights.state("strip")["overlays"]) == ([DARK] * 10, [])
    lights.on("strip")
    assert lights.pixels() == [BLUE] * 10


def test_after_an_alert_a_light_shows_what_it_was_told_meanwhile(lights):
    lights.on("strip", BLUE)
    lights.do("alert/show", light="a", color="red")
    lights.on("strip", GREEN)
    assert lights.pixels() == [RED] * 4 + [GREEN] * 6
    lights.do("alert/clear", light="a")
    assert lights.pixels() == [GREEN] * 10


def test_alerts_nest_by_priority_and_then_by_age(lights):
    urgent = lights.do("alert/show", light="strip", color="red", priority=90)["id"]
    lights.do("alert/show", light="strip", color="lime")
    lights.do("alert/show", light="strip", color="blue", duration=5)
    assert lights.pixels() == [RED] * 10
    lights.do("alert/clear", id=urgent)
    assert lights.pixels() == [BLUE] * 10
    lights.wait(5)
    assert lights.pixels() == [GREEN] * 10


def test_an_alert_can_be_an_effect_and_is_not_saved_in_a_look(lights):
    lights.do("alert/show", light="strip", effect="rainbow")
    first = lights.pixels()
    lights.wait(0.5)
    assert [DARK] * 10 != first != lights.pixels()
    lights.do("look/save", name="Now")
    lights.do("alert/clear")
    lights.do("look/recall", look="Now")
    assert lights.pixels() == [DARK] * 10


def test_an_alert_of_text_alone_scrolls_it(rig):
    panel = rig(strip(128, matrix={"width": 16, "height": 8}))
    told = rig(strip(128, matrix={"width": 16, "height": 8}))
    panel.do("alert/show", light="strip", text="Hi")
    told.on("strip", effect="Scrolling Text", text="Hi")
    for each in panel, told:
        each.wait(1)
    assert panel.pixels() == told.pixels() != [DARK] * 128


@pytest.mark.parametrize(("flash", "seconds"), [("short", 2), ("long", 10), (3, 3)])
def test_a_flash_blinks_and_stores_nothing(lights, flash, seconds):
    lights.on("strip", RED, flash=flash)
    seen = []
    for _ in range(seconds * 4 - 1):
        lights.wait(0.25)
        seen.append(lights.pixels()[0])
    assert {RED, DARK} <= set(seen[-4:])
    lights.wait(0.3)
    assert lights.pixels() == [DARK] * 10
    assert lights.state("strip")["color"] == {"r": 255, "g": 255, "b": 255}


def test_identify_blinks_one_light(lights):
    lights.do("light/identify", light="a")
    lights.wait(0.25)
    assert lights.levels()[:4].all()
    assert not lights.levels()[4:].any()


def test_a_progress_bar_fills_with_a_smooth_edge(lights):
    edges = []
    for value in (30, 33, 35, 38, 40):
        lights.do("progress/show", light="strip", value=value, color="red")
        assert lights.pixels()[:3] + lights.pixels()[4:] == [RED] * 3 + [DARK] * 6
        edges.append(lights.pixels()[3][0])
    assert (edges[0], edges[-1], sorted(set(edges))) == (0, 255, edges)


def test_the_light_shows_behind_a_bar_unless_it_has_a_background(lights):
    lights.on("strip", BLUE)
    lights.do("progress/show", light="strip", value=50)
    assert lights.pixels() == [GREEN] * 5 + [BLUE] * 5
    lights.do("progress/show", light="strip", value=50, background="red")
    assert lights.pixels() == [GREEN] * 5 + [RED] * 5
    lights.do("progress/clear")
    assert lights.pixels() == [BLUE] * 10


def test_a_gauge_runs_through_its_palette_from_end_to_end(rig):
    lights = rig(strip(50), palettes={"Traffic": ["lime", "red"]})
    lights.do("progress/show", light="strip", value=100, palette="traffic")
    assert (lights.pixels()[0], lights.pixels()[-1]) == (GREEN, RED)


def test_status_pixels_add_up_and_are_freed_one_by_one(lights):
    lights.on("strip", BLUE)
    lights.do("pixels/show", light="a", pixels={"0": "red"})
    lights.do("pixels/show", light="a", pixels={"2": "lime"})
    assert lights.pixels()[:4] == [RED, BLUE, GREEN, BLUE]
    lights.do("pixels/show", light="a", pixels={"0": None})
    assert lights.pixels()[:4] == [BLUE, BLUE, GREEN, BLUE]
    assert "0 to 3" in lights.ask("pixels/show", light="a", pixels={"4": "red"})["message"]


def test_deleting_or_shrinking_a_segment_takes_its_overlays_along(lights):
    lights.do("segment/create", name="B", start=5, length=5)
    lights.do("pixels/show", light="b", pixels={"0": "red", "4": "red"})
    lights.do("segment/update", id="b", length=2)
    assert lights.pixels() == [DARK] * 5 + [RED] + [DARK] * 4
    lights.do("segment/delete", id="b")
    assert lights.pixels() == [DARK] * 10
