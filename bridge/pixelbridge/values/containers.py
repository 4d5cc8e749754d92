"""Kinds that hold other values: lists, mappings, and sections with known keys.

With a list of problems they read a YAML file, and their messages say how to write that.
"""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeVar

from pixelbridge.common.messages import composed, tr
from pixelbridge.values.kinds import (
    BAD,
    KeyPath,
    Kind,
    Problems,
    Scalar,
    Schema,
    T,
    fault,
    is_blank,
    is_valid,
)
from pixelbridge.values.scalars import boolean, name
from pixelbridge.values.wording import folded, nearest, quoted

K = TypeVar("K")


class Values(dict[str, Any]):
    """A section that has been read, and where it stood."""

    path: KeyPath = ()
    nulls: tuple[str, ...] = ()  # keys that were written with no value

    def valid(self, *keys: str) -> bool:
        """Whether those keys, or else all, were read without fault."""
        return all(is_valid(self.get(key)) for key in keys or self)

    sound = valid  # its released name

    def pick(self, *keys: str) -> dict[str, Any]:
        """Those of the keys that were given and are valid."""
        return {key: self[key] for key in keys if key in self and self.valid(key)}

    def entries(self, key: str) -> list["Values"]:
        """The mappings in a list, leaving out what is not one."""
        found = self.get(key, BAD)
        return [] if found is BAD else [entry for entry in found if isinstance(entry, Values)]


@dataclass(frozen=True)
class ListOf(Kind[tuple[T, ...]]):
    item: Kind[T]
    most: int
    least: int = 0
    or_one: bool = False  # a lone entry may stand without the list

    @property
    def schema(self) -> Schema:
        array = {"type": "array", "items": self.item.schema, "maxItems": self.most}
        if self.least:
            array["minItems"] = self.least
        return {"anyOf": [self.item.schema, array]} if self.or_one else array

    def read(self, value: Any, path: KeyPath, problems: Problems | None) -> Any:
        if not isinstance(value, list | tuple):
            if self.or_one:
                return (self.item.read(value, path, problems),)
            if problems is None:
                return fault(problems, path, tr("must be a list, not {value}", value=quoted(value)))
            return fault(problems, path, tr('must be a list. Start each entry with "- "'))
        if not self.least <= len(value) <= self.most:
            return fault(problems, path, _wrong_count(self.least, self.most, len(value)))
        return tuple(self.item.read(v, (*path, i), problems) for i, v in enumerate(value))


@dataclass(frozen=True)
class MappingOf(Kind[dict[Any, T]]):
    """A mapping whose keys the user chose."""

    item: Kind[T]
    key: Kind[Any] = name
    most: int | None = None

    @property
    def schema(self) -> Schema:
        limit = {} if self.most is None else {"maxProperties": self.most}
        return {"type": "object", "additionalProperties": self.item.schema, **limit}

    def read(self, value: Any, path: KeyPath, problems: Problems | None) -> Any:
        if not isinstance(value, Mapping):
            return _no_mapping(value, path, problems, tr('lines of the form "name: value"'))
        if self.most is not None and len(value) > self.most:
            return fault(problems, path, _wrong_count(0, self.most, len(value)))
        return {
            self.key.read(key, (*path, key), problems): self.item.read(v, (*path, key), problems)
            for key, v in value.items()
        }


@dataclass(frozen=True)
class Switched(Kind[T | None]):
    """Something that `true`, or its key alone, turns on with its defaults. Off is read as None."""

    kind: Kind[T]

    @property
    def schema(self) -> Schema:
        return {"anyOf": [self.kind.schema, boolean.schema, {"type": "null"}]}

    def read(self, value: Any, path: KeyPath, problems: Problems | None) -> Any:
        if not isinstance(value, Mapping | list):
            on = is_blank(value) or boolean.read(value, path, problems)
            if on is not True:
                return on or None
            value = {}
        return self.kind.read(value, path, problems)

    def is_absent(self, value: object) -> bool:
        return is_blank(value) and bool(value)


@dataclass(frozen=True)
class Key:
    kind: Kind[Any]
    description: str = ""
    required: bool = False

    @property
    def schema(self) -> Schema:
        return ({"description": self.description} if self.description else {}) | self.kind.schema


