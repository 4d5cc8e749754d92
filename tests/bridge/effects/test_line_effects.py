import numpy as np
import pytest

from pixelbridge.effects import Canvas
from tests.bridge.effects.film import CATALOG, film

LINE = Canvas(144)
RED, BLUE, WHITE = (255, 0, 0), (0, 0, 255), (255, 255, 255)
IN_RED = {"palette": CATALOG.palette("My Colors"), "colors": [RED]}


def levels(name, moments, canvas=LINE, **controls):
    return film(name, canvas, moments, **controls).max(axis=2)


def runs(is_lit):
    """The start and end of each unbroken run."""
    return np.flatnonzero(np.diff(is_lit, prepend=False, append=False)).reshape(-1, 2)


def middles(is_lit):
    return runs(is_lit).mean(axis=1)


def test_trailblazer_flashes_twice_on_the_stretch_that_it_then_paints():
    frames = film("Trailblazer", Canvas(50), np.arange(2.4, 3.6, 0.02), intensity=255)
    first_color = CATALOG.palette("Tropical").stops[0]
    assert len(runs(frames[:, 25].min(axis=1) > 0.8)) == 2
    assert frames[:, :18, 0].max() == 0
    assert frames[0, 29, 1] < 0.1
    assert frames[-1, 29] == pytest.approx(first_color, abs=0.05)
    assert frames[-1, 31, 1] < 0.1


def test_traffic_light_shows_green_then_amber_then_red():
    lit = levels("Traffic Light", [1, 3.7, 6], Canvas(3)) > 0.4
    assert lit.tolist() == [[False, False, True], [False, True, False], [True, False, False]]


def test_traffic_light_on_one_pixel_takes_each_colour_in_turn():
    green, amber, red = film("Traffic Light", Canvas(1), [1, 3.7, 6])[:, 0]
    assert green[1] == amber[0] == red[0] == 1
    assert green[0] < 0.1 < amber[1]
    assert red[1] < 0.1


def test_traffic_lights_turn_green_one_after_another():
    frames = film("Traffic Light", LINE, np.arange(0, 3, 0.1), intensity=255)
    greens = [len(runs(frame[:, 1] - frame[:, 0] > 0.5)) for frame in frames]
    assert sorted(set(greens)) == [1, 2, 3, 4, 5, 6, 7]
    assert greens == sorted(greens)


def test_lookout_glances_the_way_that_it_then_goes():
    for start_s in (0, 3, 6):
        moments = start_s + np.array([0, 0.5, 2.1])
        resting, glancing, moved = film("Lookout", LINE, moments, colors=[RED, BLUE])
        before, glance, after = (middles(f[:, 2] > 0.5) for f in (resting, glancing, moved))
        assert len(before) == 2
        assert ((resting.sum(axis=1) > 0.5) == (glancing.sum(axis=1) > 0.5)).all()
        assert ((glance - before) * (after - before) > 0).all()


def test_spooky_eyes_open_as_a_pair_blink_and_come_back_elsewhere():
    lit = levels("Spooky Eyes", np.arange(0, 30, 0.04), intensity=0) > 0.3
    assert {len(runs(frame)) for frame in lit} == {0, 2}
    assert len({round(middles(frame).mean() / 4) for frame in lit if frame.any()}) >= 3
    shut_s = np.diff(runs(~lit.any(axis=1))) * 0.04
    assert shut_s.min() < 0.4
    assert shut_s.max() > 2


def test_muncher_eats_the_crumbs_and_then_its_chasers():
    outward, turned, home = film("Muncher", LINE, [3.5, 6.5, 11.2], colors=[RED])

    def is_near(frame, color):
        return np.abs(frame - color).max(axis=1) < 0.1

    crumbs = np.flatnonzero(is_near(outward, (0.5, 0.42, 0.3)))
    muncher = middles(is_near(outward, (1, 0, 0)))[0]
    assert crumbs.min() > muncher
    assert len(runs(outward[: int(muncher)].max(axis=1) > 0.5)) == 4
    assert len(runs((turned[:, 2] > 0.6) & (turned[:, 0] < 0.1))) == 3
    assert home[:, 2].max() < 0.4


