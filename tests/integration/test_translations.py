"""Every language has every string, with the same placeholders."""

import json
import re

import pytest
from homeassistant.helpers.translation import recursive_flatten

from custom_components.pixelbridge.voice.grammar import expanded
from custom_components.pixelbridge.voice.languages import ENGLISH, LANGUAGES
from tests.integration.test_files import FOLDER, WORDS

OTHERS = ("de", "fr", "nl", "es")


def placeholders(text):
    return set(re.findall(r"\{(\w*)\}", text))


def marks(strings):
    """By key, what a translation must keep: placeholders, code, links and paragraphs."""
    return {
        key: (placeholders(it), re.findall(r"`.*?`|\]\(.*?\)|\n\n", it), bool(it.strip()))
        for key, it in strings.items()
    }


def test_there_is_a_file_and_a_set_of_sentences_for_each_language():
    files = {path.stem for path in (FOLDER / "translations").iterdir()}
    assert files == LANGUAGES.keys() == {"en", *OTHERS}


@pytest.mark.parametrize("code", OTHERS)
def test_the_strings_match_the_english(code):
    english = recursive_flatten("", WORDS)
    theirs = recursive_flatten("", json.loads((FOLDER / f"translations/{code}.json").read_text()))
    assert marks(theirs) == marks(english)
    assert [key for key, it in theirs.items() if it == english[key] and it.count(" ") > 3] == []
    # The front end reads ICU messages, in which this would show the placeholder's name.
    assert [key for key, it in theirs.items() if "'{" in it] == []


@pytest.mark.parametrize("code", OTHERS)
def test_the_sentences_and_answers_match_the_english(code):
    def slots(language):
        return {
            task: placeholders(
                expanded(" ".join((*sentences, *language.unless_music.get(task, ()))), language)
            )
            for task, sentences in language.sentences.items()
        }

    language = LANGUAGES[code]
    assert slots(language) == slots(ENGLISH)
    assert language.unless_music.keys() <= language.sentences.keys()
    assert marks(language.answers) == marks(ENGLISH.answers)
    assert marks(language.stand_ins) == marks(ENGLISH.stand_ins)
    assert language.kinds.keys() == ENGLISH.kinds.keys()
    assert {*language.kelvin.values()} == {*ENGLISH.kelvin.values()}
    assert {*language.directions.values()} == {*ENGLISH.directions.values()}


async def test_entities_get_german_names_and_the_same_ids(hass, new_bridge, add, entity_registry):
    await hass.config.async_update(language="de")
    await add(new_bridge)
    assert hass.states.get("number.counter_speed").name == "Counter Geschwindigkeit"
    for entry in entity_registry.entities.values():
        if entry.domain not in ("light", "scene"):
            assert entry.entity_id.endswith(entry.unique_id.rpartition("/")[2])
