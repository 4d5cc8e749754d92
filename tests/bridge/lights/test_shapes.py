"""Spacing, mirroring and matrices, where they meet the strip's own look."""

from itertools import pairwise

import numpy as np
import pytest

from tests.bridge.rig import DARK, RED, WHITE, strip

MIRRORED = {"id": "part", "start": 0, "length": 12, "mirror": True}


@pytest.mark.parametrize("pixels", [8, 12])
def test_gaps_are_dark_while_the_segment_shows_a_look_of_its_own(rig, pixels):
    lights = rig(strip(pixels, [{"id": "dots", "start": 0, "length": 8, "spacing": 1}]))
    lights.on("dots", RED)
    lights.set("strip", state="OFF")
    lights.on("strip")
    assert lights.pixels() == [RED, DARK] * 4 + [WHITE] * (pixels - 8)
    lights.on("strip", RED)
    assert lights.pixels() == [RED] * pixels
    lights.set("dots", state="OFF")
    assert lights.pixels() == [DARK] * 8 + [RED] * (pixels - 8)
    assert lights.state("strip")["state"] == ("ON" if pixels > 8 else "OFF")


def is_mirrored(lights):
    return lights.levels()[:12].any() and lights.pixels()[:6] == lights.pixels()[11:5:-1]


@pytest.mark.parametrize("pixels", [12, 20])
def test_a_segment_shares_the_strips_picture_only_while_that_shows(rig, pixels):
    config = strip(pixels, [MIRRORED], dither=False)
    lights = rig(config)
    lights.on("strip", effect="Rainbow")
    assert not is_mirrored(lights)
    lights.set("strip", state="OFF")
    assert lights.state("strip")["effect"] == "Rainbow"
    lights.on("part", effect="Rainbow")
    assert is_mirrored(lights)

    lights.do("look/save", name="Own")
    lights.set("strip", brightness=200)
    lights.wait(10)
    assert is_mirrored(lights)
    assert is_mirrored(lights.restarted(config))
    lights.on("strip", effect="Rainbow", transition=0)
    assert not is_mirrored(lights)
    lights.do("look/import", data=lights.do("look/export")["data"])
    lights = lights.restarted(config)
    lights.do("look/recall", look="Own", transition=0)
    assert is_mirrored(lights)
    lights.set("strip", state="OFF")
    lights.on("strip")
    assert lights.state("strip")["effect"] == "Rainbow"


def test_a_strip_switched_off_and_on_runs_its_effect_as_one_piece_again(rig):
    whole, lights = rig(strip(12)), rig(strip(12, [MIRRORED]))
    for each in whole, lights:
        each.on("strip", effect="Rainbow")
        each.set("strip", state="OFF")
        each.wait(60)
        each.on("strip")
        each.wait(1)
    assert (lights.pixels(), lights.state("strip")) == (whole.pixels(), whole.state("strip"))


def panel(rig, **command):
    lights = rig(
        strip(32 * 8, matrix={"width": 32, "height": 8, "serpentine": False}, dither=False)
    )
    lights.on("strip", **command)
    return lights


def test_reversed_text_scrolls_the_other_way_and_stays_readable(rig):
    forwards, backwards = (
        panel(rig, effect="Scrolling Text", text="Fr", reverse=reverse)
        .film(8, 96)
        .reshape(-1, 8, 32, 3)
        .any(axis=3)
        for reverse in (False, True)
    )
    assert {frame.tobytes() for frame in backwards} <= {frame.tobytes() for frame in forwards}
    before, after = next(
        (a, b) for a, b in pairwise(backwards) if a[:, 8:16].any() and (a != b).any()
    )
    assert np.array_equal(after[:, 1:], before[:, :-1])


@pytest.mark.parametrize("effect", ["Stairs", "Fire", "Snowfall"])
def test_reverse_turns_upright_motion_round_on_a_matrix(rig, effect):
    plain, turned = (
        panel(rig, effect=effect, reverse=reverse).film(2, 4).reshape(-1, 8, 32, 3)
        for reverse in (False, True)
    )
    assert not np.array_equal(plain, turned)
    assert np.array_equal(plain[:, ::-1], turned)
