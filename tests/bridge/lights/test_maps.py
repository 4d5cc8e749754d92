"""Lights with maps, as docs/maps.md has them."""

import random

import numpy as np
import pytest

from pixelbridge.control.health import running_findings
from tests.bridge.rig import DARK, RED, strip

GRID = [[n % 8, n // 8] for n in range(64)]
ROWS = {"width": 8, "height": 8, "serpentine": False}


def wire_order(bridge, light="strip"):
    """The pixel at each place of the picture, or -1."""
    found, info = [], bridge.engine.layout.lights[light]
    for spot in range(info.width * info.height):
        bridge.do("pixels/show", light=light, pixels={str(spot): "red"})
        found += np.flatnonzero(bridge.levels().any(axis=1)).tolist() or [-1]
        bridge.do("pixels/clear")
    return np.array(found).reshape(info.height, info.width).tolist()


@pytest.mark.parametrize("effect", ["Rainbow", "Fire", "Spiral", "Scrolling Text", "Life"])
def test_a_shuffled_map_of_a_grid_shows_what_the_matrix_does(rig, effect):
    order = random.Random(1).sample(range(64), 64)
    mapped = rig(strip(64, map=[GRID[n] for n in order], dither=False))
    matrix = rig(strip(64, matrix=ROWS, dither=False))
    for bridge in mapped, matrix:
        bridge.on("strip", effect=effect, text="Hi")
    wanted = matrix.film(2, 4)[:, order]
    assert abs(mapped.film(2, 4) - wanted).max() <= 1 < wanted.max()


def test_a_comet_runs_round_a_ring_as_along_a_line(rig):
    ring, line = rig(strip(24, map={"rings": 24})), rig(strip(24))
    for bridge in ring, line:
        bridge.on("strip", effect="Comet")
    assert abs(ring.film(2, 4) - line.film(2, 4)).max() <= 1


@pytest.mark.parametrize(
    ("keys", "order"),
    [
        ({}, [[0, 1, 4, 5], [3, 2, 7, 6], [8, 9, 12, 13], [11, 10, 15, 14]]),
        (
            {"serpentine": False, "chain_serpentine": True, "turn_back": True},
            [[0, 1, 4, 5], [2, 3, 6, 7], [15, 14, 11, 10], [13, 12, 9, 8]],
        ),
        (
            {"vertical": True, "chain_vertical": True, "chain_start": "bottom_right"},
            [[12, 15, 4, 7], [13, 14, 5, 6], [8, 11, 0, 3], [9, 10, 1, 2]],
        ),
    ],
)
def test_panels_are_tiled_as_they_are_chained(rig, keys, order):
    panels = {"across": 2, "down": 2, "width": 2, "height": 2, **keys}
    assert wire_order(rig(strip(16, map={"panels": panels}))) == order


def test_a_wall_of_12_by_2_panels_may_span_strips(rig):
    ranges = [{"strip": name, "start": 0, "length": 768} for name in ("strip", "low")]
    panels = {"across": 12, "down": 2, "width": 8, "height": 8}
    wall = {"id": "wall", "ranges": ranges, "map": {"panels": panels}}
    bridge = rig(strip(768, [wall]), strip(768, id="low"))
    bridge.on("wall", "black", layers=[{"color": "red", "start": 88, "top": 8}])
    assert (bridge.pixels("low"), bridge.levels().any()) == ([DARK] * 704 + [RED] * 64, False)
    info = bridge.info()["strips"][0]["segments"][0]
    assert (info["width"], info["height"], info["map"]["kind"]) == (96, 16, "panels")


def test_a_ledmap_has_holes_and_leaves_unplaced_pixels_dark(rig):
    bridge = rig(strip(5, map={"map": [3, -1, 0, 1, 2, -1], "width": 3, "height": 2, "n": "Star"}))
    assert wire_order(bridge) == [[3, -1, 0], [1, 2, -1]]
    bridge.on("strip", "red")
    assert bridge.pixels() == [RED] * 4 + [DARK]


def test_what_a_ledmap_hides_stays_dark_in_a_segment_unless_that_has_nothing_else(rig):
    ledmap = {"ledmap": [0, 1, *[-1] * 4]}
    bridge = rig(strip(6, [("part", 1, 3), ("own", 4, 2)], map=ledmap))
    bridge.on("strip", "red")
    assert bridge.pixels() == [RED, RED, DARK, DARK, RED, RED]


def test_a_short_ledmap_goes_on_in_order(rig):
    assert wire_order(rig(strip(5, map={"ledmap": [2, 1, 0]}))) == [[2, 1, 0, 3, 4]]


@pytest.mark.parametrize("xs", [[3, 9, 2, 1], [3, 2, 1]])
def test_skipped_pixels_may_have_rows_or_not(rig, xs):
    bridge = rig(strip(4, skip=[1], map=[[x, 0] for x in xs]))
    bridge.on("strip", "black", layers=[{"color": "red", "length": 1}])
    assert bridge.pixels() == [DARK, DARK, DARK, RED]


def test_a_light_is_offered_what_suits_its_shape(rig):
    shapes = {}, {"matrix": ROWS}, {"map": {"cone": 4}}
    info = rig(*(strip(64, id=f"s{n}", **shape) for n, shape in enumerate(shapes))).info()
    offered = [set(info["effect_lists"][each["effect_list"]]) for each in info["strips"]]
    telling = {"Comet", "Spiral", "Julia", "Garland"}
    assert [each & telling for each in offered][:2] == [{"Comet"}, {"Comet", "Spiral"}]
    assert offered[2] >= {"Comet", "Spiral", "Garland"}
    assert ["Text" in each for each in offered] == [False, True, False]


def test_a_map_is_set_kept_set_aside_and_removed_at_run_time(rig):
    bridge = rig(strip(4))
    bridge.on("strip", "black", layers=[{"color": "red", "length": 1}])
    bridge.do("map/set", light="strip", map={"text": "X;Y\n3,5;0\n2,5;0\n1,5;0\n0,5;0\n"})
    assert bridge.pixels() == [DARK, DARK, DARK, RED]
    longer = bridge.restarted(strip(5))
    assert longer.pixels() == [RED] + [DARK] * 4
    assert [each.id for each in running_findings(longer.engine, ())] == ["map.strip"]
    again = longer.restarted(strip(4))
    assert again.pixels() == [DARK, DARK, DARK, RED]
    again.do("map/set", light="strip", map=None)
    assert (again.pixels(), again.info()["strips"][0]["map"]) == ([RED, DARK, DARK, DARK], None)


@pytest.mark.parametrize("headings", ["pixel,x", "x;LED"])
def test_a_table_with_pixel_numbers_and_one_axis_is_refused(rig, headings):
    rows = "0,0\n1,1\n".replace(",", ";" if ";" in headings else ",")
    answer = rig(strip(2)).ask("map/set", light="strip", map={"text": f"{headings}\n{rows}"})
    assert "only one column of places" in answer["message"]


def test_a_segments_map_goes_with_it_and_must_keep_fitting(rig):
    bridge = rig(strip(20))
    bridge.do("segment/create", id="dial", start=0, length=12, map={"rings": [8, 4]})
    bridge.do("segment/update", id="dial", start=4)
    assert bridge.info()["strips"][0]["segments"][0]["map"]["dimensions"] == 2
    assert "its map of rings has 12" in bridge.ask("segment/update", id="dial", length=9)["message"]
    bridge.do("segment/delete", id="dial")
    bridge.do("segment/create", id="dial", start=0, length=12)
    assert bridge.info()["strips"][0]["segments"][0]["map"] is None


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ("/etc/hostname", "cannot name a file"),
        ({"file": "tree.csv"}, "not a known key"),
        ("x,y\n0,0\n1,1\n", "line 3: the rows end after 2"),
        ({"rings": 4, "cone": 3}, "takes only one of"),
        ({}, "needs text, points"),
        ({"cone": {"height": 2}}, "either turns or strings"),
        ({"rings": 4, "up": "y"}, "does not apply"),
        ({"ledmap": [0, 4]}, "places pixel 4"),
        ({"ledmap": [0, 1, 2], "width": 1, "height": 2}, "room for its 3 entries"),
        ([[0, 0], [1, 1], [2, 2], [3, 3, 3]], "all have two numbers"),
    ],
)
def test_a_bad_map_is_refused(rig, given, words):
    answer = rig(strip(4)).ask("map/set", light="strip", map=given)
    assert (answer["code"], words in answer["message"]) == ("invalid_value", True), answer


def test_a_progress_bar_climbs_a_tree(rig):
    bridge = rig(strip(100, map={"cone": {"turns": 5, "start": "top"}}))
    bridge.do("progress/show", light="strip", value=50)
    assert bridge.levels().any(axis=1)[[0, 15, 40, 99]].tolist() == [False, False, True, True]
