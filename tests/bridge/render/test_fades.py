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


def test_a_colour_sent_in_a_long_fade_in_leaves_the_fade_running(rig):
    warm, lights = rig(strip(100)), rig(strip(100))
    warm.on("strip", color_temp=2700, transition=900)
    lights.on("strip", RED, transition=900)
    for each in warm, lights:
        each.wait(100)
    lights.on("strip", color_temp=2700)
    assert np.abs(lights.film(800, 8) - warm.film(800, 8)).max() <= 1


@pytest.mark.parametrize("seconds", [2, 2000])
def test_the_colour_and_the_level_each_arrive_in_their_own_time(rig, seconds):
    lights = rig(strip(200))
    lights.on("strip", RED, transition=100)
    lights.wait(50)
    lights.on("strip", BLUE, transition=seconds)
    total, blue = [], []
    for frame in lights.film(50, 25):
        total.append(frame.mean(axis=0).sum())
        blue.append(frame[:, 2].sum() / frame.sum())
    assert total == pytest.approx(255 * np.linspace(0.52, 1, 25) ** 2.2, abs=1.5)
    assert blue == pytest.approx(np.minimum(np.arange(2, 52, 2) / seconds, 1), abs=0.02)


def test_dimming_in_a_long_change_of_colour_leaves_that_running(rig):
    dim, lights = rig(strip(100)), rig(strip(100))
    dim.on("strip", RED, brightness=128)
    lights.on("strip", RED)
    for each in dim, lights:
        each.on("strip", BLUE, transition=100)
        each.wait(30)
    lights.on("strip", brightness=128)
    assert np.abs(lights.film(70, 7) - dim.film(70, 7)).max() <= 1


def test_an_effect_chosen_in_a_long_fade_in_comes_at_the_level_reached(rig):
    whole, lights = rig(strip(100)), rig(strip(100))
    lights.on("strip", transition=100)
    lights.wait(50)
    for each in whole, lights:
        each.on("strip", effect="Rainbow")
        each.wait(1)
    assert lights.levels().sum() / whole.levels().sum() == pytest.approx(0.51**2.2, abs=0.01)


def test_a_new_speed_in_a_fade_leaves_no_ghost_at_the_old_one(rig):
    dim, lights = rig(strip(60)), rig(strip(60))
    for each in dim, lights:
        each.on("strip", effect="Comet")
    lights.on("strip", brightness=250, transition=100)
    for each in dim, lights:
        each.wait(1)
        each.set("strip", speed=200)
        each.wait(1)
    assert np.abs(lights.levels() - dim.levels()).max() <= 2


def test_a_colour_sent_to_a_light_on_its_way_out_waits_for_the_next_on(rig):
    lights = rig(strip())
    lights.on("strip", RED)
    lights.set("strip", state="OFF", transition=4)
    lights.wait(1)
    lights.set("strip", color="white")
    assert not lights.film(3, 6)[..., 1:].any()
    lights.on("strip")
    assert lights.pixels() == [(255, 255, 255)] * 12


@pytest.mark.parametrize("effect", ["off", "Breathe"])
def test_a_slider_can_interrupt_a_fade_for_ever_without_a_jump(rig, effect):
    lights = rig(strip(100))
    lights.on("strip", RED, effect=effect, speed=0)
    for step in range(200):
        shown = lights.levels()
        lights.on("strip", brightness=255 - step, transition=3)
        assert np.abs(lights.levels() - shown).max() <= 1
        lights.wait(0.05)


def test_a_stream_follows_the_lights_fades_and_the_look_beneath_never_shows(rig):
    lights = rig(strip(100))
    lights.on("strip")
    lights.stream("strip", (0, 0, 200))
    for state, ramp in ("OFF", np.linspace(0.9, 0, 10)), ("ON", np.linspace(0.1, 1, 10)):
        lights.set("strip", state=state, transition=2)
        frames = np.array([lights.levels(), *lights.film(2, 10)])
        assert not frames[..., :2].any()
        assert frames[1:, :, 2].mean(axis=1) == pytest.approx(200 * ramp**2.2, abs=1)


def test_a_fade_goes_on_through_a_new_segment_and_a_reload(rig):
    plain, lights = rig(strip(30)), rig(strip(30))
    for each in plain, lights:
        each.on("strip", effect="Rainbow")
        each.on("strip", RED, effect="off", transition=10)
        each.wait(2)
    lights.do("segment/create", name="New", start=4, length=8)
    assert np.abs(lights.film(2, 2) - plain.film(2, 2)).max() <= 1
    lights.reload(strip(30, name="Renamed"))
    assert np.abs(lights.film(8, 4) - plain.film(8, 4)).max() <= 1
