"""Kinds of value. Each both reads a value and describes it in JSON Schema, so the two agree.

Reading never stops at a fault. It notes the problem and leaves `BAD` in the value's place, so
that everything else can still be checked.
"""

import re
from collections.abc import Callable, Hashable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, Protocol

import voluptuous as vol

from pixelbridge import values
from pixelbridge.limits import MAX_ID_LENGTH, MAX_NAME_LENGTH, MAX_PROBLEMS
from pixelbridge.values import did_you_mean, folded, nearest, quoted

KeyPath = tuple[Hashable, ...]
Schema = dict[str, Any]
Problems = list[vol.Invalid]

BAD: Any = object()

_NULL_WORDS = ("", "~", "null", "Null", "NULL")
_PLAIN_KEY = re.compile(r"[\w-]{1,64}")
# A slip of the keyboard can fold a password's line into another key or value.
_MAY_HOLD_PASSWORD = re.compile(r"pas+w|://.*@|:\S*@", re.IGNORECASE)


class TooManyProblemsError(Exception):
    """Ends the reading of what is plainly something else, as finding each hint takes time."""


class Bare(str):
    """Text that stood in the file without quotes, and the comment that followed it."""

    comment = ""


class Values(dict[str, Any]):
    """A mapping that has been read, and where it stood."""

    path: KeyPath = ()

    def sound(self, *keys: str) -> bool:
        """Whether those keys, or else all, were read without fault."""
        return all(is_sound(self.get(key)) for key in keys or self)

    def pick(self, *keys: str) -> dict[str, Any]:
        """Those of the keys that were given and are sound."""
        return {key: self[key] for key in keys if key in self and self.sound(key)}

    def entries(self, key: str) -> list["Values"]:
        """The mappings in a list, leaving out what is not one."""
        found = self.get(key, BAD)
        return [] if found is BAD else [entry for entry in found if isinstance(entry, Values)]


def is_sound(value: object) -> bool:
    if isinstance(value, dict | tuple):
        return all(map(is_sound, value.values() if isinstance(value, dict) else value))
    return value is not BAD


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, Bare) and value in _NULL_WORDS)


def fault(problems: Problems, path: KeyPath, message: str) -> Any:
    problems.append(vol.Invalid(message, list(path)))
    if len(problems) > MAX_PROBLEMS:
        raise TooManyProblemsError
    return BAD


def key_label(key: object) -> str:
    """A key as a message may show it."""
    return str(key) if _PLAIN_KEY.fullmatch(str(key)) else "(a key)"


class Kind(Protocol):
    @property
    def schema(self) -> Schema: ...

    def read(self, value: Any, path: KeyPath, problems: Problems) -> Any: ...


@dataclass(frozen=True)
class Scalar:
    validate: Callable[[Any], Any]
    schema: Schema
    verbatim: bool = False  # free text, in which `null` is a word like any other

    def read(self, value: Any, path: KeyPath, problems: Problems) -> Any:
        if self.verbatim and _cut_by_comment(value):
            return fault(problems, path, "has a #, which starts a comment. Put the value in quotes")
        try:
            return self.validate(value)
        except vol.Invalid as error:
            hidden = _MAY_HOLD_PASSWORD.search(str(value)[:1000])
            for each in error.errors if isinstance(error, vol.MultipleInvalid) else [error]:
                message = re.sub(r'".*"', "what stands here", each.msg) if hidden else each.msg
                fault(problems, (*path, *each.path), message)
            return BAD

    def is_absent(self, value: object) -> bool:
        if self.verbatim and isinstance(value, Bare):
            return not value and not _cut_by_comment(value)
        return is_blank(value)


def _cut_by_comment(value: object) -> bool:
    """True of `#ff8000` and of `Shelf #2`, where the writer meant no comment."""
    return isinstance(value, Bare) and bool(re.match(r" #\d" if value else r" *#\S", value.comment))


@dataclass(frozen=True)
class ListOf:
    item: Kind
    most: int
    least: int = 0
    or_one: bool = False  # a lone entry may stand without the list

    @property
    def schema(self) -> Schema:
        array = {"type": "array", "items": self.item.schema, "maxItems": self.most}
        if self.least:
            array["minItems"] = self.least
        return {"anyOf": [self.item.schema, array]} if self.or_one else array

    def read(self, value: Any, path: KeyPath, problems: Problems) -> Any:
        if not isinstance(value, list | tuple):
            if self.or_one:
                return (self.item.read(value, path, problems),)
            return fault(problems, path, 'must be a list. Start each entry with "- "')
        if not self.least <= len(value) <= self.most:
            message = f"must have {self.least} to {self.most} entries, not {len(value)}"
            return fault(problems, path, message)
        return tuple(self.item.read(v, (*path, i), problems) for i, v in enumerate(value))


@dataclass(frozen=True)
class Named:
    """A mapping whose keys are names that the user chose."""

    item: Kind

    @property
    def schema(self) -> Schema:
        return {"type": "object", "additionalProperties": self.item.schema}

    def read(self, value: Any, path: KeyPath, problems: Problems) -> Any:
        if not isinstance(value, Mapping):
            return fault(problems, path, 'must hold lines of the form "name: value"')
        return {
            NAME.read(name, (*path, name), problems): self.item.read(entry, (*path, name), problems)
            for name, entry in value.items()
        }


