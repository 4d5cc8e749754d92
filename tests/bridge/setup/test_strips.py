"""Strips that requests make, on a real bridge behind a real broker."""

import json
import os
import signal
import socket
from dataclasses import replace

from tests.bridge.rig import BLUE, DARK, RED
from tests.bridge.setup.kit import VIRTUAL, ok
from tests.support.broker import free_port


def reload(bridge, **changes):
    bridge.config |= changes
    bridge.write_config()
    os.kill(bridge.pid, signal.SIGHUP)


def test_a_bridge_with_only_a_broker_gets_a_strip_that_lasts_until_it_is_deleted(
    start, watcher, controller
):
    port = free_port()
    bridge, far = start(streams={"ddp": {"light": "shelf_2", "port": port}}), controller()
    watcher.expect("info", strips=[], allow_setup=True)
    assert ok(watcher.ask("strip/create", name="Shelf 2", pixels=4, **far.keys))["id"] == "shelf_2"
    stored = json.loads((bridge.folder / "state/strips.json").read_text())
    (listed,) = watcher.last("info")["strips"]
    assert (stored, listed["source"]) == ({"version": 1, "strips": [listed["keys"]]}, "runtime")
    watcher.set("shelf_2", state="ON", color=RED)
    far.wait_for([RED] * 4)

    ok(watcher.ask("strip/update", **listed["keys"] | {"pixels": 6, "name": None}))
    far.wait_for([RED] * 6)
    bridge.stop()
    far.wait_for([DARK] * 6)
    bridge.start()
    far.wait_for([RED] * 6)
    with socket.socket(type=socket.SOCK_DGRAM) as sender:
        sender.sendto(b"\x41\1\x0b\1\0\0\0\0\0\x12" + bytes(BLUE) * 6, ("127.0.0.1", port))
    far.wait_for([BLUE] * 6)

    ok(watcher.ask("segment/create", name="End", start=4, length=2))
    ok(watcher.ask("strip/delete", id="shelf_2"))
    assert far.pixels() == [DARK] * 6
    assert [topic for topic in watcher.retained() if "/light/" in topic] == []
    ok(watcher.ask("strip/create", name="Shelf 2", pixels=6, **far.keys))
    assert watcher.last("info")["strips"][0]["segments"] == []
    assert watcher.last("light/shelf_2/state")["state"] == "OFF"


def test_the_file_wins_a_clash_and_without_allow_setup_the_strips_run_on_locked(
    start, watcher, controller
):
    bridge, far = start(), controller()
    ok(watcher.ask("strip/create", id="shelf", pixels=4, **far.keys))
    watcher.set("shelf", state="ON", color=RED)
    far.wait_for([RED] * 4)

    reload(bridge, strips=[{"id": "desk", "pixels": 2, **far.keys}])
    far.wait_for([DARK] * 2)
    info = watcher.expect("info", lambda info: info["strips_set_aside"])
    assert [each["id"] for each in info["findings"]] == ["strip.shelf"]
    assert '"desk" already sends' in info["strips_set_aside"][0]["reason"]

    reload(bridge, strips=[], allow_setup=False)
    far.wait_for([RED] * 4)
    refused = watcher.ask("strip/delete", id="shelf")
    assert refused["code"] == "setup_not_allowed"
    assert "`allow_setup: true`" in refused["message"]


def test_an_alias_does_not_reach_the_controller_of_a_strip_in_the_file(rig, controller):
    far = controller()
    bridge = rig({"id": "desk", "pixels": 2, **far.keys}, allow_setup=True)
    for name in "strip/create", "strip/probe", "strip/check":
        refused = bridge.ask(name, id="new", pixels=2, **far.keys | {"host": "127.0.0.0x1"})
        assert refused["code"] == "in_use"
    assert far.pixels() is None


def test_other_strips_show_the_same_frames_whatever_is_made_beside_them(rig):
    def film(*requests):
        strips = [{"id": name, "pixels": 30, "max_current_ma": 200, **VIRTUAL} for name in "abc"]
        bridge = rig(*strips, allow_setup=True)
        bridge.on("a", effect="Bouncing Balls")
        bridge.on("b", RED, transition=3)
        bridge.on("c", RED)
        bridge.stream("c", BLUE)
        for request in requests:
            bridge.wait(0.4, 20)
            bridge.do(request[0], **request[1]) if request else bridge.wait(0)
        bridge.wait(0.4, 20)
        return [bridge.pixels(name) for name in "abc"], {*map(bytes, bridge.sink("c").frames[3:])}

    made = "strip/create", {"id": "new", "pixels": 3, **VIRTUAL}
    changed, deleted = ("strip/update", {"id": "new", "pixels": 5}), ("strip/delete", {"id": "new"})
    assert film(made, changed, deleted) == film(None, None, None)


def test_a_strips_segments_and_map_become_run_time_ones(rig):
    bridge = rig(allow_setup=True, power_on="off")
    halves = [{"id": "a", "start": 0, "length": 2}, {"id": "b", "start": 2, "length": 2}]
    bridge.do("strip/create", id="strip", pixels=4, map={"rings": [4]}, segments=halves, **VIRTUAL)
    bridge.on("b", RED)
    assert bridge.pixels() == [DARK, DARK, RED, RED]
    (listed,) = bridge.info()["strips"]
    assert (listed["power_on"], listed["map"]["source"]) == ("off", "runtime")

    assert bridge.do("strip/update", id="strip", pixels=3, map=None)["set_aside"] == ["b"]
    bridge.do("strip/update", id="strip", pixels=4)
    assert (bridge.pixels(), bridge.info()["strips"][0]["map"]) == ([DARK, DARK, RED, RED], None)


def test_a_new_driver_drops_the_keys_of_the_old_one(rig, controller):
    bridge = rig(allow_setup=True)
    bridge.do("strip/create", id="strip", pixels=4, **controller().keys)
    bridge.do("strip/update", id="strip", driver="virtual")
    assert bridge.info()["strips"][0]["keys"] == {"id": "strip", "pixels": 4, **VIRTUAL}


def test_every_kind_of_key_comes_back_the_same_from_a_request_and_from_a_backup(rig):
    keys = {
        "id": "strip",
        "chip": "ws2805",
        "pixels": 6,
        "order": "grbcwx",
        "skip": "1-2",
        "driver": "e131",
        "host": "127.0.0.1",
        "port": free_port(),
        "bits": 8,
        "gamma": "2",
        "overrides": {"supply_v": 24, "notes": ["a"]},
        "injection": [0, {"pixel": 4, "max_current_ma": 100}],
        "white_balance": {"r": 1, "g": 0.5, "b": 0.5},
        "matrix": {"width": 3, "height": 2, "rotation": 90},
        "segments": [{"id": "a", "start": 3, "length": 3, "map": "0,0\n1,0\n1,1", "effects": []}],
        "power_on": "on",
        "power_on_look": "",
        "transition_on": "0:01:00",
        "effects": ["Fire"],
    }
    written = rig(keys | {"segments": [keys["segments"][0] | {"map": {"rings": [3]}}]})
    made, restored = rig(allow_setup=True), rig(allow_setup=True)
    made.do("strip/create", **keys)
    made.do("strip/update", **made.info()["strips"][0]["keys"])
    assert restored.do("backup/restore", data=written.do("backup/export")["data"])["problems"] == []
    expected = replace(written.engine.config.strips[0], segments=(), is_runtime=True)
    for bridge in made, made.restarted(), restored:
        assert bridge.engine.config.strips == (expected,)
        assert bridge.engine.layout.lights["a"].map
