"""What holds for any file."""

import json

import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from pixelbridge.config.load import parse_config
from tests.bridge.rig import Rig, strip
from tests.bridge.wled import files
from tests.bridge.wled.files import bring, preset, presets, segment, shown

seeded = settings(
    derandomize=True,
    deadline=None,
    max_examples=60,
    database=None,
    phases=(Phase.generate, Phase.shrink),
)
PIXELS = 40
LIGHTS = [
    strip(PIXELS),
    strip(PIXELS, [("part", 3, 9)], chip="ws2805"),
    strip(PIXELS, matrix={"width": 8, "height": 5}),
    strip(PIXELS, map={"rings": [24, 16]}),
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("wled")


def some_of(**keys):
    return st.fixed_dictionaries({}, optional=keys)


byte, small = st.integers(0, 255), st.integers(0, 9)
junk = st.sampled_from([None, True, -1, 1e99, 10**30, "~", "r", "", [], {}, [[]], "\ud800", 0.5])
bright = st.tuples(byte, byte, st.just(255)).flatmap(st.permutations)
plain_segments = st.builds(
    lambda start, length, color, more: segment(start, min(start + length, PIXELS), color, **more),
    st.integers(0, PIXELS - 1),
    st.integers(1, 12),
    bright | st.just([0, 0, 0]),
    some_of(
        bri=st.integers(90, 255),
        on=st.booleans(),
        grp=st.integers(1, 3),
        spc=st.integers(0, 2),
        of=small,
        mi=st.booleans(),
        rev=st.booleans(),
    ),
)
colours = st.lists(byte, max_size=5) | st.just("80FF00") | st.integers(0, 9000) | junk
any_segments = st.fixed_dictionaries(
    {"fx": st.just(0) | byte, "col": st.lists(colours, max_size=4)},
    optional={
        **dict.fromkeys(("start", "stop", "len", "of"), st.integers(0, 60) | junk),
        **dict.fromkeys(("id", "startY", "stopY", "grp", "spc", "bm"), small | junk),
        **dict.fromkeys(("bri", "cct", "sx", "ix", "pal", "c1"), byte),
        **dict.fromkeys(("rev", "mi", "rY", "mY", "tp", "rpt"), st.booleans()),
        "n": st.text(max_size=4) | junk,
        "i": st.lists(small | colours, max_size=12),
    },
)
names = st.sampled_from(["A", "a", "A (2)", "Fire", "Stripes", "-", "x" * 120]) | junk
numbers = st.lists(small | junk, max_size=4) | small | junk
any_entries = (
    st.fixed_dictionaries(
        {"n": names, "seg": st.lists(any_segments, min_size=1, max_size=4) | any_segments},
        optional={"bri": byte | junk, "transition": byte | junk, "ledmap": small},
    )
    | some_of(
        n=names,
        playlist=some_of(ps=numbers, dur=numbers, transition=numbers, repeat=numbers, end=small),
    )
    | some_of(win=st.text("AFXCLRST2HUK=&~h019", max_size=16), on=junk, seg=junk)
)


def as_wled_draws(segments, brightness):
    """Each pixel's light, by WLED's own steps: a gamma on the colour, and then linear dimming."""
    light = np.zeros((PIXELS, 3))
    for each in (each for each in segments if each.get("on", True)):
        length, group = each["stop"] - each["start"], each.get("grp", 1)
        level = (np.array(each["col"][0]) / 255) ** 2.2 * each.get("bri", 255) * brightness / 255
        for place in range((length + 1) // 2 if each.get("mi") else length):
            if place % (group + each.get("spc", 0)) < group:
                for at in (place, length - 1 - place)[: 1 + each.get("mi", False)]:
                    light[each["start"] + (at + each.get("of", 0)) % length] = level
    return light


@seeded
@given(st.lists(plain_segments, min_size=1, max_size=14), st.integers(100, 255))
def test_plain_colours_give_the_light_that_they_gave(folder, segments, brightness):
    bridge = Rig(folder, strip(PIXELS, dither=False))
    config = files.settings({"len": PIXELS})
    bring(bridge, preset("It", *segments, bri=brightness), config=config)
    assert np.abs(shown(bridge, "It") - as_wled_draws(segments, brightness)).max() < 2.5


@seeded
@given(st.lists(any_entries, max_size=4), st.sampled_from(LIGHTS), st.booleans())
def test_any_presets_import_once_and_are_drawn_after_a_restart(folder, entries, light, scale):
    bridge = Rig(folder, light)
    first = bring(bridge, *entries, scale=scale)["counts"]
    bridge = bridge.restarted(light)
    before = bridge.engine.library
    again = bring(bridge, *entries, scale=scale, replace=True)["counts"]
    assert bridge.engine.library is before
    made = len(before.looks) + len(before.playlists)
    assert again["already_there"] == first["same"] + first["similar"] == made
    for look in before.looks.values():
        shown(bridge, look.name)
    assert bridge.engine.effect_failures == {}


@seeded
@given(st.integers(0, 400), st.integers(0, 30), st.text('{}[]",:0\\/* \0ÿ', max_size=4))
def test_damage_anywhere_gives_a_report_or_a_refusal_that_changes_nothing(folder, at, lost, stray):
    text = json.dumps(presets(*(preset(name, segment(0, 4)) for name in "ABC")))
    bridge = Rig(folder, strip(4))
    answer = bridge.ask("wled/import", presets=text[:at] + stray + text[at + lost :])
    assert answer.get("code") in (None, "invalid_value")
    assert bool(bridge.info()["looks"]) == (answer["status"] == "ok")


outputs = st.fixed_dictionaries(
    {"len": st.integers(1, 70), "type": st.sampled_from([22, 26, 28, 29, 30, 32, 34, 43, 50, 51])},
    optional={"order": byte | junk, "skip": small | junk, "rev": st.booleans(), "ledma": byte},
)
panels = st.fixed_dictionaries(
    {"w": small, "h": small},
    optional={"x": small, "y": small, **dict.fromkeys("brvs", st.booleans())},
)
ledmaps = st.fixed_dictionaries(
    {"map": st.lists(st.integers(-1, 80), max_size=20).map(lambda cells: [0, *cells])},
    optional={"width": small, "height": small},
)


@seeded
@given(
    st.lists(outputs, min_size=1, max_size=7),
    st.lists(panels, max_size=3),
    st.integers(0, 4000) | junk,
    st.none() | ledmaps,
)
def test_every_proposed_config_passes_the_check(folder, outputs, panels, limit, ledmap):
    config = files.settings(*outputs, panels=panels, maxpwr=limit)
    answer = Rig(folder, strip(4)).do("wled/import", config=config, maps=ledmap, dry_run=True)
    texts = [each["yaml"] for each in answer["config"].values() if each["yaml"]]
    assert texts
    for text in texts:
        assert parse_config(text, folder / "proposed.yaml").warnings == ()
