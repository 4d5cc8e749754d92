"""Setting strips up on a full supply, on a full disk, and across a kill."""

import time
from types import SimpleNamespace

import pytest

from pixelbridge.board import Board
from pixelbridge.common.errors import RefusedError
from pixelbridge.config.runtime_keys import sent_strip
from pixelbridge.outputs.probe import Probe
from pixelbridge.setup import trying, workbench
from tests.bridge.rig import DARK, RED, WHITE, strip
from tests.bridge.setup.kit import VIRTUAL, ok

SUPPLY = {"supplies": [{"id": "main", "max_current_ma": 200}], "allow_setup": True}


@pytest.mark.parametrize("latches", [True, False])
def test_a_pattern_waits_until_the_other_strips_have_dimmed(rig, monkeypatch, latches):
    bridge = rig(strip(10, supply="main"), **SUPPLY)
    bridge.on("strip", WHITE)
    bridge.sink().holds, totals_ma = True, []
    idle_ma = 30 * bridge.engine.config.strips[0].chip.idle_ma

    def show(probe, *pattern):
        totals_ma.append(bridge.draw_ma() + idle_ma + probe.most_ma)

    monkeypatch.setattr(Probe, "show", show)
    bench = workbench.Workbench(bridge.engine, Board(), lambda job: job(bridge.now))
    keys = sent_strip()({"supply": "main", "pixels": 30, **VIRTUAL})
    if latches:
        clock = SimpleNamespace(monotonic=time.monotonic, sleep=lambda _: bridge.sink().latch())
        monkeypatch.setattr(workbench, "time", clock)
        trying.probe(bench, keys)
        assert 190 < totals_ma[0] <= 200
    else:
        monkeypatch.setattr(workbench, "_DIM_WITHIN_S", 0)
        with pytest.raises(RefusedError, match="does not dim"):
            trying.probe(bench, keys)
        assert totals_ma == []


def test_the_pattern_of_a_bridge_that_was_killed_is_put_out(start, watcher, controller):
    bridge, far = start(), controller()
    ok(watcher.ask("strip/probe", pixels=4, find="length", answers=["more"], **far.keys))
    bridge.kill()
    lit = far.pixels()
    assert set(lit) != {DARK}
    bridge.start()
    far.wait_for([DARK] * len(lit))
    assert not (bridge.folder / "state/probe.json").exists()


def test_no_answer_is_ok_until_its_strip_is_saved_and_a_create_can_be_sent_again(
    start, watcher, controller
):
    bridge, far = start(), controller()
    (in_the_way := bridge.folder / "state/strips.json.new").symlink_to("missing/file")
    keys = {"name": "Shelf", "pixels": 2, **far.keys}
    assert watcher.ask("strip/create", **keys)["code"] == "not_saved"
    in_the_way.symlink_to("missing/file")
    assert watcher.ask("strip/create", **keys)["code"] == "not_saved"
    ok(watcher.ask("segment/create", name="End", start=1, length=1))
    bridge.kill()
    bridge.start()
    assert ok(watcher.ask("strip/create", **keys))["id"] == "shelf"
    watcher.set("end", state="ON", color=RED)
    far.wait_for([DARK, RED])
