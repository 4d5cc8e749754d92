"""What WLED's effects and palettes become. The times and sizes expected are those of WLED."""

import itertools
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pixelbridge.api.commands import parse_command
from pixelbridge.effects import MUSIC, Canvas, speed_rate
from pixelbridge.effects.catalog import load_catalog
from pixelbridge.wled.table import REASONS, Segment, translate
from pixelbridge.wled.table_rows import table
from tests.bridge.effects.film import CATALOG, film
from tests.bridge.rig import strip

IDS = sorted(set(range(220)) - {142, 169, 170, 171})
RED, GREEN, BLUE, BLACK = (255, 0, 0, 0), (0, 255, 0, 0), (0, 0, 255, 0), (0, 0, 0, 0)
V12, V13, V14, V16 = 2012180, 2208222, 2405180, 2605010
SILENT = load_catalog()


def segment(fx, *colors, **more):
    return Segment(fx, colors=colors or (RED,), **{"pixels": 60, "version": V16} | more)


def pictures(keys, canvas, shares):
    """What the command draws, once parsed, at those shares of 3 s or of its own duration."""
    look = parse_command(keys, CATALOG).changes
    if look["effect"] is None:
        return np.array(look["color"]) / 255
    controls = {key: look[key] for key in ("intensity", "colors", "text") if key in look}
    controls["palette"] = look["palette"] and CATALOG.palette(look["palette"])
    controls["light_color"] = tuple(look["color"][:3])
    length_s = look.get("duration", 3)
    return film(look["effect"], canvas, shares * length_s, duration=length_s, **controls)


def lit(keys, canvas):
    few, many = np.array([0.003, 0.11, 0.47]), np.arange(0, 3, 0.037)
    return any(pictures(keys, canvas, shares).max() > 0.25 for shares in (few, many))


@pytest.fixture
def show(rig):
    """Puts a segment's translation on a strip."""

    def shown(of, **options):
        bridge = rig(strip(of.pixels, **options))
        bridge.set("strip", state="ON", brightness=255, transition=0, **translate(of).keys)
        return bridge

    return shown


def letters(bridge):
    """Each pixel as its strongest channel, or a dot if it is dim."""
    return "".join("rgb"[pixel.argmax()] if pixel.max() > 40 else "." for pixel in bridge.levels())


def period_s(bridge, seconds):
    """The time between two rises of the first pixel's red."""
    is_red = bridge.film(seconds, 200)[:, 0, 0] > 128
    return np.diff(np.flatnonzero(is_red[1:] & ~is_red[:-1])).mean() * seconds / 200


def test_every_effect_and_palette_of_wled_has_a_row():
    assert (list(table().effects), len(IDS)) == (IDS, 216)
    assert list(table().palettes) == list(range(72))
    assert [row.wled for row in table().effects.values() if not row.ours] == [
        "Image",
        "Copy Segment",
    ]
    assert table().ours.keys() <= CATALOG.effects.keys()


@pytest.mark.parametrize("canvas", [Canvas(60), Canvas(16, 16)], ids=["line", "matrix"])
def test_every_effect_lights_pixels_at_the_ends_of_its_sliders(canvas):
    shape = {"pixels": canvas.size, "is_matrix": canvas.height > 1}
    builds = [(fx, V16) for fx in IDS] + [(fx, V12) for fx in table().older]
    commands = {}
    for (fx, version), (sx, ix) in itertools.product(builds, [(0, 0), (255, 255)]):
        of = segment(fx, sx=sx, ix=ix, version=version, **shape)
        for has_audio in (True, False):
            keys = translate(of, has_audio=has_audio).keys
            commands[repr(keys | {"speed": 0})] = keys
    dark = [keys for keys in commands.values() if not lit(keys, canvas)]
    assert [(keys["effect"], keys.get("text")) for keys in dark] == [("Percent", "0 %")] * 2


def test_what_moved_still_moves_with_one_colour_and_the_default_palette():
    def is_still(fx):
        keys = translate(segment(fx, name="Hello", options=(True, False, False))).keys
        if keys["effect"] == "Solid" or CATALOG.effect(keys["effect"]).still:
            return True
        frames = pictures(keys, Canvas(60), np.arange(0, 1.5, 0.19))
        return np.ptp(frames, axis=0).max() == 0

    assert list(filter(is_still, IDS)) == [0, 53, 77, 83, 84, 85, 98, 219]


