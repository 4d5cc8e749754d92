import json
from pathlib import Path

import pytest

from pixelbridge.common.limits import MAX_PAYLOAD_BYTES
from tests.bridge.engine.house import House
from tests.bridge.rig import BLUE, DARK, GREEN, HEART, RED, WHITE, strip
from tests.bridge.setup.kit import CHIP, VIRTUAL, ok
from tests.bridge.setup.kit import EMPTY_BACKUP as EMPTY


def without(key, data=EMPTY):
    return {other: value for other, value in data.items() if other != key}


def with_strips(*strips):
    return EMPTY | {"strips": {"version": 1, "strips": list(strips)}}


def test_a_backup_brings_a_new_pi_with_only_a_broker_to_where_the_old_one_was(
    start, watcher, controller
):
    desk, shelf = controller(), controller()
    halves = [{"id": "left", "start": 0, "length": 2, "on_exit": "hold"}]
    written = {"id": "desk", "pixels": 4, "segments": halves, **desk.keys}
    login = {"username": "kitchen", "password": "hunter2"}
    old = start("old", strips=[written], mqtt=login, palettes={"Sea": ["navy", "aqua"]})
    ok(watcher.ask("strip/create", id="shelf", pixels=3, **shelf.keys))
    ok(watcher.ask("picture/save", name="Heart", data=HEART))
    for color in GREEN, RED:
        ok(watcher.ask("lights/set", lights={"shelf": {"state": "ON", "color": color}}))
        ok(watcher.ask("look/save", name=str(color[0]), lights=["shelf"]))
    watcher.set("left", state="ON", color=BLUE)
    data, info = ok(watcher.ask("backup/export"))["data"], watcher.last("info")
    assert "hunter2" not in json.dumps(data)
    assert str(old.folder) not in json.dumps(data)
    old.stop()
    shelf.wait_for([DARK] * 3)

    new = start("new")
    tried = ok(watcher.ask("backup/restore", data=data, dry_run=True))
    assert (tried["holds"]["strips"], tried["holds"]["looks"]) == (2, 2)
    assert (tried["from_config"], tried["problems"]) == (["desk"], [])
    assert watcher.last("info")["strips"] == []
    ok(
        watcher.ask(
            "backup/restore", data="\ufeff" + json.dumps(data, indent=2) + " " * MAX_PAYLOAD_BYTES
        )
    )
    new.kill()
    shelf.pixels(), shelf.frames.clear(), desk.pixels(), desk.frames.clear()
    new.start()
    desk.wait_for([BLUE, BLUE, DARK, DARK])
    shelf.wait_for([RED] * 3)
    ok(watcher.ask("look/recall", look="0"))
    shelf.wait_for([GREEN] * 3)
    now = watcher.last("info")
    assert all(now[key] == info[key] for key in ("looks", "pictures", "palette_colors"))
    assert now["strips"][0]["segments"][0]["on_exit"] == "hold"


def test_a_restore_replaces_what_is_stored_and_no_energy_total_falls(rig):
    bridge = rig(strip())
    for name, color in ("Red", RED), ("Blue", BLUE):
        bridge.on("strip", color)
        bridge.do("look/save", name=name)
    steps = [{"look": look, "duration": 10} for look in ("Red", "Blue")]
    bridge.do("playlist/save", name="Both", steps=steps)
    bridge.do("playlist/start", playlist="Both")
    bridge.wait(3600)
    data = bridge.do("backup/export")["data"]

    bridge.do("segment/create", name="End", start=6, length=6)
    bridge.on("strip", GREEN)
    bridge.do("look/save", name="Green")
    bridge.do("playlist/save", name="Other", steps=[{"look": "Green", "duration": 1}])
    bridge.do("playlist/start", playlist="Other")
    bridge.wait(3600)
    total = bridge.renderer.energy_kwh(bridge.now)
    assert bridge.do("backup/restore", data=data)["replaces"]["looks"] == 3
    assert (bridge.pixels(), list(bridge.states())) == ([RED] * 12, ["strip"])
    assert bridge.renderer.energy_kwh(bridge.now) == total
    bridge.wait(10)
    assert bridge.pixels() == [BLUE] * 12

    (other := rig(strip())).do("backup/restore", data=data)
    assert other.renderer.energy_kwh(other.now) == pytest.approx(data["energy"]["energy_kwh"])