@dataclass(frozen=True)
class Section(Kind[Values]):
    """A mapping with known keys, which are matched in any letter case. A null is a key left out."""

    keys: Mapping[str, Key]
    shorthand: str | None = None  # the key that a lone value stands for
    mistaken: Mapping[str, str] = field(default_factory=dict)  # what people write for a key
    has_password: bool = False

    @property
    def schema(self) -> Schema:
        schema: Schema = {
            "type": "object",
            "additionalProperties": False,
            "properties": {key_name: key.schema for key_name, key in self.keys.items()},
        }
        if self._required:
            schema["required"] = self._required
        if self.shorthand:
            return {"anyOf": [self.keys[self.shorthand].kind.schema, schema]}
        return schema

    def read(self, value: Any, path: KeyPath, problems: Problems | None) -> Any:
        if self.shorthand and not isinstance(value, Mapping | list):
            value = {self.shorthand: value}
        if not isinstance(value, Mapping):
            example = next(iter(self.keys), "key")
            return _no_mapping(
                value,
                path,
                problems,
                tr('keys, each written like "{example}: value"', example=example),
            )
        result = Values()
        result.path = path
        meant = []
        for written, entry in value.items():
            key = written if written in self.keys else self._by_folded.get(folded(str(written)))
            if key is None:
                meant.append(self._unknown(str(written), entry, path, problems))
            elif self.keys[key].kind.is_absent(entry):
                result.nulls += (key,)
            else:
                result[key] = self.keys[key].kind.read(entry, (*path, key), problems)
        for key in filter(None, meant):
            result.setdefault(key, BAD)
        for key in self._required:
            if key not in result:
                result[key] = fault(problems, (*path, key), _missing(self.keys[key].description))
        return result

    @cached_property
    def _by_folded(self) -> dict[str, str]:
        return {folded(key): key for key in self.keys}

    @cached_property
    def _required(self) -> list[str]:
        return [key_name for key_name, key in self.keys.items() if key.required]

    def _unknown(
        self, written: str, entry: Any, path: KeyPath, problems: Problems | None
    ) -> str | None:
        """Reports a key that does not belong, and returns the one that was likely meant."""
        if self.has_password and is_blank(entry) and not nearest(written, self.keys, 0.8):
            # In `{password: a,b}`, YAML takes the end of the password for a key.
            message = tr("has a stray word. Put quotes round a value that holds a comma")
            fault(problems, path, message)
            return None
        meant = self.mistaken.get(written.lower()) or _likely_key(written, self.keys)
        if problems is not None and re.search(r"[:=]", written):
            hint = tr('Write it as "key: value", with a space after the colon')
        elif meant:
            hint = tr("Did you mean {name}?", name=quoted(meant))
        else:
            hint = (
                tr("The keys here are {keys}", keys=", ".join(self.keys))
                if self.keys
                else tr("Leave it out")
            )
        fault(problems, (*path, written), tr("is not a known key. {hint}", hint=hint))
        return meant


def _wrong_count(least: int, most: int, count: int) -> str:
    if least:
        return tr(
            "must have {least} to {most} entries, not {count}", least=least, most=most, count=count
        )
    return tr("must have at most {most} entries, not {count}", most=most, count=count)


def _missing(description: str) -> str:
    if not description:
        return tr("is missing")
    what = composed(lambda text: text[0].lower() + text[1:], description)
    return tr("is missing. Add it: {what}", what=what)


def _likely_key(written: str, keys: Mapping[str, Key]) -> str | None:
    longer = (key for key in keys if key.startswith(f"{written.lower()}_"))
    return nearest(written, keys, 0.8) or next(longer, None) or nearest(written, keys, 0.65)


def _no_mapping(value: object, path: KeyPath, problems: Problems | None, in_yaml: str) -> Any:
    if problems is None:
        return fault(problems, path, tr("must be a JSON object, not {value}", value=quoted(value)))
    return fault(problems, path, tr("must hold {in_yaml}", in_yaml=in_yaml))


def as_kind(validate: Callable[[Any], T]) -> Kind[T]:
    return validate if isinstance(validate, Kind) else Scalar(validate, {})


def fields(
    validators: Mapping[str, Callable[[Any], Any]], required: Collection[str] = ()
) -> Section:
    """A section whose keys need no description."""
    return Section({k: Key(as_kind(v), required=k in required) for k, v in validators.items()})


def list_of(item: Callable[[Any], T], most: int) -> ListOf[T]:
    return ListOf(as_kind(item), most)


def mapping_of(key: Callable[[Any], K], item: Callable[[Any], T], most: int) -> Kind[dict[K, T]]:
    return MappingOf(as_kind(item), as_kind(key), most)