def test_every_variant_of_every_effect_is_a_command_for_a_bridge_with_no_sound():
    settings_ = [
        {"sx": 0, "ix": 0},
        {"sx": 255, "ix": 255, "pal": 11, "is_matrix": True},
        {"sx": 60, "options": (True, True, True), "pal": 5},
        {"sx": 120, "pixels": 1, "version": V12},
    ]
    for fx, more, colors in itertools.product(IDS, settings_, [(RED,), (RED, GREEN, BLUE)]):
        keys = translate(segment(fx, *colors, **more), has_audio=False).keys
        assert parse_command(keys, SILENT).look is None, keys


BYTE = st.integers(0, 255)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(
    st.builds(
        Segment,
        fx=st.sampled_from([*IDS, -1, 255]),
        sx=st.integers(-5, 300),
        ix=st.integers(-5, 300),
        pal=BYTE,
        colors=st.lists(st.tuples(BYTE, BYTE, BYTE, BYTE), max_size=3).map(tuple),
        custom=st.tuples(*[st.none() | BYTE] * 3),
        options=st.tuples(*[st.booleans()] * 3),
        name=st.text(),
        is_matrix=st.booleans(),
        pixels=st.integers(0, 20_000),
        version=st.sampled_from([None, V12, V14, V16]),
    )
)
def test_any_segment_gives_a_layer_and_a_reason_unless_it_is_the_same(of):
    translation = translate(of, as_layer=True)
    parse_command({"layers": [translation.keys]}, CATALOG)
    assert set(translation.reasons) <= REASONS.keys()
    assert (translation.match == "same") == (not translation.reasons)


def test_every_palette_colours_an_effect():
    for pal in range(72):
        assert lit(translate(segment(9, RED, GREEN, BLUE, pal=pal)).keys, Canvas(60)), pal


def test_plain_colour_comes_over_exactly_whatever_the_palette(show):
    of = segment(0, (12, 34, 56, 78), GREEN, pal=11, pixels=4)
    assert translate(of).match == "same"
    state = show(of, chip="sk6812_rgbw").state("strip")
    assert state["color"] == {"r": 12, "g": 34, "b": 56, "w": 78}


def test_effect_in_the_first_colour_keeps_the_white_led(show):
    bridge = show(segment(1, (0, 0, 0, 255), pixels=4), chip="sk6812_rgbw")
    assert bridge.pixels()[0] == (0, 0, 0, 255)


@pytest.mark.parametrize(
    ("fx", "sx", "expected_s"),
    [(1, 128, 2.59), (1, 230, 0.55), (2, 128, 2.52), (8, 60, 3.86), (9, 128, 1.93), (28, 64, 3.86)],
)
def test_effect_keeps_its_pace(show, fx, sx, expected_s):
    bridge = show(segment(fx, sx=sx, pixels=20))
    assert period_s(bridge, expected_s * 3.2) == pytest.approx(expected_s, rel=0.06)


def test_stripes_keep_their_colours_width_and_pace(show):
    of = segment(37, RED, BLUE, sx=205, ix=80)  # 6 pixels wide, and a pixel in 0.1 s
    bridge = show(of)
    assert translate(of).match == "same"
    assert "r" * 6 + "b" * 6 + "r" * 6 in letters(bridge)
    assert period_s(bridge, 4) == pytest.approx(1.2, rel=0.06)


def test_rainbow_runs_towards_the_start_and_repeats_as_often(show):
    bridge = show(segment(9, sx=0, ix=150))  # twice
    before = bridge.levels()
    assert np.abs(before[:30] - before[30:]).max() < 30
    bridge.wait(33 / 30 * 3)
    moved = [np.abs(np.roll(before, by, 0) - bridge.levels()).mean() for by in range(-6, 7)]
    assert np.argmin(moved) - 6 == -3


def test_chase_runs_over_the_second_colour_or_over_the_palette(show):
    plain = letters(show(segment(28, RED, BLUE)))
    assert (plain.count("r"), plain.count("b")) == pytest.approx((16, 44), abs=1)
    over_forest = letters(show(segment(28, RED, BLUE, pal=10)))
    assert (over_forest.count("r"), over_forest.count("g")) == pytest.approx((16, 44), abs=2)


@pytest.mark.parametrize(
    ("of", "expected"),
    [
        (segment(83, RED, BLUE, sx=2, ix=0, pixels=8), "rrrbrrrb"),
        (segment(83, RED, BLUE, sx=0, ix=1, pal=2, pixels=6), "rbbrbb"),
        (segment(84, RED, GREEN, BLUE, ix=32, pal=11, pixels=12), "rrggbbrrggbb"),
        (segment(98, ix=30, pixels=10), "rrr......."),
        (segment(98, ix=170, pixels=10), ".......rrr"),
        (segment(13, RED, BLUE, ix=16, pixels=8), "rbbbrbbb"),
        (segment(65, RED, GREEN, BLUE, pal=4, pixels=3), "bgr"),
        (segment(65, RED, BLUE, sx=0, pal=3, pixels=4, version=V13), "rrbb"),
    ],
)
def test_pattern_comes_over_pixel_for_pixel(show, of, expected):
    assert letters(show(of)) == expected
    assert translate(of).match == "same"


