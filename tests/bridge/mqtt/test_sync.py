"""Lights on different bridges that show one effect in step."""

import base64
import json
import time

import numpy as np
import pytest

from pixelbridge.chips.library import load_chips
from pixelbridge.mqtt.sync import SyncGroups
from pixelbridge.outputs.virtual_chain import decode
from tests.bridge.live import Watcher
from tests.bridge.rig import BLUE, DARK, RED, strip
from tests.support.broker import wait_for


class House:
    """Rigs joined by a stand-in for the broker, which delivers in order when told to."""

    def __init__(self, rig, count=2):
        self.on_the_way = []
        self.clock_errors = [0.0] * count
        self.bridges = [rig(strip(30, sync_group="Up/#stairs")) for _ in range(count)]
        self.syncs = [self._join(n, lights) for n, lights in enumerate(self.bridges)]

    def _join(self, number, lights):
        sync = SyncGroups(
            lights.engine,
            lambda *message: self.on_the_way.append(message),
            lambda: time.monotonic() + 1.8e9 + self.clock_errors[number],
        )
        sync.regroup(lights.now)
        return sync

    def wait(self, seconds=0.0, deliver=True):
        for lights, sync in zip(self.bridges, self.syncs, strict=True):
            sync.update(lights.now)
        for lights, sync in zip(self.bridges, self.syncs, strict=True):
            for message in self.on_the_way if deliver else ():
                sync.receive(*message, lights.now)
            lights.wait(seconds)
        if deliver:
            self.on_the_way.clear()

    def difference(self):
        first, second = (lights.levels() for lights in self.bridges)
        assert first.any()
        return np.abs(first - second).max()


@pytest.fixture
def house(rig):
    made = House(rig)
    for lights, color in zip(made.bridges, (RED, BLUE), strict=True):
        lights.on("strip", color)
    made.wait(3)
    return made


def test_without_an_effect_each_keeps_its_own_colour(house):
    assert [lights.pixels()[0] for lights in house.bridges] == [RED, BLUE]


def test_an_effect_told_to_one_runs_on_both_with_the_same_randomness(house):
    house.bridges[0].set("strip", effect="Fire")
    house.wait(0.3, deliver=False)
    assert [topic for topic, _ in house.on_the_way] == ["pixelbridge-sync/up%2F%23stairs"]
    house.wait(5)
    assert house.difference() <= 1
    house.bridges[1].set("strip", speed=200, palette="Ocean")
    house.wait(5)
    assert house.difference() <= 1
    assert house.bridges[0].state("strip")["speed"] == 200


def test_two_told_at_once_both_end_on_the_later(house):
    house.bridges[0].set("strip", effect="Fire")
    house.bridges[1].set("strip", effect="Rainbow")
    house.wait(1)
    house.wait(1)
    assert [lights.state("strip")["effect"] for lights in house.bridges] == ["Rainbow"] * 2
    assert house.difference() <= 1


def test_a_light_that_is_off_stays_off_and_comes_on_in_step(house):
    first, second = house.bridges
    second.set("strip", state="OFF")
    first.set("strip", effect="Rainbow")
    house.wait(2.2)
    assert second.pixels() == [DARK] * 30
    second.on("strip")
    house.wait(deliver=False)
    assert house.on_the_way == []
    house.wait(1)
    assert house.difference() <= 1


def test_a_bridge_falls_into_step_when_its_clock_is_put_right(house):
    house.clock_errors[1] = -1.7
    house.wait(5)
    house.bridges[0].set("strip", effect="Rainbow")
    house.wait(3)
    assert house.difference() > 50
    house.clock_errors[1] = 0
    house.wait(1)
    assert house.difference() <= 1


def moments_lit(bridge):
    """When the first pixel came on, by the clock that both processes share."""
    chip, moments, was_lit = load_chips()["ws2812e"], [], True
    for line in (bridge.folder / "strip.jsonl").read_text().split("\n")[:-1]:
        sent = json.loads(line)
        is_lit = decode(base64.b64decode(sent["data"]), sent["hz"], chip).pixels[0, 0] > 127
        if is_lit and not was_lit:
            moments.append(sent["t"])
        was_lit = is_lit
    return moments


def test_a_bridge_that_joins_later_blinks_in_step_on_the_wire(make_bridge, watcher, broker):
    first = make_bridge(strip(4, max_fps=20, sync_group="house"))
    watcher.set("strip", state="ON", effect="Blink", speed=150)
    second = make_bridge(strip(4, max_fps=20), id="hall", folder="hall")
    with Watcher(broker, "hall") as hall:
        hall.set("strip", state="ON")
        hall.ask("light/configure", light="strip", sync_group="House")
        hall.expect("light/strip/state", effect="Blink", speed=150)
    joined = len(moments_lit(second)) + 1
    wait_for(lambda: len(moments_lit(second)) > joined + 5, "five blinks")
    theirs, leads = moments_lit(second)[joined:-1], np.array(moments_lit(first))
    assert np.median([np.abs(leads - moment).min() for moment in theirs]) <= 1 / 20
