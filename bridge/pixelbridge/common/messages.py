"""Text for the user, which is English until a request's answer is put into another language.

So a log, a stored reason and a retained finding are English whoever asked, and a message that was
made long ago can still be translated. An f-string or a method of `str` leaves only the English:
build on a message with `tr`, `+`, `joined` or `composed`.
"""

import json
import operator
import re
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any, SupportsIndex

LANGUAGES = ("en", "de", "fr", "nl", "es")
CATALOGUES = Path(__file__).parent / "translations"

Catalogue = Mapping[str, str]  # each English template's translation. English has an empty one.


class Message(str):
    """English text that can be worded again from a catalogue."""

    worded: Callable[[Catalogue], str]

    def __str__(self) -> str:
        return self  # so that `str(error)` gives the message that the error was raised with

    def __add__(self, other: str) -> str:
        return composed(operator.add, self, other)

    def __radd__(self, other: str) -> str:
        return composed(operator.add, other, self)

    def __mul__(self, times: SupportsIndex) -> str:
        return composed(lambda text: text * times, self)


def tr(template: str, /, **values: object) -> str:
    """Marks text for translation. The template is a literal, which `str.format` fills in."""
    values = {name: str(it) if isinstance(it, Exception) else it for name, it in values.items()}

    def worded(catalogue: Catalogue) -> str:
        filling = {name: _plain(value, catalogue) for name, value in values.items()}
        return catalogue.get(template, template).format_map(filling)

    return _message(worded)


def composed(build: Callable[..., str], *parts: str) -> str:
    """What `build` makes of the parts, in whichever language they are put."""
    return _message(lambda catalogue: build(*(_plain(part, catalogue) for part in parts)))


def joined(separator: str, parts: Iterable[str]) -> str:
    return composed(lambda between, *texts: between.join(texts), separator, *parts)


def sentences(*parts: str) -> str:
    """Those that are not empty, with a space between them."""
    return joined(" ", filter(None, parts))


def catalogue_for(tag: str) -> Catalogue:
    """For a tag such as `de` or `es-419`. Its first use reads a file."""
    language = re.split("[-_]", tag.strip().lower())[0]
    return _load(language) if language in LANGUAGES[1:] else {}


def translated(value: Any, catalogue: Catalogue) -> Any:
    """JSON's types, with each message among them in the catalogue's language."""
    if isinstance(value, dict):
        return {key: translated(item, catalogue) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [translated(item, catalogue) for item in value]
    return _plain(value, catalogue)


@cache
def _load(language: str) -> Catalogue:
    catalogue: Catalogue = json.loads((CATALOGUES / f"{language}.json").read_bytes())
    return catalogue


def _message(worded: Callable[[Catalogue], str]) -> Message:
    message = Message(worded({}))
    message.worded = worded
    return message


def _plain(value: Any, catalogue: Catalogue) -> Any:
    if not isinstance(value, Message):
        return value
    return value.worded(catalogue) if catalogue else str.__str__(value)
