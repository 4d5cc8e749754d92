import math

from pixelbridge.common.errors import HardwareError
from tests.bridge.rig import RED, Line, strip

RELAY = {"pin": 17, "wake_ms": 200, "off_delay_s": 5}


def test_the_supply_comes_on_before_the_first_frame_and_goes_off_after_the_last(rig):
    lights = rig(strip(relay=RELAY))
    (line,), meter = lights.lines, lights.renderer.pipelines["strip"].meter
    assert (line.states, lights.sink().not_before, meter.current_ma) == ([False], math.inf, 0)
    lights.on("strip", RED)
    assert (line.states, lights.sink().not_before) == ([False, True], lights.now + 0.2)
    lights.set("strip", state="OFF", transition=3)
    lights.wait(7.5, frames=75)
    assert line.states == [False, True]
    lights.wait(1, frames=10)
    assert (line.states[2:], lights.sink().not_before, meter.current_ma) == ([False], math.inf, 0)


def test_the_relay_does_not_click_along_with_an_effect(rig):
    lights = rig(strip(relay=RELAY | {"off_delay_s": 0}))
    lights.on("strip", effect="Blink")
    lights.wait(5, frames=50)
    assert lights.lines[0].states == [False, True]


def test_a_shared_relay_stays_on_while_any_strip_is_lit(rig):
    strips = [strip(id=name, supply="psu") for name in "ab"]
    lights = rig(*strips, supplies=[{"id": "psu", "relay": RELAY}])
    lights.on("a")
    lights.do("alert/show", light="b", duration=20)
    lights.set("a", state="OFF")
    lights.wait(19, frames=19)
    assert [line.states for line in lights.lines] == [[False, True]]
    lights.wait(8, frames=8)
    assert lights.lines[0].states == [False, True, False]


def test_a_reload_leaves_the_supply_on_and_a_blank_exit_cuts_it(rig):
    lights = rig(strip(relay=RELAY))
    lights.on("strip", RED)
    lights.reload(strip(relay=RELAY, name="Renamed"))
    assert [line.states for line in lights.lines] == [[False, True]]
    lights.engine.close(lights.now)
    assert lights.lines[0].states == [False, True, False]


def test_a_relay_whose_device_is_late_is_switched_once_it_is_there(rig, monkeypatch):
    def refuse(self, relay):
        raise HardwareError("Permission denied.")

    with monkeypatch.context() as early:
        early.setattr(Line, "__init__", refuse)
        lights = rig(strip(relay=RELAY))
        lights.on("strip", RED)
        lights.wait(12, frames=12)
    (switch,) = lights.renderer.switches.values()
    assert (switch.failure, lights.lines) == ("Permission denied.", [])
    lights.wait(6, frames=6)
    assert (switch.failure, [line.states for line in lights.lines]) == (None, [[True]])