def test_sheen_crosses_a_steady_colour_and_then_rests():
    frames = film("Sheen", LINE, [0.8, 1.4, 2, 3.6, 5.2], **IN_RED)
    places = [np.average(LINE.x, weights=frame[:, 2]) for frame in frames[:3]]
    assert (np.diff(places) > 0.15).all()
    assert frames[3:] == pytest.approx(np.broadcast_to((0.7, 0, 0), (2, 144, 3)))


def test_leapfrog_blocks_take_turns_to_pass_each_other():
    frames = film("Leapfrog", Canvas(100), [0, 1, 2.1], intensity=255, colors=[RED, BLUE])
    places = [[middles(frame[:, channel] > 0.4)[0] for channel in (0, 2)] for frame in frames]
    assert places == [[5, 15], [25, 15], [25, 35]]


def test_color_waves_crowd_together_and_fan_out_again():
    crests = [len(runs(frame > 0.8)) for frame in levels("Color Waves", [0, 9.5, 19], **IN_RED)]
    assert crests[1] >= 2 * max(crests[0], crests[2]) > 0


def test_parade_bands_grow_wider_and_quicker_along_the_light():
    now, later = (middles(frame > 0.6)[:8] for frame in levels("Parade", [0.4, 0.6], Canvas(1024)))
    assert (np.diff(now, 2) > 0).all()
    assert later[-1] - now[-1] > (later[1] - now[1]) * 2 > 0


def test_washing_machine_tumbles_both_ways_rests_and_spins_into_a_blur():
    def shift_px(moment_s):
        now, later = levels("Washing Machine", [moment_s, moment_s + 0.1], **IN_RED)
        return min(range(-9, 10), key=lambda by: np.abs(np.roll(now, by) - later).sum())

    assert shift_px(1.2) >= 4
    assert shift_px(5) <= -4
    assert abs(shift_px(7.4)) <= 1
    tumbling, spinning = np.ptp(levels("Washing Machine", [1, 11], **IN_RED), axis=1)
    assert tumbling > 0.8
    assert spinning < 0.01


def test_loading_dots_queue_up_and_spread_out_again():
    queued, racing = levels("Loading", [2.85, 0.85], Canvas(1024)) > 0.7

    def widest_gap(is_lit):
        dots = middles(np.roll(is_lit, -is_lit.argmin()))
        assert len(dots) == 5
        return np.sort(np.diff(dots, append=dots[0] + 1024))[-2]

    assert widest_gap(racing) > widest_gap(queued) * 3


def test_train_has_a_lamp_at_each_end_and_waits_at_the_station():
    waiting, still_waiting, leaving = film("Train", LINE, [10, 10.9, 12], colors=[BLUE])
    carriages = middles((waiting[:, 2] > 0.9) & (waiting[:, 0] < 0.1))
    tail_lamp, headlamp = middles(waiting[:, 0] > 0.5)
    assert len(carriages) == 5
    assert tail_lamp < carriages[0] < carriages[-1] < headlamp
    assert waiting == pytest.approx(still_waiting, abs=1e-4)
    assert middles(leaving[:, 0] > 0.5)[0] > tail_lamp + 5


def test_lens_is_bright_and_stretches_the_colours_beneath_it():
    frame = film("Lens", Canvas(1024), [3.5])[0]
    hues = frame - frame.min(axis=1, keepdims=True)
    change = np.abs(np.diff(hues / hues.max(axis=1, keepdims=True), axis=0)).sum(axis=1)
    assert frame[450:570].max(axis=1).min() > 0.95
    assert frame[:200].max() < 0.35
    assert change[470:550].mean() < change[:200].mean() / 3