def test_sunrise_takes_its_speed_as_minutes_and_above_sixty_sets(show):
    rising, setting = show(segment(104, sx=2, pixels=8)), show(segment(104, sx=62, pixels=8))
    assert rising.levels().max() == 0
    for bridge in (rising, setting):
        bridge.wait(100)
        assert bridge.state("strip")["effect"] in ("Sunrise", "Sunset")
        bridge.wait(21, 3)
    assert rising.levels().min() > 50
    assert setting.levels().max() == 0


@pytest.mark.parametrize(
    ("name", "effect", "text"),
    [
        ("Open 100% #1", "Scrolling Text", "Open 100% #1"),
        ("Hi", "Text", "Hi"),
        ("#hhmm0", "Clock", "%H:%M"),
        ("5%d #DAY #DD.#MO0", "Clock", "5%%d %a %-d.%m"),
        ("", "Clock", "%b %-d, %Y %-H:%M:%S"),
    ],
)
def test_text_is_the_name_of_the_segment_with_its_tokens(name, effect, text):
    keys = translate(segment(122, name=name, is_matrix=True, pixels=256)).keys
    assert (keys["effect"], keys["text"]) == (effect, text)


def test_text_scrolls_as_fast_and_has_no_black_letters():
    keys = translate(segment(122, RED, BLACK, BLUE, sx=255, pal=4, name="Welcome home")).keys
    assert 12 * speed_rate(keys["speed"]) == pytest.approx(20, rel=0.02)
    assert keys["colors"] == [[0, 0, 255], [255, 0, 0]]


@pytest.mark.parametrize(
    ("fx", "more", "meant"),
    [
        (48, {"version": V13}, "Police"),
        (48, {"version": V16}, "Rolling Balls"),
        (48, {"version": None}, "Police"),
        (48, {"version": None, "custom": (128, 128, 16)}, "Rolling Balls"),
        (38, {"version": None}, "Aurora"),
        (77, {"version": V14}, "Meteor Smooth"),
        (77, {"version": None, "custom": (128, 128, 16)}, "Meteor Smooth"),
        (77, {"version": None, "custom": (0, 0, 0)}, "Copy Segment"),
        (114, {"version": V16}, "Candy Cane"),
        (114, {"version": None, "is_matrix": True}, "Rotozoomer"),
    ],
)
def test_reused_id_is_read_as_its_version_meant_it(fx, more, meant):
    assert translate(segment(fx, **more)).wled_effect == meant


@pytest.mark.parametrize("fx", [53, 142, 250])
def test_effect_that_cannot_come_over_shows_its_first_colour(show, fx):
    of = segment(fx, GREEN, pixels=3)
    assert (translate(of).match, letters(show(of))) == ("none", "ggg")


def test_music_effect_has_a_stand_in_only_where_there_is_no_sound():
    heard, silent = (translate(segment(132), has_audio=it) for it in (True, False))
    assert CATALOG.effect(heard.keys["effect"]).family == MUSIC
    assert set(silent.reasons) - set(heard.reasons) == {"no_audio"}


def test_nothing_strobes_on_a_bridge_that_hides_strobes():
    calm = load_catalog(hide_strobes=True, music=True)
    for fx in IDS:
        keys = translate(segment(fx, sx=255), has_strobes=False).keys
        assert parse_command(keys, calm).look is None, keys


@pytest.mark.parametrize(
    ("of", "reason"),
    [
        (segment(74, pal=23), "palette_similar"),
        (segment(83, pal=11), "palette_lost"),
        (segment(2, pal=200), "palette_missing"),
        (segment(41, pal=11, sx=60), None),
        (segment(41, RED, BLUE, pal=11, sx=60), "background_lost"),
        (segment(1, sx=255), "speed_limited"),
        (segment(13, ix=255), "size_limited"),
        (segment(9, is_matrix=True), "other_shape"),
    ],
)
def test_what_falls_short_is_named(of, reason):
    assert translate(of).reasons == ((reason,) if reason else ())


def test_imported_palette_is_used_unless_wled_ignored_it():
    of = segment(9, pal=255)
    translation = translate(of, own_palette="Holidays")
    assert (translation.keys["palette"], translation.match) == ("Holidays", "same")
    assert translate(replace(of, fx=63), own_palette="Holidays").keys["palette"] == "Rainbow"
