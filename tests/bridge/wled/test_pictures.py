"""An imported preset shows what it showed on WLED."""

import numpy as np
import pytest

from tests.bridge.rig import strip
from tests.bridge.wled.files import (
    BLUE,
    GREEN,
    RAINBOW,
    RED,
    bring,
    preset,
    segment,
    settings,
    shown,
    verdicts,
)

DARK = [0, 0, 0]
PANEL = {"width": 4, "height": 3, "serpentine": False}


def test_presets_that_cut_the_strip_differently_keep_their_pictures_with_no_new_light(rig):
    bridge = rig(strip(12, [("left", 0, 5)]))
    report = bring(
        bridge,
        preset("Halves", segment(0, 6), segment(6, 12, BLUE)),
        preset("Middle", segment(4, 8, GREEN)),
    )
    assert verdicts(report) == ["same", "same"]
    assert shown(bridge, "Halves") == [RED] * 6 + [BLUE] * 6
    assert shown(bridge, "Middle") == [DARK] * 4 + [GREEN] * 4 + [DARK] * 4
    assert list(bridge.states()) == ["strip", "left"]


def test_an_import_to_a_segment_leaves_the_other_pixels_alone(rig):
    bridge = rig(strip(6, [("right", 2, 4)]))
    bridge.on("strip", "lime")
    bring(bridge, preset("Halves", segment(0, 2), segment(2, 4, BLUE)), light="right")
    assert shown(bridge, "Halves") == [GREEN] * 2 + [RED] * 2 + [BLUE] * 2


def test_a_plain_preset_is_the_lights_own_colour_and_gives_the_light_that_it_gave(rig):
    bridge = rig(strip(4))
    bring(bridge, preset("Dim", segment(0, 4, [255, 160, 0], bri=128), bri=128))
    assert np.allclose(np.mean(shown(bridge, "Dim"), axis=0), [64.3, 23, 0], atol=1)
    state = bridge.state("strip")
    assert (state["color"], state["layers"]) == ({"r": 255, "g": 160, "b": 0}, [])


@pytest.mark.parametrize(
    "written", ["FF0000", "#ff0000", {"r": 255}, [255], ["255", 0, 0], [300, -1, 0], 500]
)
def test_every_spelling_of_a_colour_is_read(rig, written):
    bridge = rig(strip(2))
    bring(bridge, preset("Red", segment(0, 2, written)))
    assert shown(bridge, "Red") == [RED] * 2


@pytest.mark.parametrize(
    ("chip", "given", "led", "levels"),
    [
        ("sk6812-rgbw", {"color": [255, 0, 0, 255]}, None, [255, 0, 0, 255]),
        ("sk6812-rgbw", {"color": [255, 255, 255, 0]}, {"rgbwm": 2}, [0, 0, 0, 255]),
        ("sk6812-rgbw", {"color": [255, 255, 255, 0]}, {"rgbwm": 1}, [255] * 4),
        ("ws2805", {"color": [0, 0, 0, 255], "cct": 0}, None, [0, 0, 0, 255, 0]),
        ("ws2805", {"color": [0, 0, 0, 255], "cct": 204}, None, [0, 0, 0, 51, 204]),
    ],
)
def test_the_white_leds_get_what_wled_gave_them(rig, chip, given, led, levels):
    bridge = rig(strip(1, chip=chip, dither=False))
    config = led and settings({"len": 1, "type": 30}, **led)
    bring(bridge, preset("White", segment(0, 1, **given)), config=config)
    assert np.allclose(shown(bridge, "White"), [levels], atol=1)


def test_thirty_plain_segments_and_an_effect_all_show(rig):
    bridge = rig(strip(70))
    stripes = [segment(n * 2, n * 2 + 2, (RED, GREEN, BLUE)[n % 3]) for n in range(30)]
    report = bring(bridge, preset("Many", *stripes, segment(60, 70, fx=RAINBOW)))
    assert "as_picture" in verdicts(report)[0]
    for each in bridge, bridge.restarted(strip(70)):
        pixels = shown(each, "Many")
        assert pixels[:60] == [RED, RED, GREEN, GREEN, BLUE, BLUE] * 10
        assert len(set(map(tuple, pixels[60:]))) > 3


def test_effects_past_the_last_layer_are_joined_or_reported_lost(rig):
    bridge = rig(strip(40))
    alike = [segment(n * 4, n * 4 + 4, fx=RAINBOW) for n in range(10)]
    unlike = [each | {"sx": 10 * n} for n, each in enumerate(alike)]
    joined, lost = verdicts(bring(bridge, preset("Alike", *alike), preset("Unlike", *unlike)))
    assert "joined" in joined
    assert DARK not in shown(bridge, "Alike")
    assert lost.startswith("similar")
    assert "too_many_segments" in lost
    assert shown(bridge, "Unlike").count(DARK) == 8


