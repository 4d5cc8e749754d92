"""Finding pixels in rendered frames, under Node. tests/filming/measure.py tries many more."""

import numpy as np
import pytest

from tests.filming import shapes
from tests.filming.camera import Camera
from tests.filming.decoding import Score, build_decoder, decode, sequence

SIZE, FPS, COUNT = (240, 136), 12, 40
HIDDEN = frozenset({0, 11, 12, 13, 30})


@pytest.fixture(scope="module")
def decoder(tmp_path_factory):
    return build_decoder(tmp_path_factory.mktemp("decoder"))


@pytest.fixture
def film(tmp_path, decoder):
    def film(places, *, seconds=11, read_as=COUNT, **settings):
        camera = Camera(SIZE, FPS, **{"blur": 1.2} | settings)
        (_, wire), (code, _) = sequence(tmp_path, COUNT), sequence(tmp_path, read_as)
        np.array([*camera.film(places, wire, seconds, start=4.1)]).tofile(tmp_path / "frames")
        found = decode(decoder, tmp_path / "frames", SIZE, FPS, code)
        return found.get("refused") or Score.of(found, camera, places)

    return film


def test_a_shaking_hand_in_a_lit_room_with_drifting_exposure(film):
    score = film(shapes.spiral(COUNT, SIZE), shake=3, room=0.1, noise=6, drift=0.5)
    assert not score.is_guessed.any()
    assert score.errors.max() < 1


def test_hidden_pixels_are_guessed_along_the_wire_and_not_taken_from_a_mirror(film):
    score = film(shapes.line(COUNT, SIZE, 0.6) - (40, 0), hidden=HIDDEN, mirror=0.2)
    assert set(np.flatnonzero(score.is_guessed)) == HIDDEN
    assert score.errors.max() < 1.5


def test_the_sequence_of_a_light_of_another_length_is_refused(film):
    assert film(shapes.spiral(COUNT, SIZE), read_as=COUNT + 1) == "no_sequence"


def test_less_than_a_loop_is_refused(film):
    assert film(shapes.spiral(COUNT, SIZE), seconds=3) == "too_short"
