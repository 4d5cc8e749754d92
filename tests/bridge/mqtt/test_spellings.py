"""Colours and numbers as pickers, hubs and templates write them, alike wherever they stand."""

import pytest

from tests.bridge.rig import BLUE, DARK, RED, strip

ORANGE = [255, 128, 0]
SPELLINGS = [
    "rgb(255, 128, 0)",
    "RGBA(255,128,0,0.5)",
    "rgb(100% 50.2% 0% / 1)",
    "hsl(30.1deg, 100%, 50%)",
    "(255, 128, 0)",
    "[255.0, 127.9, 0]",
    "0xFF8000",
    [255, 128, 0, 0, 0],
    {"h": 30.1, "s": 100},
    {"hue": "30.1", "saturation": 100, "v": 100},
    {"x": 0.5431, "y": 0.4070},
    {"r": 255, "g": 128, "b": 0, "c": 0, "w": 0},
    {"m": 3, "t": 0, "r": 255, "g": 128, "b": 0, "cw": 0, "ww": 0},
    {"r": 255, "g": 128, "b": 0, "h": 1, "s": 2, "x": 0.1, "y": 0.2},
    {"red": 255, "green": 128, "blue": 0, "alpha": 1},
    {"hex": "#ff8000"},
]


@pytest.mark.parametrize("colour", SPELLINGS, ids=str)
def test_a_colour_reads_alike_in_every_command_and_request(rig, colour):
    def shown(spelt):
        lights = rig(strip(4))
        lights.on("strip", spelt)
        yield lights.pixels()
        lights.on("strip", BLUE, effect="Blink", colors=[spelt], transition=0)
        yield lights.pixels()
        lights.do("progress/show", light="strip", value=50, color=spelt, background=spelt)
        yield lights.pixels()
        lights.do("pixels/show", light="strip", pixels={"1": spelt})
        yield lights.pixels()
        lights.do("alert/show", light="strip", color=spelt)
        yield lights.pixels()

    assert list(shown(colour)) == list(shown(ORANGE))


@pytest.mark.parametrize(
    "colour", ["rgb(1, 2)", "rgb(1, 2, 300)", {"h": 30}, {"x": 0.3, "y": 0}, {"r": 1, "q": 2}, {}]
)
def test_what_is_no_colour_is_refused(rig, colour):
    code, message = rig(strip()).refusal("strip", {"color": colour})
    assert (code, message[:7]) == ("invalid_value", '"color"')


@pytest.mark.parametrize(
    ("payload", "state", "brightness"),
    [
        (b"255", "ON", 255),
        (b"100", "ON", 100),
        (b"12.6", "ON", 13),
        (b"50%", "ON", 128),
        (b"1", "ON", 9),
        (b"0", "OFF", 9),
    ],
)
def test_a_bare_number_is_a_brightness(rig, payload, state, brightness):
    lights = rig(strip())
    lights.set("strip", color=RED, brightness=9)
    lights.send("strip", payload)
    wanted = {"state": state, "brightness": brightness, "color": {"r": 255, "g": 0, "b": 0}}
    assert lights.state("strip").items() >= wanted.items()
    assert lights.refusal("strip", b"300")[0] == "invalid_value"


def test_fractions_and_spans_of_time_are_taken_by_requests_too(rig):
    lights = rig(strip(2))
    lights.do("alert/show", light="strip", color="red", brightness="254.9", duration="0:01:30")
    assert lights.film(100, 10)[:, 0].tolist() == [list(RED)] * 8 + [list(DARK)] * 2


@pytest.mark.parametrize("flash", [0, 2])
def test_nothing_in_a_command_with_flash_is_stored(rig, flash):
    lights = rig(strip())
    lights.on("strip", RED)
    lights.set("strip", color="blue", flash=flash)
    lights.wait(3)
    assert lights.pixels() == [RED] * 12
