"""Palettes made at run time, as docs/palettes.md has them."""

import pytest

from pixelbridge.effects.palettes import PALETTES
from tests.bridge.rig import BLUE, GREEN, RED, strip

SHOWN = {"effect": "Gradient", "palette": "Mine"}


@pytest.mark.parametrize(
    "colors",
    [
        ["red", {"color": "lime", "position": 0.25}, "blue"],
        [[0, "red"], ["25%", "lime"], [1, "blue"]],
        [["blue", 100], ["red", 0], ["lime", 25]],
        [[0, RED], {"r": 0, "g": 255, "b": 0, "position": 64}, [255, BLUE]],
    ],
)
def test_a_stop_is_where_it_was_put_however_it_is_written(rig, colors):
    bridge = rig(strip(100))
    bridge.do("palette/save", name="Mine", colors=colors)
    bridge.on("strip", **SHOWN)
    for each in bridge, bridge.restarted(strip(100)):
        levels = each.levels()
        assert (levels - levels.sum(axis=1, keepdims=True) / 2).argmax(axis=0)[1] in (24, 25)
        assert (levels[0].argmax(), levels[-1].argmax()) == (0, 2)


def test_two_stops_at_one_position_make_an_edge(rig):
    bridge = rig(strip(10))
    bridge.do("palette/save", name="Mine", colors=[[0.3, "red"], [0.3, "blue"]])
    bridge.on("strip", **SHOWN)
    assert bridge.pixels() == [RED] * 3 + [BLUE] * 7


def test_a_change_fades_into_every_light_and_layer_that_shows_it(rig):
    bridge = rig(strip(4, [("a", 0, 2), ("b", 2, 2)]))
    bridge.do("palette/save", name="Mine", colors=["red"])
    bridge.on("a", **SHOWN)
    bridge.on("b", layers=[SHOWN])
    assert bridge.do("palette/save", name="MINE", colors=["lime"])["name"] == "Mine"
    assert bridge.pixels() == [RED] * 4
    bridge.wait(0.5)
    assert bridge.pixels() == [GREEN] * 4


def test_a_change_reaches_a_gauge_and_an_alert(rig):
    bridge = rig(strip(4, [("a", 0, 2), ("b", 2, 2)]))
    bridge.do("palette/save", name="Mine", colors=["red"])
    bridge.do("progress/show", light="a", value=100, palette="Mine")
    bridge.do("alert/show", light="b", **SHOWN)
    bridge.do("palette/save", name="Mine", colors=["lime"])
    assert bridge.pixels() == [GREEN] * 4


def test_a_deleted_palette_gives_way_to_the_effects_own_until_it_is_back(rig):
    bridge, usual = rig(strip()), rig(strip())
    usual.on("strip", effect="Gradient")
    bridge.do("palette/save", name="Mine", colors=["red"])
    bridge.on("strip", **SHOWN)
    bridge.do("palette/delete", palette="mine")
    bridge.wait(1)
    assert (bridge.pixels(), bridge.state("strip")["palette"]) == (usual.pixels(), "Default")
    assert "Mine" not in bridge.info()["palettes"]
    bridge.do("palette/save", name="mine", colors=["blue"])
    bridge.wait(1)
    assert bridge.pixels() == [BLUE] * 12


def test_a_built_in_palette_can_be_replaced_and_comes_back(rig):
    bridge = rig(strip())
    bridge.on("strip", effect="Gradient", palette="Ocean")
    ocean = bridge.pixels()
    bridge.do("palette/save", name="ocean", colors=["red"])
    bridge.wait(1)
    assert bridge.pixels() == [RED] * 12
    bridge.do("palette/delete", palette="Ocean")
    bridge.wait(1)
    assert bridge.pixels() == ocean
    assert bridge.ask("palette/delete", palette="Ocean")["code"] == "read_only"


@pytest.mark.parametrize("effect", ["Gradient", "Rainbow"])
def test_a_copy_of_a_built_in_palette_shows_the_same(rig, effect):
    placed = next(name for name, each in PALETTES.items() if each.places)
    for name in ("Ocean", placed):
        original, copy = rig(strip(60)), rig(strip(60))
        copy.do("palette/save", name="Mine", colors=copy.do("palette/get", palette=name)["colors"])
        original.on("strip", effect=effect, palette=name)
        copy.on("strip", effect=effect, palette="Mine")
        assert copy.pixels() == original.pixels()
    assert copy.ask("palette/get", palette="Nothing")["code"] == "unknown_palette"


def test_what_info_gives_can_be_saved_again_and_the_configs_are_read_only(rig):
    bridge = rig(strip(), palettes={"Sea": ["navy", "cyan"]})
    bridge.do("palette/save", name="Mine", colors=["red", [0.1, "lime"], "blue"])
    own = bridge.info()["own_palettes"]
    assert {name: each["source"] for name, each in own.items()} == {
        "Mine": "runtime",
        "Sea": "config",
    }
    bridge.do("palette/save", name="Mine", colors=own["Mine"]["colors"])
    assert bridge.info()["own_palettes"] == own
    assert bridge.ask("palette/save", name="sea", colors=["red"])["code"] == "read_only"
    assert bridge.ask("palette/delete", palette="Sea")["code"] == "read_only"


@pytest.mark.parametrize(
    "keys",
    [
        {"name": "Default", "colors": ["red"]},
        {"name": "my colors", "colors": ["red"]},
        {"name": "Mine", "colors": []},
        {"name": "Mine", "colors": ["red"] * 257},
        {"name": "Mine", "colors": [{"color": "red", "position": -1}]},
        {"name": "Mine", "colors": [{"color": "red", "position": "soon"}]},
        {"name": "Mine", "colors": [{"position": 0.5}]},
    ],
)
def test_a_bad_palette_is_refused(rig, keys):
    assert rig(strip()).ask("palette/save", **keys)["code"] == "invalid_value"


def test_the_drifting_palette_moves_a_still_pattern_slowly(rig):
    bridge = rig(strip())
    bridge.on("strip", effect="Gradient", palette="Drift")
    film = bridge.film(80, 400)
    assert abs(film[1:] - film[:-1]).max() <= 6 < 60 < abs(film[-1] - film[0]).max()
