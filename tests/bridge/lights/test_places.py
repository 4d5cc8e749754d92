"""Where `map/get` says that a light's pixels are."""

import numpy as np
import pytest

from tests.bridge.rig import strip


def test_a_matrix_is_drawn_as_it_is_wired_with_its_shape_kept(rig):
    found = rig(strip(6, matrix={"width": 3, "height": 2})).do("map/get", light="strip")
    assert found["dimensions"] == 2
    assert found["pixels"] == [["strip", n] for n in range(6)]
    top, bottom = [[0, 0, 0], [0.5, 0, 0], [1, 0, 0]], [[1, 0.5, 0], [0.5, 0.5, 0], [0, 0.5, 0]]
    assert found["places"] == top + bottom


def test_a_line_leaves_out_skipped_pixels_and_is_not_folded_by_its_mirror(rig):
    segment = {"id": "part", "start": 2, "length": 4, "skip": [3], "mirror": True, "grouping": 2}
    found = rig(strip(8, [segment])).do("map/get", light="part")
    assert found["places"] == [[0, 0, 0], None, [0.5, 0, 0], [1, 0, 0]]
    assert (found["dimensions"], found["keys"]) == (1, None)


@pytest.mark.parametrize("reverse", [False, True])
def test_the_pixels_come_in_the_order_of_a_maps_rows(rig, reverse):
    bridge = rig(strip(6), strip(6, id="other"))
    ranges = [{"strip": "strip", "start": 4, "length": 2}]
    ranges += [{"strip": "other", "start": 0, "length": 2, "reverse": True}]
    points = [[0, 0], [40, 0], [40, 20], [10, 20]]
    bridge.do("segment/create", id="part", ranges=ranges, reverse=reverse, map=points)
    found = bridge.do("map/get", light="part")
    assert found["places"] == [[x / 40, y / 40, 0] for x, y in points]
    for row, (strip_id, pixel) in enumerate(found["pixels"]):
        bridge.do("pixels/show", light="part", pixels={str(row): "red"})
        assert np.flatnonzero(bridge.levels(strip_id).any(axis=1)).tolist() == [pixel]
        bridge.do("pixels/clear")


def test_a_cone_has_its_tip_at_the_top_and_its_keys_come_back(rig):
    keys = {"cone": {"turns": 4}, "clockwise": False}
    found = rig(strip(50, map=keys)).do("map/get", light="strip")
    assert (found["dimensions"], found["keys"]) == (3, keys)
    assert (found["places"][0][1], found["places"][-1][1]) == (1, 0)


def test_the_digest_changes_with_the_map_and_outlasts_a_restart(rig):
    def digest(bridge):
        return bridge.info()["strips"][0]["map"]["digest"]

    bridge = rig(strip(3))
    bridge.do("map/set", light="strip", map="x,y\n0,0\n1,0\n1,1")
    first = digest(bridge)
    assert digest(bridge.restarted(strip(3))) == first
    bridge.do("map/set", light="strip", map="x,y\n0,0\n1,0\n1,2")
    assert digest(bridge) != first
