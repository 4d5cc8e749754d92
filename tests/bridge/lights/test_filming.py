"""The sequence that a light shows to a camera."""

import numpy as np
import pytest

from tests.bridge.rig import RED, strip

SLOT_S = 0.35


def one_loop(bridge, light="strip", **keys):
    """The code, and which pixels are lit in the middle of each slot."""
    code = bridge.do("map/code", light=light)
    bridge.do("map/film", light=light, **keys)
    bridge.wait(SLOT_S / 2)
    slots = 2 + 2 * code["bits"]
    return code, np.roll(bridge.film(slots * SLOT_S, slots).any(axis=2), 1, axis=0)


def words_in(lit):
    return (lit[2::2].T @ (1 << np.arange(len(lit[2::2])))).tolist()


@pytest.mark.parametrize("count", [2, 50, 257])
def test_each_pixel_blinks_its_word_and_each_bit_is_followed_by_its_opposite(rig, count):
    code, lit = one_loop(rig(strip(count)))
    assert lit[0].all()
    assert not lit[1].any()
    assert (lit[2::2] != lit[3::2]).all()
    assert words_in(lit) == code["words"]
    differences = (lit[2::2, :, None] != lit[2::2, None]).sum(axis=0)
    assert differences[~np.eye(count, dtype=bool)].min() >= 4


def test_about_half_is_lit_in_every_slot_of_the_code(rig):
    _, lit = one_loop(rig(strip(257)))
    assert abs(lit[2:].mean(axis=1) - 0.5).max() < 0.1


def test_it_changes_at_most_three_times_a_second_however_often_it_is_asked_for(rig):
    bridge, lit = rig(strip(30)), []
    for _ in range(60):
        bridge.do("map/film", light="strip")
        lit += [*bridge.film(0.1, 5).any(axis=2)]
    changes = np.flatnonzero(np.diff(lit, axis=0).any(axis=1))
    assert len(changes) > 10
    assert (changes[3:] - changes[:-3]).min() > 50


def test_it_keeps_to_the_current_limit_at_any_brightness(rig):
    bridge = rig(strip(100, max_current_ma=500))
    bridge.do("map/film", light="strip", brightness=255)
    draws = [bridge.draw_ma()]
    for _ in range(40):
        bridge.wait(0.05)
        draws.append(bridge.draw_ma())
    assert 300 < max(draws) <= 500


@pytest.mark.parametrize("is_stopped", [False, True])
def test_it_ends_and_leaves_the_light_as_it_was(rig, is_stopped):
    bridge = rig(strip(8))
    bridge.on("strip", "red")
    before = bridge.state("strip")
    answer = bridge.do("map/film", light="strip")
    bridge.wait(179)
    assert bridge.state("strip") == before | {"overlays": [answer["id"]]}
    assert RED not in bridge.pixels()
    if is_stopped:
        bridge.do("pixels/clear", id=answer["id"])
    else:
        bridge.wait(1)
    assert (bridge.pixels(), bridge.state("strip")) == ([RED] * 8, before)


def test_a_segment_blinks_in_the_order_of_its_map_and_keeps_dead_pixels_dark(rig):
    segment = {"id": "part", "start": 2, "length": 5, "reverse": True, "skip": [3]}
    code, lit = one_loop(rig(strip(8, [segment])), "part")
    assert np.flatnonzero(lit.any(axis=0)).tolist() == [2, 4, 5, 6]
    assert [word or None for word in words_in(lit)[6:1:-1]] == code["words"]


def test_only_one_light_shows_it_and_that_may_be_resized_or_deleted_meanwhile(rig):
    bridge = rig(strip(8))
    bridge.do("segment/create", id="part", start=0, length=3)
    bridge.do("map/film", light="strip")
    bridge.do("map/film", light="part")
    bridge.do("segment/update", id="part", length=5)
    assert bridge.levels().any(axis=1).tolist() == [True] * 5 + [False] * 3
    bridge.do("segment/delete", id="part")
    assert not bridge.levels().any()


@pytest.mark.parametrize("name", ["map/film", "map/code"])
def test_more_pixels_than_a_video_can_tell_apart_are_refused(rig, name):
    refused = rig(strip(4097)).ask(name, light="strip")
    assert refused["code"] == "limit_reached"
    assert "at most 4096" in refused["message"]
