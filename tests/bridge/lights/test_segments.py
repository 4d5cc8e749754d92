"""Segments made at run time, and how any light's picture lies on its pixels."""

import pytest

from tests.bridge.rig import BLUE, DARK, GREEN, RED, strip


def spots(lights, light, strip_id="strip"):
    """For each pixel of the strip, which spot of the light's picture it shows, if any."""
    size = lights.engine.layout.lights[light]
    found = [None] * len(lights.pixels(strip_id))
    for spot in range(size.width * size.height):
        lights.do("pixels/show", light=light, pixels={spot: "red"})
        for pixel, color in enumerate(lights.pixels(strip_id)):
            found[pixel] = spot if color == RED else found[pixel]
        lights.do("pixels/clear")
    return found


_ = None
GRID = {"width": 3, "height": 2}


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        ({}, [0, 1, 2, 3, 4, 5]),
        ({"reverse": True}, [5, 4, 3, 2, 1, 0]),
        ({"mirror": True}, [0, 1, 2, 2, 1, 0]),
        ({"mirror": True, "reverse": True}, [2, 1, 0, 0, 1, 2]),
        ({"mirror": True, "length": 5}, [0, 1, 2, 1, 0, _]),
        ({"grouping": 2}, [0, 0, 1, 1, 2, 2]),
        ({"grouping": 2, "spacing": 1}, [0, 0, _, 1, 1, _]),
        ({"offset": 2}, [4, 5, 0, 1, 2, 3]),
        ({"skip": [1, 4]}, [0, _, 1, 2, _, 3]),
        ({"matrix": GRID}, [0, 1, 2, 5, 4, 3]),
        ({"matrix": GRID | {"serpentine": False}}, [0, 1, 2, 3, 4, 5]),
        ({"matrix": GRID | {"start": "top_right"}}, [2, 1, 0, 3, 4, 5]),
        ({"matrix": GRID | {"start": "bottom_left"}}, [3, 4, 5, 2, 1, 0]),
        ({"matrix": GRID | {"vertical": True}}, [0, 3, 4, 1, 2, 5]),
        ({"matrix": GRID | {"rotation": 180}}, [5, 4, 3, 0, 1, 2]),
        ({"matrix": GRID | {"rotation": 90}}, [4, 2, 0, 1, 3, 5]),
        ({"matrix": GRID, "skip": [1]}, [0, _, 2, 5, 4, 3]),
        ({"matrix": {"width": 2, "height": 2}, "skip": [2, 3]}, [0, 1, _, _, 3, 2]),
    ],
)
def test_a_segments_picture_lies_as_its_shape_says(rig, shape, expected):
    lights = rig(strip(6))
    lights.do("segment/create", id="part", name="Part", **{"start": 0, "length": 6} | shape)
    assert spots(lights, "part") == expected


def test_ranges_join_end_to_end_across_strips(rig):
    lights = rig(strip(4), strip(3, id="other"))
    ranges = [
        {"strip": "other", "start": 1, "length": 2, "reverse": True},
        {"strip": "strip", "start": 3, "length": 1},
        {"strip": "strip", "start": 0, "length": 2},
    ]
    lights.do("segment/create", name="Loop", ranges=ranges)
    assert spots(lights, "loop", "other") == [_, 1, 0]
    assert spots(lights, "loop") == [3, 4, _, 2]


def test_a_reversed_segment_shows_an_effect_backwards(rig):
    segments = [("a", 0, 8), {"id": "b", "start": 8, "length": 8, "reverse": True}]
    lights = rig(strip(16, segments, dither=False))
    lights.do("lights/set", lights={k: {"state": "ON", "effect": "Rainbow"} for k in "ab"})
    assert lights.pixels()[:8] == lights.pixels()[:7:-1] != lights.pixels()[8:]
    lights.set("b", reverse=True, transition=0)
    assert lights.pixels()[:8] == lights.pixels()[8:]


def test_a_strips_dead_pixels_never_light(rig):
    lights = rig(strip(5, [("end", 2, 3)], skip=[1, 3]))
    lights.on("strip", RED)
    assert lights.pixels() == [RED, DARK, RED, DARK, RED]


