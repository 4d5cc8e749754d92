"""How a user's words are compared, and how they stand in a message."""

import json
import re
from collections.abc import Iterable

import voluptuous as vol

from pixelbridge.common.limits import MAX_NAME_LENGTH
from pixelbridge.common.messages import sentences, tr

_SEPARATORS = re.compile(r"[\s_-]+")
_PLAIN_KEY = re.compile(r"[\w-]{1,64}")


def quoted(value: object) -> str:
    """A user's value, fit for a message: short, on one line, with no control codes."""
    if isinstance(value, dict | list | tuple):
        return tr("a mapping") if isinstance(value, dict) else tr("a list")
    if not isinstance(value, str):
        return json.dumps(value, default=str)[:30]
    shown = value if len(value) <= MAX_NAME_LENGTH else value[:MAX_NAME_LENGTH] + "..."
    return '"' + "".join(c if c.isprintable() else ascii(c)[1:-1] for c in shown) + '"'


def folded(name: str) -> str:
    """The form in which names are compared: case, spaces, hyphens and underscores do not count."""
    return _SEPARATORS.sub("", name.casefold())


def nearest(word: str, known: Iterable[str], cutoff: float = 0.5) -> str | None:
    by_key = {folded(name): name for name in known}
    import difflib  # only a mistake needs it

    found = difflib.get_close_matches(folded(word[:MAX_NAME_LENGTH]), by_key, 1, cutoff)
    return by_key[found[0]] if found else None


def did_you_mean(word: str, known: Iterable[str], cutoff: float = 0.5) -> str:
    """A sentence to append to an error, or nothing if no name is close."""
    match = nearest(word, known, cutoff)
    return " " + tr("Did you mean {name}?", name=quoted(match)) if match else ""


def explained(error: vol.Invalid) -> str:
    """A sentence that names the key whose value is wrong."""
    where = ".".join(str(step) for step in error.path)
    sentence = sentences(quoted(where) if where else tr("The payload"), error.msg)
    return sentence if sentence.endswith((".", "?")) else sentence + "."


def not_one_of(options: Iterable[object], value: object) -> str:
    listed = ", ".join(map(str, options))
    return tr("must be one of {options}, not {value}", options=listed, value=quoted(value))


def key_label(key: object) -> str:
    """A key as a message may show it."""
    return str(key) if _PLAIN_KEY.fullmatch(str(key)) else "(a key)"
