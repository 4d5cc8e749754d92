"""Sunrise, Sunset and Countdown are events: they begin, and they end in a plain light."""

import numpy as np
import pytest

from pixelbridge.lights.layout import rest_of
from pixelbridge.lights.look import Look, Motion
from pixelbridge.lights.state import Snapshot
from tests.bridge.rig import DARK, RED, strip

HALVES = [("left", 0, 6), ("right", 6, 6)]


def summary(lights, light="strip"):
    return tuple(lights.state(light)[key] for key in ("state", "effect", "duration"))


@pytest.mark.parametrize("segments", [[], HALVES])
def test_a_sunrise_ends_in_plain_daylight_which_comes_back_on(rig, segments):
    lights = rig(strip(12, segments))
    lights.on("strip", RED, effect="Sunrise", duration=10, brightness=200)
    last = lights.film(9.999, 3)[-1]
    assert np.abs(lights.film(1, 5) - last).max() <= 4
    assert summary(lights) == ("ON", "off", 0)
    lit = lights.pixels()
    lights.set("strip", state="OFF")
    lights.on("strip")
    assert lights.pixels() == lit


def test_off_ends_a_sunrise_so_that_on_gives_light(rig):
    lights = rig(strip())
    lights.on("strip", RED, effect="Sunrise")
    lights.wait(60)
    lights.set("strip", state="OFF")
    lights.on("strip")
    assert (summary(lights), lights.pixels()) == (("ON", "off", 0), [RED] * 12)


@pytest.mark.parametrize("effect", ["Sunset", "Countdown"])
@pytest.mark.parametrize("light", ["strip", "left"])
def test_one_that_runs_down_ends_off_without_a_flash_and_on_lights_it(rig, effect, light):
    lights = rig(strip(12, HALVES), transition=1)
    lights.on(light, RED, effect=effect, duration=10)
    lights.wait(9.999)
    assert lights.film(2, 10).max() <= 1
    assert summary(lights, light) == ("OFF", "off", 0)
    assert lights.engine.changes.state
    lights.on(light, transition=0)
    assert lights.pixels()[:6] == [RED] * 6


@pytest.mark.parametrize("effect", ["Sunrise", "Sunset", "Countdown"])
def test_naming_one_again_starts_it_anew_unless_it_is_running(rig, effect):
    lights, films = rig(strip()), []
    for _ in range(2):
        lights.on("strip", effect=effect, duration=10, transition=0)
        early = lights.film(4, 2)
        lights.on("strip", effect=effect, duration=10)
        films.append([*early, *lights.film(5, 2)])
        lights.wait(2, frames=2)
        assert lights.state("strip")["effect"] == "off"
    assert np.array_equal(*films)


@pytest.mark.parametrize("wait_s", [5, 2000])
def test_a_duration_ends_with_its_effect(rig, wait_s):
    lights = rig(strip())
    lights.on("strip", effect="Sunrise", duration=1800)
    lights.wait(wait_s)
    lights.on("strip", RED, effect="Curtain")
    lights.wait(5)
    assert lights.pixels() == [RED] * 12


def test_a_duration_sent_first_is_for_the_effect_that_follows(rig):
    lights = rig(strip())
    lights.set("strip", duration=5)
    lights.on("strip", effect="Sunset")
    lights.wait(6)
    assert summary(lights) == ("OFF", "off", 5)


@pytest.mark.parametrize(
    ("down_s", "expected"), [(10, ("ON", "Sunset", 100)), (500, ("OFF", "off", 0))]
)
def test_its_time_runs_on_while_the_bridge_is_down(rig, down_s, expected):
    lights = rig(strip())
    lights.on("strip", effect="Sunset", duration=100)
    again = lights.restarted(strip(), after_s=down_s)
    assert summary(again) == expected
    assert np.array(again.sink().frames).any() == (expected[0] == "ON")


def test_a_sunrise_that_the_released_bridge_left_stored_does_not_play_again(rig):
    key = rest_of("strip")
    saved = Snapshot({key: Look(False, effect="Sunrise")}, {key: Motion(-5000, 1)})
    lights = rig(strip(), saved=saved)
    assert lights.pixels() == [DARK] * 12
    lights.on("strip")
    assert lights.levels().min() == 255


def test_a_duration_sent_alone_holds_for_every_later_effect_that_has_none(rig):
    lights = rig(strip())
    lights.set("strip", duration=5)
    lights.on("strip", effect="Curtain", duration=1800)
    for _ in range(2):
        lights = lights.restarted(strip())
        lights.on("strip", effect="Sunset")
        lights.wait(6)
        assert summary(lights) == ("OFF", "off", 5)


@pytest.mark.parametrize("segments", [[], HALVES])
def test_one_chosen_while_the_light_is_off_waits_for_on(rig, segments):
    lights = rig(strip(12, segments))
    lights.set("strip", effect="Sunrise", duration=600)
    lights.wait(30_000)
    lights = lights.restarted(strip(12, segments), after_s=1000)
    lights.on("strip")
    assert (lights.film(600, 4).max(axis=(1, 2)) > 200).tolist() == [False, False, True, True]
    assert summary(lights) == ("ON", "off", 0)


def test_a_sunset_that_was_switched_off_does_not_wait_for_the_next_day(rig):
    lights = rig(strip())
    lights.on("strip", RED, effect="Sunset")
    lights.set("strip", state="OFF")
    lights.wait(30_000)
    lights.on("strip")
    assert lights.pixels() == [RED] * 12