@pytest.mark.parametrize(
    ("keys", "places"),
    [
        ({"mi": True}, [0, 1, 2, 3, 3, 2, 1, 0]),
        ({"grp": 2}, [0, 0, 1, 1, 2, 2, 3, 3]),
        ({"spc": 1}, [0, None, 1, None, 2, None, 3, None]),
        ({"grp": 2, "of": 1}, [3, 0, 0, 1, 1, 2, 2, 3]),
    ],
)
def test_an_effect_is_mirrored_grouped_spaced_and_offset(rig, keys, places):
    short, long = rig(strip(4, dither=False)), rig(strip(8, dither=False))
    bring(short, preset("It", segment(0, 4, fx=RAINBOW)))
    bring(long, preset("It", segment(0, 8, fx=RAINBOW, **keys)))
    picture = shown(short, "It")
    assert len(set(map(tuple, picture))) == 4
    assert shown(long, "It") == [DARK if at is None else picture[at] for at in places]


def test_single_pixels_and_ranges_come_over(rig):
    bridge = rig(strip(8))
    bring(bridge, {"n": "Dots", "seg": {"i": ["FF0000", GREEN, 4, 6, "0000FF", 7, RED]}})
    assert shown(bridge, "Dots") == [RED, GREEN, DARK, DARK, BLUE, BLUE, DARK, RED]


def test_pixel_art_keeps_every_pixel_of_a_matrix(rig):
    bridge = rig(strip(12, matrix=PANEL))
    art = [[255 * (n >> bit & 1) for bit in range(3)] for n in (*range(8), 3, 1, 6, 5)]
    bring(bridge, {"n": "Art", "bri": 255, "seg": {"id": 0, "i": art}})
    assert shown(bridge, "Art") == art


def test_a_rectangle_of_a_matrix_is_flipped_within_itself(rig):
    bridge = rig(strip(12, matrix=PANEL))
    whole = segment(0, 4, BLUE, startY=0, stopY=3)
    corner = {"start": 2, "stop": 4, "startY": 1, "stopY": 3, "rY": True, "i": [RED, GREEN]}
    bring(bridge, preset("Corner", whole, corner))
    assert shown(bridge, "Corner") == [BLUE] * 6 + [DARK, DARK, BLUE, BLUE, RED, GREEN]


@pytest.mark.parametrize(("mode", "mixed"), [(0, BLUE), (1, RED), (2, [255, 0, 255]), (6, DARK)])
def test_segments_that_overlap_are_blended(rig, mode, mixed):
    bridge = rig(strip(3))
    bring(bridge, preset("Mix", segment(0, 3, bm=0), segment(1, 2, BLUE, bm=mode)))
    assert shown(bridge, "Mix") == [RED, mixed, RED]


def test_presets_keep_their_pixel_numbers_unless_they_are_scaled(rig):
    bridge = rig(strip(8))
    entries = preset("Flag", segment(0, 1), segment(1, 4, BLUE)), preset("All", segment(0, 4))
    assert [note["code"] for note in bring(bridge, *entries)["notes"]] == ["size_differs"]
    assert shown(bridge, "Flag") == [RED] + [BLUE] * 3 + [DARK] * 4
    assert shown(bridge, "All") == [RED] * 8
    bring(bridge, *entries, scale=True, replace=True)
    assert shown(bridge, "Flag") == [RED] * 2 + [BLUE] * 6


def test_what_lies_beyond_a_shorter_light_is_reported(rig):
    report = bring(
        rig(strip(4)),
        preset("Cut", segment(0, 2), segment(2, 9, BLUE)),
        preset("Far", segment(6, 9)),
    )
    assert verdicts(report) == ["similar cut_off", "left_out outside"]


def test_a_preset_saved_without_bounds_lies_as_the_others_do(rig):
    bridge = rig(strip(4))
    bare = [{"id": 0, "col": [GREEN], "fx": 0}, {"id": 1, "col": [RED], "fx": 0}]
    bring(bridge, preset("Full", segment(0, 1), segment(1, 4, BLUE)), preset("Bare", *bare))
    assert shown(bridge, "Bare") == [GREEN] + [RED] * 3


def test_queries_and_partial_presets_become_looks_where_they_hold_a_picture(rig):
    bridge = rig(strip(2))
    report = bring(
        bridge,
        {"n": "Query", "win": "A=255&FX=0&CL=h0000FF"},
        {"n": "Colour", "seg": {"col": [GREEN]}},
        {"n": "Night", "win": "T=0"},
        {"n": "Toggle", "win": "T=2"},
        {"n": "Brighter", "bri": "~20"},
        {"n": "Next", "ps": "1~3~"},
    )
    assert verdicts(report) == [
        *("same", "similar partial no_brightness", "same"),
        *("left_out only_adjusts", "left_out only_adjusts", "left_out calls_preset"),
    ]
    assert [shown(bridge, it)[0] for it in ("Query", "Colour", "Night")] == [BLUE, GREEN, DARK]


