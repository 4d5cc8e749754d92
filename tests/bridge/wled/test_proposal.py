"""The configs that are proposed for a cfg.json."""

import pytest
import yaml

from tests.bridge.rig import strip
from tests.bridge.wled.files import BLUE, RED, bring, preset, segment, settings, shown

DARK = [0, 0, 0]


def proposed(rig, config, way="pi"):
    return rig(strip(1)).do("wled/import", config=config)["config"][way]


def on_virtual_strips(rig, proposal):
    strips = yaml.safe_load(proposal["yaml"])["strips"]
    return rig(*(each | {"driver": "virtual", "spi_bus": None} for each in strips))


@pytest.mark.parametrize(
    ("output", "keys"),
    [
        ({"order": 1}, {"chip": "ws2812b", "order": "RGB"}),
        ({"ledma": 255}, {"chip": "ws2815"}),
        ({"type": 30, "order": 0x22}, {"chip": "sk6812-rgbw", "order": "WRGB"}),
        ({"type": 32, "order": 0x41}, {"chip": "ws2805", "order": "RGBCW"}),
        ({"type": 51}, {"chip": "apa102"}),
        ({"skip": 2, "rev": True}, {"pixels": 32, "skip": ["0-1"], "reverse": True}),
    ],
)
def test_an_output_becomes_a_strip_with_its_limit_and_gamma(rig, output, keys):
    common = {"id": "wled", "name": "WLED", "chip": "ws2812b", "pixels": 30}
    expected = common | {"max_current_ma": 3000, "gamma": 2.8} | keys
    assert proposed(rig, settings({"len": 30} | output, gamma=2.8))["strips"] == [expected]


def test_several_outputs_share_the_limit_and_are_joined_into_one_light(rig):
    config = settings({"len": 2}, {"len": 4, "rev": True, "skip": 1})
    proposal = proposed(rig, config)
    assert [each["max_current_ma"] for each in proposal["strips"]] == [1000, 2000]
    bridge = on_virtual_strips(rig, proposal)
    bring(bridge, preset("Flag", segment(0, 3), segment(3, 6, BLUE)), light="wled")
    bridge.do("look/recall", look="Flag")
    assert bridge.levels("wled-2").tolist() == [DARK, BLUE, BLUE, BLUE, RED]


@pytest.mark.parametrize(
    ("panels", "red"),
    [
        ([{"w": 4, "h": 2, "b": True, "s": True}], 7),
        ([{"w": 4, "h": 2, "r": True, "v": True, "s": True}], 7),
        ([{"w": 2, "h": 2, "x": 2}, {"w": 2, "h": 2, "b": True}], 6),
    ],
)
def test_panels_are_wired_as_they_were(rig, panels, red):
    proposal = proposed(rig, settings({"len": 8}, panels=panels))
    bridge = on_virtual_strips(rig, proposal)
    bring(bridge, {"n": "Top left", "seg": {"i": [RED]}})
    bridge.do("look/recall", look="Top left")
    assert bridge.levels("wled").tolist().index(RED) == red


def test_as_an_output_the_host_is_left_to_the_user_and_the_wiring_to_wled(rig):
    config = settings({"len": 8, "order": 1}, panels=[{"w": 4, "h": 2, "b": True, "s": True}])
    (keys,) = proposed(rig, config, "ddp")["strips"]
    assert (keys["driver"], keys.keys() & {"host", "order"}) == ("ddp", set())
    bridge = rig(keys | {"id": "strip", "driver": "virtual"})
    bring(bridge, {"n": "Second row", "seg": {"i": [4, RED]}})
    assert shown(bridge, "Second row").index(RED) == 4


def test_an_output_that_no_chip_here_matches_is_named(rig):
    proposal = proposed(rig, settings({"len": 1, "type": 43}))
    assert proposal["yaml"] is None
    assert [note["code"] for note in proposal["notes"]] == ["chip_unknown", "no_outputs"]


@pytest.mark.parametrize(
    ("hardware", "codes"),
    [
        ({"relay": {"pin": -1}, "com": []}, []),
        ({"relay": {"pin": 0}}, ["relay_lost"]),
        ({"com": [{"start": 0, "len": 2, "order": 1}]}, ["orders_lost"]),
    ],
)
def test_what_only_wled_did_for_the_strips_is_mentioned(rig, hardware, codes):
    config = settings({"len": 4})
    config["hw"] |= hardware
    assert [note["code"] for note in proposed(rig, config)["notes"]] == ["chip_guessed", *codes]


@pytest.mark.parametrize("maps_streams", [True, False])
def test_a_ledmap_that_wled_would_apply_again_is_warned_of(rig, maps_streams):
    config = settings({"len": 2}) | {"if": {"live": {"rlm": maps_streams}}}
    bridge = rig(strip(2, driver="ddp", host="127.0.0.1"))
    report = bridge.do("wled/import", config=config, maps={"map": [1, 0]}, dry_run=True)
    for said in report["config"]["ddp"]["notes"], report["entries"][0]["reasons"]:
        assert ("mapped_twice" in [each["code"] for each in said]) == maps_streams
