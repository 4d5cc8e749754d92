"""Commands as people and programs send them."""

import json
import re
from pathlib import Path

import pytest

from pixelbridge.api.requests import REQUESTS
from tests.bridge.rig import BLUE, DARK, RED, WHITE, strip

ROOT = Path(__file__).parents[3]


@pytest.mark.parametrize(
    ("payload", "color"),
    [
        (b"ON", WHITE),
        (b" on\r\n", WHITE),
        (b'"ON"', WHITE),
        (b"toggle", WHITE),
        (b"true", WHITE),
        (b"1", WHITE),
        (b"off", DARK),
        (b"#F00", RED),
        (b"0000ff", BLUE),
        (b"Red", RED),
        (b"255, 0, 0", RED),
        (b'\xef\xbb\xbf{"state": "on", "color": "#0000FF"}', BLUE),
        ('{"state": "ON", "color": "blue"}'.encode("utf-16"), BLUE),
        (b'{"state": true, "color": [255, 0, 0], "brightness": "255", "transition": "0"}', RED),
        (b'{"state": "ON", "color": {"r": "255", "g": 0, "b": 0.0}, "effect": null}', RED),
        (b'{"state": "ON", "color": {"r": 0, "g": 0, "b": 0, "w": 255}}', WHITE),
        (b'{"state": "ON", "brightness": 0}', DARK),
    ],
)
def test_what_people_send_by_hand_is_understood(rig, payload, color):
    lights = rig(strip(2))
    lights.send("strip", payload)
    assert lights.pixels() == [color] * 2


@pytest.mark.parametrize(
    ("given", "kelvin"), [(2700, 2700), (370, 2703), ("250", 4000), (9000, 6500)]
)
def test_colour_temperature_is_kelvin_or_mireds(rig, given, kelvin):
    lights = rig(strip())
    lights.on("strip", color_temp=given)
    state = lights.state("strip")
    assert (state["color_mode"], state["color_temp"]) == ("color_temp", kelvin)
    assert "color" not in state


def test_toggle_turns_off_a_strip_that_is_partly_on(rig):
    lights = rig(strip(4, [("a", 0, 2)]))
    lights.on("a")
    lights.send("strip", b"TOGGLE")
    assert lights.pixels() == [DARK] * 4


def test_brightness_0_turns_off_and_keeps_the_brightness(rig):
    lights = rig(strip())
    lights.on("strip", brightness=77)
    lights.set("strip", brightness=0)
    assert (lights.state("strip")["state"], lights.state("strip")["brightness"]) == ("OFF", 77)


@pytest.mark.parametrize(
    ("payload", "code", "words"),
    [
        (b"{", "invalid_json", "not JSON"),
        (b"\xff\xfe\xfd", "invalid_json", "UTF-8"),
        (b"[1]", "invalid_value", "JSON object"),
        (b"sideways", "invalid_value", "ON, OFF"),
        ({"color": "blue", "brightness": 256}, "invalid_value", '"brightness" must be'),
        ({"color": "blue", "brightnes": 1}, "invalid_value", 'Did you mean "brightness"?'),
        ({"color": "blu"}, "invalid_value", 'Did you mean "blue"?'),
        ({"color": "blue", "color_temp": 3000}, "invalid_value", "color_mode"),
        ({"color": "blue", "transition": float("nan")}, "invalid_value", "transition"),
        ({"color": "blue", "effect": "Rainbo"}, "unknown_effect", 'Did you mean "Rainbow"?'),
        ({"color": "blue", "palette": "Ocaen"}, "unknown_palette", "Did you mean"),
        ({"state": "maybe"}, "invalid_value", "TOGGLE"),
    ],
)
def test_a_bad_command_is_refused_whole(rig, payload, code, words):
    lights = rig(strip())
    lights.on("strip", RED)
    before = lights.states()
    refused_code, message = lights.refusal("strip", payload)
    assert refused_code == code
    assert words in message
    lights.wait(1)
    assert (lights.states(), lights.pixels()) == (before, [RED] * 12)


def test_a_control_that_the_parts_disagree_on_is_null(rig):
    lights = rig(strip(4, [("a", 0, 2)]))
    lights.on("strip", effect="Rainbow")
    lights.set("a", speed=10)
    assert (lights.state("strip")["speed"], lights.state("strip")["intensity"]) == (None, 128)


def test_hidden_strobes_are_not_listed_or_obeyed(rig):
    strobes = [n for n, x in rig(strip()).info()["effect_details"].items() if x["strobe"]]
    lights = rig(strip(), hide_strobes=True)
    assert strobes
    assert not set(strobes) & set(lights.info()["effects"])
    assert lights.refusal("strip", {"effect": strobes[0]})[0] == "unknown_effect"


def test_a_users_effect_that_raises_is_stopped_while_the_others_run_on(rig, tmp_path):
    (tmp_path / "fx").mkdir()
    (tmp_path / "fx/fuse.py").write_text(
        "from pixelbridge.effects import effect\n"
        "@effect('Fuse')\n"
        "def fuse(frame):\n"
        "    return [0, 0, 1 / (frame.elapsed < 2)]\n"
    )
    lights = rig(strip(12, [("a", 0, 4), ("b", 4, 8)]), effects_dir="fx")
    lights.on("a", RED, effect="Fuse")
    lights.on("b", effect="Rainbow")
    assert lights.pixels()[:4] == [BLUE] * 4
    lights.wait(3, frames=30)
    assert lights.pixels()[:4] == [DARK] * 4
    assert [lights.state(light)["state"] for light in "ab"] == ["OFF", "ON"]
    ((light, error),) = lights.engine.changes.errors
    assert (light, error.code) == ("a", "effect_failed")
    assert "fuse.py, line 4: ZeroDivisionError" in str(error)


def test_the_payloads_in_the_docs_are_obeyed(rig):
    pages = "".join(page.read_text() for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")])
    examples = re.findall(r"```json (command|request \S+)\n(.*?)```", pages, re.DOTALL)
    assert len(examples) >= 3
    lights = rig(strip(144, [("sink", 0, 60), ("hob", 60, 60)], id="counter"))
    for kind, text in examples:
        if kind == "command":
            lights.send("counter", text.encode())
        else:
            lights.do(kind.split()[1], **json.loads(text))


def test_the_docs_list_every_request():
    page = (ROOT / "docs/mqtt.md").read_text()
    assert [name for name in REQUESTS if f"| `{name}` |" not in page] == []