def test_afterglow_bulb_snaps_on_and_reddens_as_it_fades():
    moments = np.arange(0, 12, 0.05)
    white = {"palette": CATALOG.palette("My Colors"), "colors": [WHITE]}
    bulb = film("Afterglow", LINE, moments, intensity=255, **white)[:, 70]
    on, off = runs(bulb[:, 0] > 0)[1]
    assert bulb[on + 1].min() > 0.85
    assert (off - on) * 0.05 > 2
    assert (np.diff(bulb[on + 1 : off], axis=0) <= 0).all()
    red, green, blue = bulb[(on + off) // 2]
    assert red > green * 1.5 > blue * 4


def test_dandelion_swells_bursts_and_drifts_downwind():
    lit = levels("Dandelions", np.arange(0, 30, 0.1), Canvas(400), intensity=0) > 0.05
    born, gone = runs(lit.any(axis=1))[1]
    bud, burst, late = (
        np.flatnonzero(lit[int(born + (gone - born) * at)]) for at in (0.2, 0.4, 0.8)
    )
    assert burst.min() < bud.min() - 15
    assert burst.max() > bud.max() + 15
    assert late.mean() > burst.mean() + 10


def test_passing_light_is_slatted_and_stretches_as_it_leaves():
    frames = levels("Passing Lights", np.arange(0, 40, 0.1), Canvas(1024), intensity=0, **IN_RED)
    born, gone = runs(frames.max(axis=1) > 0.05)[1]
    slats = [middles(frames[int(born + (gone - born) * at)] > 0.3) for at in (0.5, 0.2, 0.8)]
    opposite = slats[0]
    aside = max(slats[1:], key=len)
    assert len(opposite) >= 2
    assert np.median(np.diff(aside)) > np.median(np.diff(opposite)) * 1.15
    assert abs(aside.mean() - opposite.mean()) > 100


def test_watercolor_drop_spreads_from_a_point_over_a_light_that_stays_lit():
    frames = film("Watercolor", LINE, np.arange(0, 30, 0.05), palette=CATALOG.palette("Siren"))
    assert frames.max(axis=2).min() > 0.99
    steps = np.abs(np.diff(frames, axis=0)).max(axis=(1, 2))
    assert steps.max() < 0.35
    drops = frames[:570].reshape(19, 30, 144, 3)
    stained = (np.abs(drops - drops[:, :1]).max(axis=3) > 0.2).sum(axis=2).mean(axis=0)
    assert 0 < stained[8] < stained[16] < stained[29]


def test_runner_is_a_block_at_a_steady_pace_in_its_colour_or_the_palette():
    frames = film("Runner", LINE, [1.5, 2, 2.5], colors=[RED, BLUE], intensity=64)
    assert [middles(frame[:, 0] > 0.5)[0] for frame in frames] == pytest.approx([35, 53, 71], abs=1)
    assert frames[:, -1].tolist() == [[0, 0, 1]] * 3
    forest = film("Runner", LINE, [2], colors=[BLUE, RED], palette=CATALOG.palette("Forest"))[0]
    assert (forest[36].argmax(), forest[108].argmax()) == (1, 0)


def test_beacons_stay_half_a_lap_apart():
    for frame in film("Beacons", LINE, [0.4, 0.9], colors=[RED, BLUE], intensity=40):
        assert middles(frame[:, 2] > 0.5) - middles(frame[:, 0] > 0.5) == [72]


def test_crossing_eyes_mirror_each_other_and_change_ends():
    controls = {"palette": CATALOG.palette("My Colors"), "colors": [RED, BLUE]}
    frames = film("Crossing", LINE, [0.2, 1.3], **controls)
    assert frames[:, :, 0] == pytest.approx(frames[:, ::-1, 2])
    assert frames[0, :, 0].argmax() < 30 < 114 < frames[1, :, 0].argmax()


def test_flashbulb_dies_away_and_comes_back_in_the_next_colour():
    frames = film("Flashbulb", LINE, [0, 0.35, 0.8, 1], palette=CATALOG.palette("Primaries"))
    assert frames[:, 0] == pytest.approx(
        np.array([(1, 0, 0), (0.43, 0, 0), (0, 0, 0), (0, 1, 0)]), abs=0.02
    )


def test_confluence_carries_each_colour_both_ways_from_a_spring():
    before, after = film("Confluence", LINE, [0, 4 * 9 / 72], intensity=0)
    assert before == pytest.approx(before[::-1], abs=0.02)
    assert after[81:] == pytest.approx(before[72:-9], abs=0.02)
