"""A kind of value is a voluptuous validator that also describes itself in JSON Schema.

Called, it raises the first problem, which suits a request. A config file is `read` with a list of
problems. That never stops at a fault, but notes it and leaves `BAD` in the value's place, so that
everything else can still be checked.
"""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

import voluptuous as vol

from pixelbridge.common.limits import MAX_PROBLEMS
from pixelbridge.common.messages import composed, tr

KeyPath = tuple[Hashable, ...]
Schema = dict[str, Any]
Problems = list[vol.Invalid]
T = TypeVar("T")
T_co = TypeVar("T_co", covariant=True)

BAD: Any = object()

_NULL_WORDS = ("", "~", "null", "Null", "NULL")
# A slip of the keyboard can fold a password's line into another key or value.
_MAY_HOLD_PASSWORD = re.compile(r"pas+w|://.*@|:\S*@", re.IGNORECASE)


class TooManyProblemsError(Exception):
    """Ends the reading of what is plainly something else, as finding each hint takes time."""


class Bare(str):
    """Text that stood in the file without quotes, and the comment that followed it."""

    comment = ""


def is_valid(value: object) -> bool:
    if isinstance(value, dict | tuple):
        return all(map(is_valid, value.values() if isinstance(value, dict) else value))
    return value is not BAD


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, Bare) and value in _NULL_WORDS)


def fault(problems: Problems | None, path: KeyPath, message: str) -> Any:
    """Notes a problem, or with no list, raises it."""
    error = vol.Invalid(message, list(path))
    if problems is None:
        raise error from None
    problems.append(error)
    if len(problems) > MAX_PROBLEMS:
        raise TooManyProblemsError
    return BAD


class Kind(ABC, Generic[T_co]):
    @property
    @abstractmethod
    def schema(self) -> Schema: ...

    @abstractmethod
    def read(self, value: Any, path: KeyPath, problems: Problems | None) -> Any: ...

    def __call__(self, value: object) -> T_co:
        result: T_co = self.read(value, (), None)
        return result

    def is_absent(self, value: object) -> bool:
        """Whether a key with this value counts as left out."""
        return is_blank(value)


@dataclass(frozen=True, eq=False)
class Scalar(Kind[T_co]):
    """A value that one function checks."""

    validate: Callable[[Any], T_co]
    description: Schema
    verbatim: bool = False  # free text, in which `null` is a word like any other

    @property
    def schema(self) -> Schema:
        return self.description

    def __call__(self, value: object) -> T_co:
        return self.validate(value)

    def read(self, value: Any, path: KeyPath, problems: Problems | None) -> Any:
        if self.verbatim and _cut_by_comment(value):
            return fault(
                problems, path, tr("has a #, which starts a comment. Put the value in quotes")
            )
        try:
            return self.validate(value)
        except vol.Invalid as error:
            hidden = problems is not None and _MAY_HOLD_PASSWORD.search(str(value)[:1000])
            for each in error.errors if isinstance(error, vol.MultipleInvalid) else [error]:
                message = _unquoted(each.msg) if hidden else each.msg
                fault(problems, (*path, *each.path), message)
            return BAD

    def is_absent(self, value: object) -> bool:
        if self.verbatim and isinstance(value, Bare):
            return not value and not _cut_by_comment(value)
        return is_blank(value)


def scalar(*, verbatim: bool = False, **schema: Any) -> Callable[[Callable[[Any], T]], Scalar[T]]:
    """Makes a kind of a function that raises `vol.Invalid`."""
    return lambda validate: Scalar(validate, schema, verbatim)


def converted(kind: Kind[Any], convert: Callable[[Any], T]) -> Scalar[T]:
    """A kind whose valid values go through one more step, which may refuse them too."""
    return Scalar(lambda value: convert(kind(value)), kind.schema)


def _unquoted(message: str) -> str:
    return composed(re.compile(r'".*"').sub, tr("what stands here"), message)


def _cut_by_comment(value: object) -> bool:
    """True of `#ff8000` and of `Shelf #2`, where the writer meant no comment."""
    return isinstance(value, Bare) and bool(re.match(r" #\d" if value else r" *#\S", value.comment))