@dataclass(frozen=True)
class Switched:
    """Something that `true`, or its key alone, turns on with its defaults. Off is read as None."""

    kind: Kind

    @property
    def schema(self) -> Schema:
        return {"anyOf": [self.kind.schema, BOOLEAN.schema, {"type": "null"}]}

    def read(self, value: Any, path: KeyPath, problems: Problems) -> Any:
        if not isinstance(value, Mapping | list):
            on = is_blank(value) or BOOLEAN.read(value, path, problems)
            if on is not True:
                return on or None
            value = {}
        return self.kind.read(value, path, problems)


@dataclass(frozen=True)
class Key:
    kind: Kind
    description: str
    required: bool = False

    def is_absent(self, value: object) -> bool:
        if isinstance(self.kind, Scalar):
            return self.kind.is_absent(value)
        if isinstance(self.kind, Switched):
            return is_blank(value) and bool(value)
        return is_blank(value)


@dataclass(frozen=True)
class Section:
    """A mapping with known keys, which are matched in any letter case."""

    keys: Mapping[str, Key]
    shorthand: str | None = None  # the key that a lone value stands for
    mistaken: Mapping[str, str] = field(default_factory=dict)  # what people write for a key
    has_password: bool = False

    @property
    def schema(self) -> Schema:
        schema: Schema = {
            "type": "object",
            "additionalProperties": False,
            "properties": {
                name: {"description": key.description, **key.kind.schema}
                for name, key in self.keys.items()
            },
        }
        if required := [name for name, key in self.keys.items() if key.required]:
            schema["required"] = required
        if self.shorthand:
            return {"anyOf": [self.keys[self.shorthand].kind.schema, schema]}
        return schema

    def read(self, value: Any, path: KeyPath, problems: Problems) -> Any:
        if self.shorthand and not isinstance(value, Mapping | list):
            value = {self.shorthand: value}
        if not isinstance(value, Mapping):
            example = next(iter(self.keys))
            return fault(problems, path, f'must hold keys, each written like "{example}: value"')
        result = Values()
        result.path = path
        names = {folded(name): name for name in self.keys}
        meant = []
        for written, entry in value.items():
            name = names.get(folded(str(written)))
            if name is None:
                meant.append(self._unknown(str(written), entry, path, problems))
            elif not self.keys[name].is_absent(entry):
                result[name] = self.keys[name].kind.read(entry, (*path, name), problems)
        for name in filter(None, meant):
            result.setdefault(name, BAD)
        for name, key in self.keys.items():
            if key.required and name not in result:
                what = key.description[0].lower() + key.description[1:]
                result[name] = fault(problems, (*path, name), f"is missing. Add it: {what}")
        return result

    def _unknown(self, written: str, entry: Any, path: KeyPath, problems: Problems) -> str | None:
        """Reports a key that does not belong, and returns the one that was likely meant."""
        if self.has_password and is_blank(entry) and not nearest(written, self.keys, 0.8):
            # In `{password: a,b}`, YAML takes the end of the password for a key.
            message = "has a stray word. Put quotes round a value that holds a comma"
            fault(problems, path, message)
            return None
        meant = self.mistaken.get(written.lower()) or _likely_key(written, self.keys)
        if re.search(r"[:=]", written):
            hint = 'Write it as "key: value", with a space after the colon'
        elif meant:
            hint = f"Did you mean {quoted(meant)}?"
        else:
            hint = f"The keys here are {', '.join(self.keys)}"
        fault(problems, (*path, written), f"is not a known key. {hint}")
        return meant


def _likely_key(written: str, keys: Mapping[str, Key]) -> str | None:
    longer = (name for name in keys if name.startswith(f"{written.lower()}_"))
    return nearest(written, keys, 0.8) or next(longer, None) or nearest(written, keys, 0.65)


def integer(low: int, high: int) -> Scalar:
    schema = {"type": ["integer", "string"], "pattern": r"^-?\d+$", "minimum": low, "maximum": high}
    return Scalar(values.integer(low, high), schema)


def number(low: float, high: float) -> Scalar:
    schema = {"type": ["number", "string"], "pattern": r"^[\d.]+$", "minimum": low, "maximum": high}
    return Scalar(values.number(low, high), schema)


def choice(*options: str, also: Mapping[str, str] | None = None) -> Scalar:
    """One of some words. `also` maps other spellings to them."""
    one_of = values.one_of(*options)

    def validate(value: object) -> str:
        try:
            return (also or {}).get(str(value).lower()) or one_of(value)
        except vol.Invalid as error:
            hint = did_you_mean(str(value), options, 0.7)
            raise vol.Invalid(f"{error.msg}.{hint}" if hint else error.msg) from None

    numbers = [int(option) for option in options if option.isdigit()]
    return Scalar(validate, {"enum": [*options, *numbers]})


def text(validate: Callable[[Any], Any], verbatim: bool = False, **schema: Any) -> Scalar:
    # An editor takes `name: 12` for a number, which is read here as the text it was typed as.
    return Scalar(validate, {"type": ["string", "number", "boolean"], **schema}, verbatim)


BOOLEAN = Scalar(values.boolean, {"enum": [True, False, "true", "false", "yes", "no", "on", "off"]})
NAME = text(values.name, verbatim=True, minLength=1, maxLength=MAX_NAME_LENGTH)
ID = text(
    values.identifier,
    verbatim=True,
    pattern="^[A-Za-z0-9][A-Za-z0-9_-]*$",
    maxLength=MAX_ID_LENGTH,
)


def validator(kind: Kind) -> Callable[[object], Any]:
    """A kind as a voluptuous validator, which raises the first problem."""

    def validate(value: object) -> Any:
        problems: Problems = []
        with suppress(TooManyProblemsError):
            result = kind.read(value, (), problems)
        if problems:
            raise problems[0]
        return result

    return validate
