"""The card's words for the built-in effects, and for what the entities name too."""

import json

import pytest

from pixelbridge.effects.catalog import load_catalog
from scripts.devkit.paths import ROOT

DETAILS = {name: effect.details for name, effect in load_catalog(music=True).effects.items()}
SAME_AS_THE_ENTITIES = {
    "none": "light.light.state_attributes.effect.state.off",
    "control.speed": "number.speed.name",
    "control.intensity": "number.intensity.name",
    "reverse": "switch.reverse.name",
    "follow_music": "select.music.name",
    **{f"music.{it}": f"select.music.state.{it}" for it in ("off", "pace", "brightness", "both")},
}


def strings(area):
    return json.loads((ROOT / f"frontend/strings/{area}.json").read_text())


def test_every_family_has_a_string():
    assert {it["family"] for it in DETAILS.values()} - strings("effect_families").keys() == set()


def test_every_label_has_a_string():
    controls = [each for it in DETAILS.values() for each in it["controls"].values()]
    labels = {label for it in controls for label in ([it] if isinstance(it, str) else it)}
    assert labels - strings("effect_labels").keys() == set()


def test_every_description_is_translated_from_its_present_words():
    translated = {name: it["en"] for name, it in strings("effect_descriptions").items()}
    assert translated == {name: it["description"] for name, it in DETAILS.items()}


@pytest.mark.parametrize("language", ["en", "de", "fr", "nl", "es"])
def test_the_controls_have_the_names_of_their_entities(language):
    path = ROOT / f"custom_components/pixelbridge/translations/{language}.json"
    for key, place in SAME_AS_THE_ENTITIES.items():
        name = json.loads(path.read_text())["entity"]
        for part in place.split("."):
            name = name[part]
        assert strings("effects")[key][language] == name
