"""Supplies and relays with the real sender and its thread. Only the wire is replaced."""

import math
import threading
import time

import numpy as np
import pytest

from pixelbridge.common.errors import HardwareError
from pixelbridge.outputs.sender import Sender
from tests.bridge.rig import Line, Rig, strip
from tests.support.broker import wait_for

BUDGET_MA = 1500
SUPPLY = {"supplies": [{"id": "psu", "max_current_ma": BUDGET_MA}]}
STRIPS = [strip(60, id=name, supply="psu") for name in "ab"]


class Wire:
    """A frame stays on its way for as long as `is_free` is cleared."""

    frame_time_s = 0.0

    def __init__(self, bench, showing):
        self._bench = bench
        self.showing = np.full((60, 3), showing)
        self.sent_at = []
        self.is_free, self.is_sending = threading.Event(), threading.Event()
        self.is_free.set()

    def send(self, levels, on_encoded):
        self.sent_at.append(time.monotonic())
        self.is_sending.set()
        on_encoded()
        self.is_free.wait()
        self.showing = levels
        self._bench.totals_ma.append(self._bench.total_ma())

    def close(self):
        pass


class Bench:
    """Like the bridge's loop, it renders only when it is told something or a sender wakes it."""

    def __init__(self, folder, *strips, showing=(0, 0), broken=(), **more):
        self.wires = {name: Wire(self, level) for name, level in zip("ab", showing, strict=True)}
        self.totals_ma = []
        self._broken = broken
        self._woken = threading.Event()
        self.rig = Rig(folder, *strips, open_sink=self._sender, now=time.monotonic(), **more)

    def draw_ma(self, name):
        return self.wires[name].showing.sum() / 255 * 16 + 60 * 0.7

    def total_ma(self):
        return self.draw_ma("a") + self.draw_ma("b")

    def until(self, check):
        def step():
            if self._woken.is_set():
                self._woken.clear()
                self.rig.wait(0)
            return check()

        wait_for(step, "the strips", 10)

    def _sender(self, config):
        def open_output():
            if config.id in self._broken:
                raise HardwareError("No such device.")
            return self.wires[config.id]

        return Sender(config.id, open_output, self._woken.set)


@pytest.fixture
def bench(tmp_path):
    made = []
    yield lambda *strips, **more: made.append(Bench(tmp_path, *strips, **more)) or made[-1]
    for each in made:
        for wire in each.wires.values():
            wire.is_free.set()
        each.rig.engine.close(each.rig.now)


def test_a_strip_brightens_only_once_the_other_has_dimmed_and_then_at_once(bench):
    both = bench(*STRIPS, **SUPPLY)
    both.rig.on("a")
    both.until(lambda: both.draw_ma("a") > 1400)
    slow, sent = both.wires["a"], len(both.wires["b"].sent_at)
    slow.is_free.clear()
    both.rig.on("b")
    both.until(lambda: len(both.wires["b"].sent_at) > sent and both.rig.sink("b").held_ma < 60)
    slow.is_free.set()
    both.until(lambda: both.draw_ma("b") > 700)
    assert max(both.totals_ma) <= BUDGET_MA


def test_a_frame_on_its_way_counts_against_the_supply(bench):
    both = bench(*STRIPS, **SUPPLY)
    both.until(lambda: both.rig.sink("a").frames_sent)
    slow = both.wires["a"]
    slow.is_free.clear()
    slow.is_sending.clear()
    both.rig.on("a")
    both.until(slow.is_sending.is_set)
    both.rig.do("lights/set", lights={"a": "OFF", "b": "ON"})
    both.until(lambda: both.rig.sink("b").is_ready)
    slow.is_free.set()
    both.until(lambda: both.draw_ma("b") > 1400)
    assert max(both.totals_ma) <= BUDGET_MA


@pytest.mark.parametrize("known_ma", [{"a": 1400, "b": 0}, {"a": math.inf, "b": math.inf}])
def test_what_a_strip_showed_before_the_start_counts_too(bench, known_ma, monkeypatch):
    slow_start = threading.Event()
    send = Wire.send
    monkeypatch.setattr(
        Wire, "send", lambda wire, *a: (wire.showing.any() and slow_start.wait(), send(wire, *a))
    )
    strips = STRIPS[0] | {"power_on": "off"}, STRIPS[1] | {"power_on": "on"}
    both = bench(*strips, showing=(123, 0), inherited_ma=known_ma.get, **SUPPLY)
    both.until(lambda: both.totals_ma)
    slow_start.set()
    both.until(lambda: both.draw_ma("b") > 1400)
    assert max(both.totals_ma) <= BUDGET_MA


def test_a_strip_that_cannot_be_opened_does_not_keep_the_other_dark(bench):
    both = bench(*STRIPS, broken="a", inherited_ma=lambda _: math.inf, **SUPPLY)
    both.rig.on("b")
    both.until(lambda: both.draw_ma("b") > 1400)


def test_an_effect_goes_on_when_a_busy_wire_is_free_again(bench):
    one = bench(strip(60, id="a"))
    wire = one.wires["a"]
    wire.is_free.clear()
    one.rig.on("a", effect="Rainbow")
    one.until(lambda: one.rig.wait(0.02) or one.rig.renderer.next_frame_at == math.inf)
    sent = len(wire.sent_at)
    wire.is_free.set()
    one.until(lambda: len(wire.sent_at) > sent + 1)


def test_no_data_reaches_a_strip_before_its_supply_has_woken(bench, monkeypatch):
    switched = []
    monkeypatch.setattr(Line, "set", lambda _, on: switched.append(on))
    one = bench(strip(60, id="a", relay={"pin": 17, "wake_ms": 300}))
    one.rig.now = time.monotonic()
    one.rig.on("a")
    one.until(lambda: one.draw_ma("a") > 1000)
    assert switched == [False, True]
    assert min(one.wires["a"].sent_at) >= one.rig.now + 0.3
