"""The languages of Assist's sentences and answers. All but English are model-translated."""

import re

from . import de, en, es, fr, nl
from .language import Language as Language

ENGLISH = en.LANGUAGE
LANGUAGES = {it.code: it for it in (ENGLISH, de.LANGUAGE, fr.LANGUAGE, nl.LANGUAGE, es.LANGUAGE)}


def language_of(tag: str | None, default: Language = ENGLISH) -> Language:
    """For a tag such as `de` or `de-CH`."""
    return LANGUAGES.get(re.split("[-_]", tag or "")[0].lower(), default)