def test_a_sync_group_follows_a_restore(rig):
    one, other = rig(strip(sync_group="all")), rig(strip(sync_group="all"))
    house = House(one, other)
    other.on("strip")
    one.on("strip", effect="Rainbow")
    data = one.do("backup/export")["data"]
    one.on("strip", effect="Fire")
    house.wait(1)
    one.do("backup/restore", data=data)
    house.wait(1)
    assert [each.state("strip")["effect"] for each in (one, other)] == ["Rainbow"] * 2
    assert abs(one.levels() - other.levels()).max() <= 1


def test_each_restore_gives_a_look_a_new_revision(rig):
    bridge = rig(strip())
    bridge.do("look/save", name="Dusk")
    data = bridge.do("backup/export")["data"]
    for revision in 1, 2:
        bridge.do("backup/restore", data=data)
        assert bridge.info()["looks"][0]["revision"] == revision


def test_strips_of_a_supply_that_the_new_config_lacks_keep_within_its_limit(rig):
    strips = strip(30, supply="main", capture="wire.jsonl"), strip(90, id="b", supply="main")
    old = rig(*strips, supplies=[{"id": "main", "max_current_ma": 1000}])
    old.do("lights/set", lights={each["id"]: {"state": "ON", "color": WHITE} for each in strips})
    (new := rig(allow_setup=True)).do("backup/restore", data=old.do("backup/export")["data"])
    assert 900 < new.draw_ma("strip") + new.draw_ma("b") <= 1000


def test_a_strip_that_cannot_work_here_is_kept_and_loses_nothing_else(rig):
    usb = {"pixels": 2, "driver": "serial", **CHIP}
    data = with_strips(
        {"id": "away", "device": "/dev/serial/by-id/usb-away", **usb},
        {"id": "odd", "device": "notes.txt", **usb},
        {"id": "strip", "pixels": 2, **VIRTUAL},
    )
    bridge = rig(allow_setup=True)
    problems = bridge.do("backup/restore", data=data)["problems"]
    assert sorted(each["id"] for each in problems) == ["away", "odd"]
    bridge.on("strip", RED)
    assert (bridge.pixels(), list(bridge.states())) == ([RED] * 2, ["away", "strip"])
    assert bridge.do("backup/export")["data"]["strips"] == data["strips"]
    bridge.do("strip/update", id="odd", driver="virtual")
    assert bridge.info()["strips_set_aside"] == []


@pytest.mark.parametrize(
    ("data", "code", "words"),
    [
        ({"version": 1, "looks": []}, "invalid_value", "is not a backup"),
        ('{"format": "pixelbridge-ba', "invalid_json", "not JSON"),
        (EMPTY | {"version": 2}, "invalid_value", "needs a newer bridge"),
        *[(without(key), "invalid_value", f'"data.{key}" is missing') for key in [*EMPTY][1:]],
        (EMPTY | {"version": "one"}, "invalid_value", "whole number"),
        (EMPTY | {"library": None}, "invalid_value", '"data.library" is missing'),
        (EMPTY | {"library": without("maps", EMPTY["library"])}, "invalid_value", "maps"),
        (EMPTY | {"config": without("supplies", EMPTY["config"])}, "invalid_value", "supplies"),
        (EMPTY | {"state": {"version": 99}}, "invalid_value", '"data.state.version"'),
        (EMPTY | {"energy": {"version": 1, "energy_kwh": 3}}, "invalid_value", "energy_kwh"),
        (with_strips(strip(capture="x")), "invalid_value", "is not a known key"),
        (with_strips({"id": "new", "pixels": 2, **VIRTUAL}), "setup_not_allowed", "allow_setup"),
    ],
)
def test_a_bad_backup_changes_nothing(rig, data, code, words):
    bridge = rig(strip())
    bridge.on("strip", RED)
    bridge.do("look/save", name="Red")
    before = bridge.info(), bridge.pixels()
    refused = bridge.ask("backup/restore", data=data)
    assert (refused["code"], words in refused["message"]) == (code, True), refused
    assert (bridge.info(), bridge.pixels()) == before


def test_a_backup_of_version_1_opens_whole(rig):
    bridge = rig(allow_setup=True)
    answer = bridge.do("backup/restore", data=Path(__file__).with_name("backup_1.json").read_text())
    assert (answer["problems"], min(answer["holds"].values())) == ([], 1)
    assert (bridge.pixels(), bridge.pixels("shelf")) == ([BLUE, BLUE, DARK, DARK], [RED] * 3)
