"""A restore on a bridge whose config file is not the one that the backup describes."""

import pytest

from tests.bridge.rig import BLUE, DARK, GREEN, RED, strip
from tests.bridge.setup.kit import VIRTUAL

HALVES = [("left", 0, 2), ("right", 2, 2)]
LIMITED = [{"id": "main", "max_current_ma": 500}]


@pytest.fixture
def halves(rig):
    old = rig(strip(4, HALVES, map={"rings": [4]}))
    old.on("left", RED)
    old.on("right", BLUE)
    return old.do("backup/export")["data"]


def test_once_locked_a_restore_keeps_the_segments_of_every_strip(rig, halves):
    bridge = rig(allow_setup=True)
    bridge.do("backup/restore", data=halves)
    segments = [{"id": "end", "start": 1, "length": 1}]
    bridge.do("strip/create", id="later", pixels=2, segments=segments, **VIRTUAL)
    bridge.on("end", GREEN)
    bridge.reload()
    before = bridge.info()["strips"]
    assert bridge.do("backup/restore", data=halves)["problems"] == []
    assert (bridge.pixels(), bridge.pixels("later")) == ([RED, RED, BLUE, BLUE], [DARK, GREEN])
    assert bridge.info()["strips"] == before


def test_a_strip_with_the_same_id_gets_the_segments_and_map_that_its_file_lacks(rig, halves):
    bridge = rig(strip(4, [("left", 0, 1)]))
    assert bridge.do("backup/restore", data=halves)["problems"] == []
    assert bridge.pixels() == [RED, DARK, BLUE, BLUE]
    assert bridge.info()["strips"][0]["map"]["source"] == "runtime"

    bridge = rig(strip(4, [("all", 0, 4)], matrix={"width": 2, "height": 2}))
    problems = bridge.do("backup/restore", data=halves)["problems"]
    assert [each["id"] for each in problems] == ["left", "right"]
    assert bridge.engine.library.maps == {}


@pytest.mark.parametrize(
    ("old", "new", "supplies", "lost"),
    [
        ({"max_current_ma": 300}, {}, [], ["strip"]),
        ({"injection": [{"pixel": 0, "max_current_ma": 300}]}, {}, [], ["strip"]),
        ({"max_current_ma": 300}, {"max_current_ma": 400}, [], []),
        ({"supply": "main"}, {}, [], ["supply"]),
        ({"supply": "main"}, {"supply": "main"}, [{"id": "main"}], ["supply"]),
        ({"supply": "main"}, {"supply": "main"}, LIMITED, []),
        ({"supply": "main"}, {"max_current_ma": 500}, [], []),
    ],
)
def test_a_limit_that_no_longer_holds_is_listed(rig, old, new, supplies, lost):
    data = rig(strip(**old), supplies=LIMITED).do("backup/export")["data"]
    problems = rig(strip(**new), supplies=supplies).do("backup/restore", data=data)["problems"]
    assert [each["kind"] for each in problems] == lost


def test_a_backup_whose_supply_was_divided_is_taken_again_once_locked(rig):
    old = rig(allow_setup=True, supplies=LIMITED)
    old.do("strip/create", id="strip", pixels=4, supply="main", **VIRTUAL)
    old.on("strip", RED)
    data, bridge = old.do("backup/export")["data"], rig(allow_setup=True)
    bridge.do("backup/restore", data=data)
    bridge.reload()
    bridge.on("strip", BLUE)
    assert bridge.do("backup/restore", data=data)["problems"] == []
    assert (bridge.pixels(), bridge.info()["strips"][0]["max_current_ma"]) == ([RED] * 4, 500)