@pytest.mark.parametrize("palette_id", [254, 199])
def test_a_custom_palette_colours_the_presets_that_name_it_also_in_a_later_import(rig, palette_id):
    bridge = rig(strip(6))
    entry = preset("Own", segment(0, 6, fx=65, pal=palette_id))
    assert "palette_file" in verdicts(bring(bridge, entry, dry_run=True))[0]
    bridge.do("wled/import", palettes={"1": {"palette": [0, "0000FF", 255, "0000FF"]}})
    bring(bridge, entry)
    assert shown(bridge, "Own") == [BLUE] * 6


def test_a_ledmap_becomes_the_lights_map_and_the_presets_lie_on_it(rig):
    bridge = rig(strip(4))
    entry = preset("Ends", segment(0, 2), segment(2, 4, BLUE))
    bring(bridge, entry, maps={"map": [0, 3, 1, 2]})
    assert shown(bridge, "Ends") == [RED, BLUE, BLUE, RED]
    other = bridge.do("wled/import", maps=[{"map": [3, 2, 1, 0]}, {"map": [1, 0]}])
    assert verdicts(other) == ["clashes has_map", "left_out one_map"]
    assert verdicts(bridge.do("wled/import", maps={"map": [9]})) == ["left_out map_misfit"]


def test_a_gap_file_skips_absent_pixels_and_darkens_unused_ones(rig):
    bridge, gaps = rig(strip(5)), [1, -1, 1, 1, 0, 1]
    assert verdicts(bridge.do("wled/import", maps=gaps)) == ["left_out gaps_need_panels"]
    config = settings({"len": 5}, panels=[{"w": 3, "h": 2, "s": True}])
    entry = preset("Sides", segment(0, 2, stopY=2), segment(2, 3, BLUE, stopY=2))
    bring(bridge, entry, maps=gaps, config=config)
    assert shown(bridge, "Sides") == [RED, BLUE, BLUE, DARK, RED]


@pytest.mark.parametrize(
    "segments",
    [[segment(0, 2), segment(2, 4, BLUE)], [segment(0, 4, fx=RAINBOW, mi=True)]],
)
def test_a_colour_replaces_all_of_an_imported_look(rig, segments):
    bridge = rig(strip(4))
    bring(bridge, preset("It", *segments))
    shown(bridge, "It")
    bridge.on("strip", "red", transition=0)
    assert bridge.pixels() == [tuple(RED)] * 4


def test_the_first_segment_alone_lies_where_other_presets_have_it(rig):
    bridge, green = rig(strip(4)), {"col": [GREEN], "fx": 0}
    halves = preset("Halves", segment(0, 2), segment(2, 4, BLUE))
    report = bring(bridge, halves, preset("First", green | {"id": 0}), preset("All", seg=green))
    assert verdicts(report) == ["same", "similar bounds_borrowed", "same"]
    assert [shown(bridge, it) for it in ("First", "All")] == [[GREEN] * 2 + [DARK] * 2, [GREEN] * 4]


@pytest.mark.parametrize(("second", "verdict"), [([0, 0, 0], "same"), (RED, "similar white_mixed")])
def test_an_effects_white_stays_on_the_white_led_or_is_reported(rig, second, verdict):
    bridge, white = rig(strip(3, chip="sk6812-rgbw")), [0, 0, 0, 255]
    pattern = segment(0, 3, fx=83, sx=0, ix=1, col=[white, second])
    assert verdicts(bring(bridge, preset("It", pattern))) == [verdict]
    assert (shown(bridge, "It")[0] == white) == (verdict == "same")


@pytest.mark.parametrize("color", [RED, [255, 160, 0], [60, 30, 10]])
@pytest.mark.parametrize("brightness", [1, 2, 5, 128])
@pytest.mark.parametrize("beside", [(), (segment(1, 2, BLUE),)])
def test_a_dim_colour_is_as_dim_as_it_was_or_is_reported(rig, color, brightness, beside):
    bridge = rig(strip(1 + len(beside), dither=False))
    report = bring(bridge, preset("It", segment(0, 1, color, bri=brightness), *beside))
    wanted = max(round((color[0] / 255) ** 2.2 * brightness), 1)
    is_brighter = shown(bridge, "It")[0][0] > wanted * 1.25
    assert verdicts(report) == ["similar too_dim" if is_brighter else "same"]


def test_a_transition_style_that_is_lost_is_mentioned(rig):
    entries = [preset(f"P{style}", segment(0, 2), bs=style, transition=7) for style in (0, 2)]
    assert verdicts(bring(rig(strip(2)), *entries)) == ["same", "same style_lost"]
