"""The card's and the panel's words, in every language."""

import json
import re

import pytest

from scripts.devkit.paths import ROOT

LANGUAGES = ["en", "de", "fr", "nl", "es"]
STRINGS = {
    f"{path.stem}.{key}": translations
    for path in sorted((ROOT / "frontend/strings").glob("*.json"))
    for key, translations in json.loads(path.read_text()).items()
}
SOURCE = "\n".join(path.read_text() for path in sorted((ROOT / "frontend/src").rglob("*.ts")))
AREAS = "|".join({key.partition(".")[0] for key in STRINGS})


def without_plural(key):
    return re.sub(r"\.(one|other)$", "", key)


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_string_is_missing_or_has_other_placeholders(language):
    def placeholders(text):
        return set(re.findall(r"\{(\w+)\}", text))

    assert [key for key, each in STRINGS.items() if not each.get(language)] == []
    assert [
        key
        for key, each in STRINGS.items()
        if placeholders(each[language]) != placeholders(each["en"])
    ] == []


def test_a_singular_has_its_plural():
    assert [k for k in STRINGS if k.endswith(".one") and f"{k[:-4]}.other" not in STRINGS] == []


def test_every_string_that_the_code_names_exists():
    named = re.findall(rf'"((?:{AREAS})\.[\w.]+)"', SOURCE)
    assert len(named) > 10
    assert set(named) - {*STRINGS, *map(without_plural, STRINGS)} == set()


def test_every_string_is_used():
    prefixes = tuple(re.findall(rf"`((?:{AREAS})\.[\w.]*)\$\{{", SOURCE))
    keys = {without_plural(key) for key in STRINGS if f'"{key}"' not in SOURCE}
    assert [k for k in keys if f'"{k}"' not in SOURCE and not k.startswith(prefixes)] == []


def test_no_words_are_written_into_a_template():
    between_tags = re.findall(r">([^<>`${}();=]+)</", SOURCE)
    attributes = re.findall(r'\s(?:aria-label|title|placeholder|label|alt)="([^"$]+)"', SOURCE)
    words = {text.strip() for text in between_tags + attributes if re.search("[A-Za-z]{3}", text)}
    assert words == {"Pixelbridge"}
