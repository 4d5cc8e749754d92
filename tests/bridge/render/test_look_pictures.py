"""A saved look's picture, which is drawn without touching the lights."""

import base64
import math

import numpy as np
import pytest

from tests.bridge.rig import BLUE, DARK, GREEN, RED, Rig, strip


def pictures(rig, look):
    return {
        each["light"]: np.frombuffer(base64.b64decode(each["data"]), np.uint8).reshape(
            each["height"], each["width"], 3
        )
        for each in rig.do("look/picture", look=look)["pictures"]
    }


def rows(picture):
    return [[tuple(pixel) for pixel in row] for row in picture.tolist()]


def test_it_shows_segments_and_layers_and_leaves_the_strip_alone(tmp_path):
    rig = Rig(tmp_path, strip(8, [("a", 0, 4)]))
    rig.do("segment/create", name="b", strip="strip", start=4, length=2)
    rig.on("strip", "red", transition=0)
    rig.on("a", "blue", layers=[{"color": "#00ff00", "start": 2, "length": 2}], transition=0)
    rig.do("look/save", name="All")
    rig.do("look/save", name="Just b", lights=["b"])
    rig.on("strip", effect="Rainbow", layers=[], transition=0)
    states, frame = rig.states(), rig.pixels()

    assert rows(pictures(rig, "All")["strip"]) == [[BLUE] * 2 + [GREEN] * 2 + [RED] * 4]
    assert rows(pictures(rig, "Just b")["strip"]) == [[DARK] * 4 + [RED] * 2 + [DARK] * 2]
    assert (rig.states(), rig.pixels()) == (states, frame)
    assert rig.ask("look/picture", look="Al")["code"] == "unknown_look"


@pytest.mark.parametrize("mirror", [False, True])
def test_a_matrix_is_unfolded_beside_the_rest_of_its_strip(tmp_path, mirror):
    matrix = {"width": 4, "height": 2, "serpentine": True}
    sign = {"id": "sign", "start": 2, "length": 8, "matrix": matrix, "mirror": mirror}
    rig = Rig(tmp_path, strip(10, [sign]))
    rig.on("strip", "red")
    rig.on("sign", "blue", layers=[{"color": "#00ff00", "start": 0, "length": 1}])
    rig.do("look/save", name="Sign")
    drawn = pictures(rig, "Sign")
    assert rows(drawn["sign"]) == [[GREEN, BLUE, BLUE, GREEN if mirror else BLUE]] * 2
    assert rows(drawn["strip"]) == [[RED] * 2]


def test_a_map_is_seen_from_the_front(tmp_path):
    rig = Rig(tmp_path, strip(3, [("top", 0, 1)]))
    rig.do("map/set", light="strip", map={"points": [[0, 0], [0, 1], [1, 1]]})
    rig.on("strip", "red")
    rig.on("top", "blue")
    rig.do("look/save", name="Corner")
    assert rows(pictures(rig, "Corner")["strip"]) == [[BLUE, DARK], [RED, RED]]


@pytest.mark.parametrize("effect", ["Blink", "Sunrise", "Fire", "Beat Pulse"])
def test_an_effect_that_starts_dark_or_needs_music_has_a_picture_and_hears_nothing(
    tmp_path, effect
):
    rig = Rig(tmp_path, strip(30), audio={"source": "alsa"})
    rig.on("strip", "red", effect=effect)
    rig.do("look/save", name="It")
    rig.set("strip", state="OFF", transition=0)
    rig.band.asked_at = -math.inf
    assert pictures(rig, "It")["strip"].max() > 60
    assert rig.band.asked_at == -math.inf


def test_a_running_simulation_goes_on_as_if_no_picture_had_been_drawn(tmp_path):
    def film(is_pictured):
        rig = Rig(tmp_path, strip(64, matrix={"width": 8, "height": 8}))
        rig.on("strip", effect="Life")
        rig.do("look/save", name="It")
        if is_pictured:
            pictures(rig, "It")
        return rig.film(1, 10)

    assert film(True).any()
    assert (film(True) == film(False)).all()


def test_long_strips_are_shrunk_without_losing_a_spark_and_only_so_many_pixels_are_drawn(tmp_path):
    rig = Rig(tmp_path, strip(15_000, id="dark"), strip(15_000, [("spark", 7777, 1)]))
    rig.on("spark", "red")
    rig.do("look/save", name="Spark")
    drawn = pictures(rig, "Spark")
    assert list(drawn) == ["strip"]
    assert rows(drawn["strip"]) == [[DARK] * 77 + [RED] + [DARK] * 72]


def test_a_look_whose_lights_are_gone_has_no_pictures(tmp_path):
    rig = Rig(tmp_path, strip(4))
    rig.do("look/save", name="Old")
    rig.reload(strip(4, id="other"))
    assert pictures(rig, "Old") == {}


def test_info_tells_that_a_look_was_saved_over(tmp_path):
    rig, seen = Rig(tmp_path, strip(4)), []
    for _ in range(3):
        rig.do("look/save", name="It")
        seen += [look.get("revision") for look in rig.info()["looks"]]
    assert seen == [None, 1, 2]