def test_a_segment_is_made_resized_renamed_and_deleted(rig):
    lights = rig(strip(6))
    lights.on("strip", BLUE)
    assert lights.do("segment/create", name="Küche Ost", start=1, length=2)["id"] == "kuche_ost"
    assert lights.pixels() == [BLUE] * 6
    lights.on("kuche_ost", GREEN)
    lights.do("segment/update", id="kuche_ost", length=4, name="East")
    assert lights.pixels() == [BLUE] + [GREEN] * 4 + [BLUE]
    (listed,) = lights.info()["strips"][0]["segments"]
    assert (listed["id"], listed["name"], listed["source"]) == ("kuche_ost", "East", "runtime")
    lights.do("segment/delete", id="kuche_ost")
    assert (lights.pixels(), list(lights.states())) == ([BLUE] * 6, ["strip"])


def test_pixels_given_back_to_a_dark_strip_stay_dark(rig):
    lights = rig(strip(6))
    lights.do("segment/create", name="All", start=0, length=6)
    lights.on("strip", RED)
    lights.set("all", state="OFF")
    lights.do("segment/update", id="all", length=3)
    assert lights.pixels() == [DARK] * 6


def test_a_long_fade_goes_on_while_segments_change(rig):
    plain, lights = rig(strip(6)), rig(strip(6))
    for each in plain, lights:
        each.on("strip", RED, transition=100)
        each.wait(50)
    lights.do("segment/create", name="New", start=2, length=2)
    for each in plain, lights:
        each.wait(25)
    assert lights.pixels() == plain.pixels() != [RED] * 6


@pytest.mark.parametrize(
    ("request_name", "payload", "code", "words"),
    [
        ("create", {"name": "X", "start": 14, "length": 7}, "out_of_range", "0 to 12"),
        ("create", {"name": "X", "start": 3, "length": 2}, "overlap", '"fixed"'),
        ("create", {"id": "strip", "start": 9, "length": 1}, "already_exists", "strip"),
        ("create", {"id": "a/#", "start": 9, "length": 1}, "invalid_value", "id"),
        ("create", {"start": 9, "length": 1}, "invalid_value", "name"),
        ("update", {"id": "made", "start": 2}, "overlap", '"fixed"'),
        ("update", {"id": "made", "length": 0}, "invalid_value", "length"),
        ("update", {"id": "fixed", "name": "Y"}, "read_only", "config"),
        ("delete", {"id": "fixed"}, "read_only", "config"),
        ("delete", {"id": "mode"}, "unknown_light", '"made"'),
    ],
)
def test_a_bad_segment_request_changes_nothing(rig, request_name, payload, code, words):
    lights = rig(strip(13, [("fixed", 0, 4)]))
    lights.do("segment/create", name="Made", start=5, length=3)
    lights.on("made", RED)
    before = lights.info(), lights.pixels()
    response = lights.ask(f"segment/{request_name}", **payload)
    assert (response["status"], response["code"]) == ("error", code)
    assert words in response["message"]
    assert (lights.info(), lights.pixels()) == before


def test_a_stored_segment_gives_way_to_the_config_and_comes_back(rig):
    lights = rig(strip(6))
    lights.do("segment/create", name="End", start=4, length=2)
    lights.on("end", RED)
    lights.reload(strip(5))
    assert "end" not in lights.states()
    assert "0 to 4" in lights.engine.misfits["end"]
    lights.reload(strip(6))
    assert lights.pixels() == [DARK] * 4 + [RED] * 2


def test_256_segments_each_show_their_own_colour(rig):
    lights = rig(strip(1024, [(f"s{n}", n * 4, 4) for n in range(255)]))
    lights.do("segment/create", id="s255", start=1020, length=4)
    colors = [(RED, GREEN, BLUE)[n % 3] for n in range(256)]
    commands = {f"s{n}": {"state": "ON", "color": color} for n, color in enumerate(colors)}
    lights.do("lights/set", lights=commands)
    assert lights.pixels() == [color for color in colors for _ in range(4)]
