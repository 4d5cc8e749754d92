import numpy as np
import pytest

from tests.bridge.rig import BLUE, DARK, GREEN, RED, strip


def lightness(levels):
    """CIE L*, from 0 to 100, of linear levels."""
    light = np.asarray(levels) / 255
    return np.where(light > 0.008856, 116 * np.cbrt(light) - 16, 903.3 * light)


def test_an_interrupted_fade_continues_from_the_colour_shown(rig):
    lights = rig(strip())
    lights.on("strip", RED)
    lights.on("strip", BLUE, transition=5)
    lights.wait(2)
    shown = lights.levels()
    assert shown[0, 0] > shown[0, 2] > 0
    lights.on("strip", GREEN, transition=5)
    assert np.abs(lights.levels() - shown).max() <= 1
    lights.wait(5, frames=250)
    assert np.abs(np.diff(np.array(lights.sink().frames[-251:], int), axis=0)).max() <= 3
    assert lights.pixels() == [GREEN] * 12


def test_a_transition_of_1800_takes_half_an_hour_and_looks_even(rig):
    lights = rig(strip(100))
    lights.on("strip", RED, transition=1800)
    for tenth in range(1, 10):
        lights.wait(180)
        assert lightness(lights.levels()[:, 0].mean()) == pytest.approx(tenth * 10, abs=5)
    lights.wait(170)
    assert lights.pixels() != [RED] * 100
    lights.wait(10)
    assert lights.pixels() == [RED] * 100


@pytest.mark.parametrize(
    "command", [{"transition": 1800, "color_temp": 2700}, {"effect": "Sunrise"}]
)
def test_a_half_hour_sunrise_has_no_visible_step(rig, command):
    lights = rig(strip(144))
    lights.on("strip", **command)
    lights.wait(1800, frames=1800)
    light = np.array(lights.sink().frames, float).mean(axis=1)
    # One unit of L* is about the least that can be seen, and these frames are a second apart.
    assert np.abs(np.diff(lightness(light), axis=0)).max() < 0.6
    assert light[-1].max() > 200


def test_a_fade_keeps_its_hue_and_mixes_in_linear_light(rig):
    lights = rig(strip(200))
    lights.on("strip", RED)
    lights.on("strip", GREEN, transition=2)
    lights.wait(1)
    assert lights.levels().mean(axis=0) == pytest.approx([127.5, 127.5, 0], abs=1)
    lights.on("strip", "#ff8000", transition=0)
    lights.set("strip", state="OFF", transition=10)
    lights.wait(7)
    red, green, _ = lights.levels().mean(axis=0)
    assert green / red == pytest.approx((128 / 255) ** 2.2, rel=0.02)


def test_a_fade_can_start_from_a_look_set_in_the_same_instant(rig):
    lights = rig(strip())
    lights.on("strip", BLUE)
    lights.do("lights/set", lights={"strip": {"color": "red", "brightness": 1}})
    lights.on("strip", brightness=255, transition=100)
    assert lights.pixels() == [(1, 0, 0)] * 12


def test_off_cuts_a_long_fade_to_off_short_but_a_plain_on_does_not_cut_a_sunrise(rig):
    lights = rig(strip())
    lights.on("strip", RED, transition=100)
    lights.wait(50)
    halfway = lights.pixels()
    lights.on("strip")
    assert lights.pixels() == halfway
    lights.set("strip", state="OFF", transition=100)
    lights.set("strip", state="OFF")
    assert lights.pixels() == [DARK] * 12


def test_the_configs_transition_is_for_commands_that_name_none(rig):
    lights = rig(strip(), transition=2)
    lights.on("strip", RED)
    lights.wait(1)
    assert 0 < lights.pixels()[0][0] < 255
    lights.on("strip", BLUE, transition=0)
    assert lights.pixels() == [BLUE] * 12


def test_changing_speed_causes_no_jump(rig):
    lights = rig(strip(60))
    lights.on("strip", effect="Rainbow")
    lights.wait(1000.3)
    before = lights.levels()
    lights.set("strip", speed=168)
    assert np.abs(lights.levels() - before).max() <= 1
    steady = rig(strip(60))
    steady.on("strip", effect="Rainbow")
    steady.wait(1000.3 + 2)
    lights.wait(1)
    assert np.abs(lights.levels() - steady.levels()).max() <= 1


def test_an_effect_moves_at_the_same_pace_at_any_frame_rate(rig):
    slow, fast = rig(strip(60)), rig(strip(60))
    for lights, frames in (slow, 4), (fast, 128):
        lights.on("strip", effect="Fire")
        lights.wait(4, frames)
    assert slow.pixels() == fast.pixels()


def test_changing_the_effect_cross_fades_while_both_move(rig):
    old, new, lights = rig(strip(60)), rig(strip(60)), rig(strip(60))
    for each in old, lights:
        each.on("strip", effect="Rainbow")
    for each in new, lights:
        each.on("strip", effect="Comet")
    for each in old, new, lights:
        each.wait(0.2)
    assert np.abs(lights.levels() - (old.levels() + new.levels()) / 2).max() <= 1.5
    for each in new, lights:
        each.wait(0.3)
    assert lights.pixels() == new.pixels()


def test_an_effect_that_runs_once_starts_again_when_switched_on(rig):
    lights = rig(strip(20))
    lights.on("strip", effect="Curtain", duration=10)
    lights.wait(11)
    assert lights.levels().max() > 200
    lights.set("strip", state="OFF")
    lights.on("strip")
    assert lights.levels().max() <= 1


@pytest.mark.parametrize("command", [{"transition": 1}, {"effect": "Sunrise", "duration": 1}])
def test_a_still_picture_is_not_rendered_again(rig, command):
    lights = rig(strip())
    lights.on("strip", RED, **command)
    lights.wait(2, frames=20)
    sent = lights.sink().frames_sent
    lights.wait(10, frames=100)
    assert lights.sink().frames_sent == sent


def test_frames_come_no_faster_than_max_fps_or_than_the_wire_takes_them(rig):
    lights = rig(strip(max_fps=25))
    lights.on("strip", effect="Rainbow")
    sent = lights.sink().frames_sent
    lights.wait(4, frames=1000)
    assert lights.sink().frames_sent - sent == pytest.approx(100, abs=1)
    lights.sink().holds = True
    lights.wait(0.05)
    waiting = lights.sink().waiting
    lights.wait(1, frames=50)
    assert lights.sink().waiting is waiting
