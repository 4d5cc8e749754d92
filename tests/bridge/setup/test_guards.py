"""What a request may not do to the machine, or to the strips and limits of the config file."""

import pytest

from pixelbridge.board import detect
from pixelbridge.setup.building import fit_strips
from tests.bridge.board.trees import config_of, pi_tree, plug_in
from tests.bridge.rig import WHITE, strip
from tests.bridge.setup.kit import CHIP, VIRTUAL, ok
from tests.support.broker import wait_for

SUPPLY = {"supplies": [{"id": "main", "max_current_ma": 1000}], "allow_setup": True}
NEW = {"id": "new", "pixels": 10, **VIRTUAL}


@pytest.mark.parametrize(
    ("keys", "code", "words"),
    [
        ({"capture": "out.jsonl"}, "invalid_value", '"capture" is not a known key'),
        ({"map": "points.csv"}, "invalid_value", "cannot name a file"),
        ({"map": {"file": "points.csv"}}, "invalid_value", '"map.file" is not a known key'),
        ({"segments": [{"id": "a", "map": {"file": "x"}}]}, "invalid_value", "not a known key"),
        ({"driver": "serial", "device": "notes.txt"}, "not_listed", "notes.txt"),
        ({"driver": "serial", "device": "/dev/serial/by-id/../x"}, "not_listed", "by-id/../x"),
        ({"driver": "serial", "device": "/dev/serial/by-id/away"}, "not_listed", "away"),
        ({"driver": "spi", "spi_bus": 5}, "not_listed", "SPI bus 5"),
        ({"driver": "gpio", "pin": 18}, "not_listed", "GPIO 18"),
        ({"relay": 17}, "not_listed", "GPIO 17"),
        ({"id": "strip"}, "already_exists", '"strip"'),
        ({"id": "left"}, "already_exists", '"left"'),
        ({"chip": "ws2821b"}, "invalid_value", "Did you mean"),
        ({"driver": "ddp"}, "invalid_value", '"host" is missing'),
        ({"max_current_ma": 2}, "invalid_value", "while dark"),
        ({"matrix": {"width": 3, "height": 3}}, "invalid_value", "needs 9"),
        ({"supply": "mian"}, "invalid_value", 'Did you mean "main"?'),
        ({"supply": "main", "overrides": {"channel_ma": 1}}, "read_only", "channel_ma"),
        ({"supply": "main", "overrides": {"IDLE_MA": 0}}, "read_only", "idle_ma"),
        ({"supply": "main", "pixels": 400}, "limit_reached", "200 mA"),
    ],
)
def test_a_bad_strip_is_refused_and_changes_nothing(rig, tmp_path, keys, code, words):
    bridge = rig(strip(segments=[("left", 0, 4)], supply="main"), **SUPPLY)
    before = bridge.info()
    refused = bridge.ask("strip/create", **NEW | keys)
    assert (refused["code"], words in refused["message"]) == (code, True), refused
    assert (bridge.info(), bridge.engine.library.strips) == (before, {})
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("name", ["strip/update", "strip/delete", "strip/probe"])
def test_a_strip_of_the_file_stays_the_files(rig, name):
    assert rig(strip(), allow_setup=True).ask(name, id="strip")["code"] == "read_only"


def test_without_allow_setup_only_an_existing_strip_can_be_checked(rig):
    bridge = rig(strip(max_current_ma=100))
    asked = dict.fromkeys(("create", "update", "check", "probe"), NEW) | {"delete": {"id": "new"}}
    answers = [bridge.ask(f"strip/{name}", **keys) for name, keys in asked.items()]
    codes = {each["code"] for each in (*answers, bridge.ask("setup/options"))}
    assert codes == {"setup_not_allowed"}
    assert bridge.do("strip/check", id="strip")["figures"]["limit_ma"] == 100


@pytest.mark.parametrize("rescales", [False, True])
def test_on_one_supply_the_files_strip_loses_at_most_a_fifth(rig, rescales):
    bridge = rig(strip(100, supply="main", rescale_brightness=rescales), **SUPPLY)
    bridge.do("strip/create", **NEW | {"pixels": 150, "supply": "main"})
    bridge.on("new", WHITE)
    bridge.wait(1, 10)
    assert bridge.draw_ma("new") > 800
    bridge.on("strip", WHITE)
    bridge.wait(1, 10)
    assert bridge.draw_ma("strip") > 750
    assert bridge.levels("new").any()
    assert bridge.draw_ma("strip") + bridge.draw_ma("new") <= 1000


def test_a_probe_on_a_full_supply_dims_the_others_to_make_room(start, watcher, controller):
    far, new = controller(), controller()
    supplies = [{"id": "main", "max_current_ma": 200}]
    start(strips=[{"id": "desk", "pixels": 10, "supply": "main", **far.keys}], supplies=supplies)
    watcher.set("desk", state="ON", color=WHITE)
    watcher.expect("light/desk/state", state="ON")

    def levels(controller):
        return sum(map(sum, controller.pixels() or ()))

    whole = wait_for(lambda: levels(far), "light")
    ok(watcher.ask("strip/probe", supply="main", **new.keys))
    wait_for(lambda: levels(far) + levels(new) <= whole * 1.02, "room for the pattern")
    assert levels(new)
    ok(watcher.ask("strip/probe", stop=True))
    wait_for(lambda: levels(far) >= whole * 0.98, "the room to come back")


UNIVERSES = "driver: e131, host: 127.0.0.1, universe: 3"


@pytest.mark.parametrize(
    ("written", "stored", "words"),
    [
        ("driver: spi", {}, 'SPI bus 0 is already used by strip "a"'),
        ("spi_bus: 4", {"driver": "gpio", "pin": 6}, 'GPIO 6 is already used by strip "a"'),
        ("relay: 17", {"driver": "virtual", "relay": 17}, 'the relay of strip "a"'),
        ("driver: virtual", {"spi_bus": 1, "relay": 20}, 'GPIO 20 is already used by strip "new"'),
        ("driver: virtual", {"driver": "virtual", "relay": 22}, 'the relay of supply "main"'),
        ("driver: virtual", {"driver": "virtual", "relay": 14}, "GPIO 14 is not one"),
        (
            "driver: serial, device: /dev/serial/by-id/usb-x",
            {"driver": "serial", "device": "/dev/ttyUSB0"},
            'ttyUSB0 is already used by strip "a"',
        ),
        ("driver: ddp, host: wled.test", {"driver": "artnet", "host": "WLED.test."}, "sends"),
        (UNIVERSES, {"driver": "e131", "host": "localhost", "pixels": 400}, "other universes"),
        (UNIVERSES, {"driver": "e131", "multicast": True, "universe": 3}, "other universes"),
        (UNIVERSES, {"driver": "e131", "host": "127.0.0.1", "universe": 4}, None),
    ],
)
def test_a_stored_strip_on_what_is_taken_is_set_aside(tmp_path, written, stored, words):
    plug_in(root := pi_tree(tmp_path, "4"), name="usb-x")
    config = config_of(root, written, extra="supplies: [{id: main, relay: 22}]")
    fitted = fit_strips(config, {"new": {"id": "new", "pixels": 9, **CHIP, **stored}}, detect(root))
    assert [each.id for each in fitted.strips] == ["a"] + ["new"] * (words is None)
    assert words is None or words in fitted.strips_set_aside["new"]
