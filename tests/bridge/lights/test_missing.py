"""Names that have been taken over, and things that are missing for now."""

import pytest

from pixelbridge.control.health import running_findings
from tests.bridge.rig import BLUE, DARK, GREEN, RED, strip

GLOW = (
    "from pixelbridge.effects import effect\n@effect('Glow')\ndef glow(f):\n    return [0, 0, 1]\n"
)
ULID = "01JFZ3V0Q9W8X7Y6Z5A4B3C2D1"


@pytest.fixture
def renamed(rig):
    """The red look has the id dinner, and the blue one has that name."""
    lights = rig(strip())
    lights.on("strip", RED)
    lights.do("look/save", name="dinner")
    lights.do("light/configure", light="strip", power_on="look", power_on_look="dinner")
    lights.do("look/rename", look="dinner", name="supper")
    lights.on("strip", BLUE)
    lights.do("look/save", name="Dinner")
    lights.on("strip", GREEN)
    return lights


def test_a_name_means_the_look_that_has_it(renamed):
    renamed.do("look/recall", look="dinner")
    assert renamed.pixels() == [BLUE] * 12
    renamed.on("strip", GREEN)
    renamed.on("strip", effect="dinner")
    assert renamed.pixels() == [BLUE] * 12
    renamed.do("look/delete", look="dinner")
    assert [look["name"] for look in renamed.info()["looks"]] == ["supper"]


def test_what_refers_to_a_look_by_its_id_keeps_that_look(renamed):
    assert renamed.restarted(strip()).pixels() == [RED] * 12
    renamed.do("look/recall", look="dinner", transaction=ULID)
    assert renamed.pixels() == [RED] * 12


def test_deleting_a_segment_whose_id_a_strip_has_taken_leaves_the_strip(rig):
    lights = rig(strip())
    lights.do("segment/create", id="shelf", start=0, length=4)
    lights.reload(strip(), strip(2, id="shelf"))
    lights.on("shelf", RED)
    lights.do("segment/delete", id="shelf")
    lights.do("alert/show", light="shelf", color="blue", duration=1)
    assert lights.pixels("shelf") == [BLUE] * 2
    lights.wait(2)
    assert (lights.pixels("shelf"), lights.state("shelf")["state"]) == ([RED] * 2, "ON")


@pytest.fixture
def glowing(rig, tmp_path):
    (tmp_path / "glow.py").write_text(GLOW)
    lights = rig(strip(), effects_dir=".")
    lights.on("strip", RED, effect="Glow")

    def edit(text):
        (tmp_path / "glow.py").write_text(text)
        lights.reload(strip(), effects_dir=".")
        lights.wait(1, frames=2)

    return lights, edit


@pytest.mark.parametrize("typo", [GLOW.replace("def", "dfe"), GLOW.replace("0, 1", "0, l")])
def test_an_effect_with_a_typo_is_dark_with_a_finding_until_it_is_mended(glowing, typo):
    lights, edit = glowing
    edit(typo)
    assert (lights.pixels(), lights.state("strip")["state"]) == ([DARK] * 12, "OFF")
    assert any("glow.py" in finding.message for finding in running_findings(lights.engine, []))
    assert lights.restarted(strip()).engine.snapshot().looks == lights.engine.snapshot().looks
    edit(GLOW)
    assert (lights.pixels(), lights.state("strip")["effect"]) == ([BLUE] * 12, "Glow")
    assert list(running_findings(lights.engine, [])) == []


def test_on_gives_the_plain_colour_while_the_effect_is_missing(glowing):
    lights, edit = glowing
    edit("")
    lights.send("strip", b"toggle")
    assert (lights.pixels(), lights.state("strip")["effect"]) == ([RED] * 12, "off")
    edit(GLOW)
    assert lights.pixels() == [BLUE] * 12


def test_a_palette_that_is_missing_for_a_while_comes_back(rig):
    palettes = {"palettes": {"Club": ["blue"]}}
    lights = rig(strip(), **palettes)
    lights.on("strip", effect="Rainbow", palette="Club")
    lights.reload(strip())
    assert len(set(lights.pixels())) > 6
    assert lights.restarted(strip(), **palettes).pixels() == [BLUE] * 12


def test_the_plain_light_outlasts_a_saved_look_a_new_segment_and_a_restart(glowing):
    lights, edit = glowing
    edit("")
    lights.on("strip")
    lights.do("segment/create", name="New", start=0, length=4)
    assert lights.pixels() == lights.restarted(strip(), effects_dir=".").pixels() == [RED] * 12
    lights.do("look/save", name="Now")
    lights.do("look/recall", look="Now")
    assert lights.pixels() == [RED] * 12


def test_ids_that_info_gives_keep_their_meaning_when_sent_back(renamed):
    renamed.do("playlist/save", name="Day", steps=[{"look": "supper", "duration": 5}])
    before = renamed.info()
    renamed.do("playlist/save", name="Day", steps=before["playlists"][0]["steps"])
    renamed.do("light/configure", light="strip", power_on_look=before["strips"][0]["power_on_look"])
    assert renamed.info() == before
