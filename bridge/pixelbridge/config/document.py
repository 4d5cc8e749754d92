"""YAML read as mappings, lists and text, with the line of every key.

No scalar is given a type, so `no`, `007` and `1:30` stay as they were typed. No message quotes
the file or the parser, either of which could show a password.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from pixelbridge.common.limits import MAX_NESTING, MAX_PROBLEMS, MAX_YAML_ALIASES, MAX_YAML_VALUES
from pixelbridge.values import folded
from pixelbridge.values.kinds import Bare, KeyPath
from pixelbridge.values.wording import key_label

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_TYPES = ("str", "int", "float", "bool", "map", "seq")
_HARMLESS_TAGS = {None, *(f"tag:yaml.org,2002:{name}" for name in _TYPES)}
_NO_KEY = r"[\s-]*\w(?:[^:]|:\S)*"
_QUOTE_IT = "Put the value in single quotes"
_USE_COLON = 'Write it as "key: value", with a space after the colon'
_CONTROL_CODE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]")
# Text copied from a web page has no-break spaces where it showed spaces.
_LAYOUT = re.compile(r"^[ \xa0-]*(?:\w+:[ \xa0]+)?", re.MULTILINE)


class _UnreadableError(Exception):
    def __init__(self, line: int, message: str) -> None:
        self.fault = (line, message)


@dataclass
class Document:
    data: Any = None
    readable: bool = False
    faults: list[tuple[int, str]] = field(default_factory=list)  # line and message
    lines: dict[KeyPath, int] = field(default_factory=dict)

    def line_of(self, path: KeyPath) -> int:
        """The line of a key, or else of the nearest thing that holds it."""
        path = tuple(folded(part) if isinstance(part, str) else part for part in path)
        while path and path not in self.lines:
            path = path[:-1]
        return self.lines.get(path, 1)


def parse_document(text: str) -> Document:
    if code := _CONTROL_CODE.search(text):
        line = text.count("\n", 0, code.start()) + 1
        return Document(faults=[(line, "has a control character. Retype it, and save as UTF-8")])
    text = re.sub(r"(?m)^```[\w ]*$", "", text)  # copied along with an example
    text = _LAYOUT.sub(lambda match: match[0].replace("\xa0", " "), text)
    if text.lstrip().startswith("{"):  # JSON, where tabs mean nothing
        text = re.sub(r"(?m)^\t+", " ", text)
    lines = [
        line if line.strip()[:1] not in "#" else line.lstrip("\t ") for line in text.split("\n")
    ]
    tabbed = [number for number, line in enumerate(lines, 1) if re.match(" *\t", line)]
    if not tabbed:
        return _Reader(lines).read()
    # The rest of the file can still be checked if some tab width makes sense of it.
    widths = (2, 4, 8) if len(tabbed) < MAX_PROBLEMS else ()
    attempts = (_Reader([line.expandtabs(width) for line in lines]).read() for width in widths)
    document = next((each for each in attempts if each.readable), Document())
    document.faults += [(line, "is indented with a tab. Use spaces") for line in tabbed]
    return document


class _Reader:
    def __init__(self, lines: list[str]) -> None:
        self._lines = lines
        self._events: Iterator[Any] = yaml.parse("\n".join(lines), _LOADER)
        self._document = Document()
        self._anchors: dict[str, tuple[Any, int]] = {}  # the value, and how many it holds
        self._aliases = 0
        self._count = 0

    def read(self) -> Document:
        document = self._document
        try:
            for event in self._events:
                if isinstance(event, yaml.NodeEvent):
                    self._take_root(event)
            document.readable = True
        except _UnreadableError as error:
            document.faults.append(error.fault)
        except yaml.MarkedYAMLError as error:
            document.faults.append(self._explain(error))
        except (yaml.YAMLError, ValueError):
            document.faults.append((1, "is not valid YAML. Check any \\ between double quotes"))
        return document

    def _take_root(self, event: Any) -> None:
        if isinstance(event, yaml.ScalarEvent) and not event.value:
            return
        if self._document.data is not None:
            raise _UnreadableError(_line(event), 'starts a second document. Remove the "---" above')
        self._document.lines[()] = _line(event)
        self._document.data = self._value(event, ())

    def _value(self, event: Any, path: KeyPath) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        if len(path) > MAX_NESTING:
            raise _UnreadableError(_line(event), f"is nested over {MAX_NESTING} levels deep")
        if event.tag not in _HARMLESS_TAGS:
            self._fault(
                event,
                f"has a value that starts with !, and tags are not supported. {_QUOTE_IT}, "
                "or keep a password elsewhere with password_file",
            )
        before = self._count
        self._add(event, 1)
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = self._scalar(event, path)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._list(path)
        else:
            value = self._mapping(path)
        if event.anchor:
            self._anchors[event.anchor] = value, self._count - before
        return value

    def _alias(self, event: Any) -> Any:
        self._aliases += 1
        if self._aliases > MAX_YAML_ALIASES:
            raise _UnreadableError(_line(event), f"is past the limit of {MAX_YAML_ALIASES} aliases")
        if event.anchor not in self._anchors:
            raise _UnreadableError(
                _line(event), f"has a value that starts with * but names no anchor. {_QUOTE_IT}"
            )
        value, count = self._anchors[event.anchor]
        self._add(event, count)
        return value

    def _add(self, event: Any, count: int) -> None:
        self._count += count
        if self._count > MAX_YAML_VALUES:
            raise _UnreadableError(
                _line(event),
                f"is past the limit of {MAX_YAML_VALUES} values, counting those of aliases",
            )

    def _scalar(self, event: Any, path: KeyPath) -> str:
        if event.anchor and (not event.value or path[-1:] == ("password",)):
            self._fault(event, f"has a value that starts with &, which YAML drops. {_QUOTE_IT}")
        if event.style:
            return str(event.value.rstrip("\n") if event.style in "|>" else event.value)
        end = event.end_mark
        if end.line > event.start_mark.line and re.search(r" \S+:", event.value):
            raise _UnreadableError(end.line + 1, f"is read as part of the line above. {_USE_COLON}")
        value = Bare(event.value)
        if end.line < len(self._lines):
            value.comment = self._lines[end.line][end.column : end.column + 40]
        return value

    def _until_end(self) -> Iterator[Any]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield event

    def _list(self, path: KeyPath) -> list[Any]:
        items = []
        for index, event in enumerate(self._until_end()):
            self._document.lines[(*path, index)] = _line(event)
            items.append(self._value(event, (*path, index)))
        return items

    def _mapping(self, path: KeyPath) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        seen: dict[str, int] = {}
        for event in self._until_end():
            if not isinstance(event, yaml.ScalarEvent):
                raise _UnreadableError(_line(event), f"has a key that is not text. {_QUOTE_IT}")
            key = folded(event.value)
            self._document.lines.setdefault((*path, key), _line(event))
            value = self._value(next(self._events), (*path, key))
            if key in seen:
                message = f"is given twice, first on line {seen[key]}. Remove one, or join the two"
                self._fault(event, f"{key_label(event.value)} {message}")
            else:
                seen[key] = _line(event)
                entries[event.value] = value
        merged = entries.pop("<<", [])
        for source in merged if isinstance(merged, list) else [merged]:
            if not isinstance(source, dict):
                raise _UnreadableError(seen["<<"], "<< must name a mapping, as in <<: *defaults")
            entries |= {key: value for key, value in source.items() if folded(key) not in seen}
            seen |= dict.fromkeys(map(folded, source), seen["<<"])
        return entries

    def _fault(self, event: Any, message: str) -> None:
        self._document.faults.append((_line(event), message))

    def _explain(self, error: yaml.MarkedYAMLError) -> tuple[int, str]:
        found = f"{error.context} {error.problem}"
        opened = any(word in found for word in ("quoted scalar", "flow", "simple key"))
        mark = (error.context_mark if opened else None) or error.problem_mark
        index = min(mark.line if mark else 0, len(self._lines) - 1)
        while index and "flow" in found and not re.search(r"[\[{]", self._lines[index]):
            index -= 1
        line = self._lines[index][:500]
        # A line with no colon runs on into the next, which is where the parser notices.
        if "mapping values" in found and index and re.fullmatch(_NO_KEY, self._lines[index - 1]):
            index, found = index - 1, "simple key"
        return index + 1, f"is not valid YAML. {_remedy(found, line)}"


def _remedy(found: str, line: str) -> str:
    """The likely cure for what the parser found on a line."""
    if "escape" in found or "hexdecimal" in found:
        return f"A \\ between double quotes starts an escape. {_QUOTE_IT}"
    if "quoted scalar" in found:
        return "Close the quote that opens here"
    if "simple key" in found:
        return _USE_COLON
    if re.search(r"[\[,]\s*#\w", line):
        return 'A # starts a comment, so put a colour in quotes: "#ff8000"'
    if "flow" in found:
        return "Close the { or [ and put commas between its entries, or put text in quotes"
    if "\t" in line:
        return "Use spaces in place of the tab"
    if re.search(r""":\s+([-?@`%*&!|>,\]}'"\[{]|[^#]*:(\s|$))""", line):
        return f"{_QUOTE_IT}, or check its indentation"
    return "Check its indentation: the keys of one block must line up"


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
