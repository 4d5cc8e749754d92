"""Turns of the bridge's own loop, taken by hand, with a real broker."""

import json
from contextlib import closing

import pytest

from pixelbridge.board import Board
from pixelbridge.config.load import parse_config
from pixelbridge.lights.events import LooksChanged
from pixelbridge.mqtt.client import Connection
from pixelbridge.process.bridge import Bridge
from tests.bridge.rig import strip
from tests.support.broker import wait_for


class Loop:
    def __init__(self, folder, broker):
        keys = {"id": "kitchen", "state_dir": "state", "mqtt": {"port": broker.port}}
        config = parse_config(json.dumps(keys | {"strips": [strip()]}), folder / "loop.yaml")
        self.bridge = Bridge(config, Board())
        self.bridge._link.start(0.0)
        self.close = self.bridge._close

    def until(self, check):
        wait_for(lambda: self.bridge.inbox.wake() or self.bridge._step() or check(), "the loop")

    def brightness(self):
        return next(iter(self.bridge.engine.states.looks.values())).brightness


@pytest.fixture
def loop(tmp_path, broker, watcher):
    with closing(Loop(tmp_path, broker)) as started:
        started.until(lambda: b"online" in watcher.heard("status"))
        yield started


def test_commands_that_wait_together_are_obeyed_as_one(loop, watcher):
    events = []
    loop.bridge.engine.listeners.append(lambda event, _: events.append(type(event)))
    for brightness in range(1, 101):
        watcher.set("strip", state="ON", brightness=brightness)
    wait_for(lambda: len(loop.bridge.inbox._jobs) >= 100, "the commands")
    loop.until(lambda: loop.brightness() == 100)
    assert events.count(LooksChanged) == 1


def test_states_do_not_pile_up_behind_a_broker_that_takes_nothing(loop, watcher, monkeypatch):
    published = []
    publish = Connection.publish
    with monkeypatch.context() as stalled:
        stalled.setattr(Connection, "is_congested", True)
        stalled.setattr(
            Connection, "publish", lambda *a, **k: (published.append(a[1]), publish(*a, **k))
        )
        for brightness in range(1, 6):
            watcher.set("strip", brightness=brightness)
            loop.until(lambda wanted=brightness: loop.brightness() == wanted)
    assert [topic for topic in published if topic.endswith("/state")] == []
    loop.until(lambda: watcher.last("light/strip/state")["brightness"] == 5)
