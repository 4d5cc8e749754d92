import json

import pytest
import voluptuous as vol

from pixelbridge.common.errors import RefusedError
from pixelbridge.config.model import LightSettings, PixelRange
from pixelbridge.config.segments import SETTINGS, check_segment, parse_segment, segment_to_dict
from tests.bridge.config.samples import STRIP, parse

STRIPS = {"counter": parse(STRIP + "    skip: [3]").strips[0]}
HOB = parse_segment({"id": "hob", "start": 60, "length": 20}, "counter")
TWO_BY_TWO = {"width": 2, "height": 2}


def segment(**keys):
    return parse_segment({"id": "new", **keys}, "counter")


def test_reverse_belongs_to_the_segment_and_skip_to_its_range():
    found = segment(start="4", length=3.0, reverse=True, skip=[5], matrix=None)
    assert (found.name, found.reverse, found.matrix) == ("new", True, None)
    assert found.ranges == (PixelRange("counter", 4, 3, skip=(5,)),)


def test_a_segment_survives_json():
    original = segment(
        name="null",
        ranges=[
            {"start": 0, "length": 2, "reverse": True},
            {"strip": "b", "start": 5, "length": 3},
        ],
        mirror=True,
        offset=-2,
        matrix={**TWO_BY_TWO, "rotation": 270},
    )
    data = json.loads(json.dumps(segment_to_dict(original)))
    assert data == segment_to_dict(original)
    assert parse_segment(data) == original
    assert parse_segment({**data, "start": 0, "length": 2}) == original


@pytest.mark.parametrize(
    ("data", "path"),
    [
        ({"id": "a", "start": 0, "length": 1}, ["strip"]),
        ({"strip": "a", "start": 0, "length": 1}, ["id"]),
        ({"id": "a", "strip": "a", "start": 0, "length": 0}, ["length"]),
        ({"id": "a", "strip": "a", "start": True, "length": 1}, ["start"]),
        ({"id": "a", "strip": "a", "ranges": []}, ["ranges"]),
        ({"id": "a", "strip": "a", "ranges": [{"start": 0}]}, ["ranges", 0, "length"]),
        ({"id": "a", "strip": "a", "start": 1, "ranges": [{"start": 0, "length": 1}]}, ["start"]),
        ({f"key{n}": 1 for n in range(500)}, ["key0"]),
    ],
)
def test_a_bad_segment_names_the_key(data, path):
    with pytest.raises(vol.Invalid) as error:
        parse_segment(data)
    assert error.value.path == path


@pytest.mark.parametrize(
    ("keys", "code", "words"),
    [
        ({"strip": "countr", "start": 0, "length": 1}, "unknown_light", '"counter"'),
        ({"start": 140, "length": 5}, "out_of_range", "0 to 143"),
        ({"start": 10, "length": 5, "skip": [2]}, "out_of_range", "10 to 14"),
        ({"start": 79, "length": 5}, "overlap", '"hob"'),
        ({"start": 50, "length": 11, "skip": [60]}, "overlap", "at pixel 60"),
        ({"ranges": [{"start": 0, "length": 5}, {"start": 4, "length": 1}]}, "overlap", "its own"),
        ({"start": 3, "length": 2, "skip": [4]}, "invalid_value", "only skipped"),
        ({"start": 0, "length": 6, "matrix": TWO_BY_TWO}, "invalid_value", "5 without"),
        ({"start": 0, "length": 4, "matrix": TWO_BY_TWO, "offset": 1}, "invalid_value", "offset"),
    ],
)
def test_a_segment_that_does_not_fit_is_refused(keys, code, words):
    with pytest.raises(RefusedError, match=words) as error:
        check_segment(segment(**keys), STRIPS, [HOB])
    assert error.value.code == code


@pytest.mark.parametrize(
    "keys",
    [
        {"start": 80, "length": 64},
        {"id": "hob", "start": 50, "length": 20},
        {"start": 0, "length": 4, "matrix": TWO_BY_TWO},
        {"start": 0, "length": 6, "skip": [3, 5], "matrix": TWO_BY_TWO},
    ],
    ids=["adjacent", "resized", "dead pixel keeps its place", "gap closes"],
)
def test_a_segment_that_fits_is_accepted(keys):
    assert check_segment(segment(**keys), STRIPS, [HOB]) is None


def test_every_light_setting_has_a_validator():
    assert SETTINGS.keys() == vars(LightSettings()).keys()
    assert SETTINGS["effects"](["Fire"]) == ("Fire",)
    assert SETTINGS["sync_group"]("") is None
    with pytest.raises(vol.Invalid, match="blank, hold"):
        SETTINGS["on_exit"]("explode")
