"""Loads the chip profiles, one YAML file each, and finds one by name."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import voluptuous as vol
import yaml

from pixelbridge import values
from pixelbridge.chips.figures import build_profile
from pixelbridge.chips.profile import ChipProfile
from pixelbridge.common.errors import ConfigError
from pixelbridge.common.messages import joined, tr
from pixelbridge.common.textfile import read_text

_MAX_FILE_CHARACTERS = 16_384
_DATA = Path(__file__).parent / "data"
# It shortens every start, but explains a user's mistakes less well.
_QUICK = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def load_chips(folder: Path | None = None) -> dict[str, ChipProfile]:
    """The built-in profiles by id, and those in a user's folder, which may replace them."""
    chips = dict(_built_in())
    if folder is not None:
        for chip in _load_folder(folder, chips):
            replaced = (id_ for id_ in chips if values.folded(id_) == values.folded(chip.id))
            chips[next(replaced, chip.id)] = chip
    return chips


def find_chip(name: object, chips: Mapping[str, ChipProfile]) -> ChipProfile:
    word = values.name(name)
    wanted = values.folded(word)
    for chip_id, chip in chips.items():
        if values.folded(chip_id) == wanted:
            return chip
    partial = [chip for chip_id, chip in chips.items() if wanted in values.folded(chip_id)]
    if len(partial) > 1:
        choices = joined(
            tr(" or "), (f"{values.quoted(chip.id)} ({chip.name})" for chip in partial)
        )
        raise vol.Invalid(
            tr(
                "{name} could mean {choices}. Write the one you have.",
                name=values.quoted(word),
                choices=choices,
            )
        )
    hint = values.did_you_mean(word, [chip.id for chip in partial] or chips, 0 if partial else 0.5)
    raise vol.Invalid(
        tr(
            "names no known chip: {name}.{hint} `pixelbridge chips` lists them.",
            name=values.quoted(word),
            hint=hint,
        )
    )


def with_overrides(chip: ChipProfile, overrides: Mapping[Any, Any]) -> ChipProfile:
    """The chip with some figures replaced. A `vol.Invalid` has the figure's key as its path."""
    return build_profile(vars(chip), overrides)


@cache
def _built_in() -> dict[str, ChipProfile]:
    return {chip.id: chip for chip in _load_folder(_DATA, {})}


def _load_folder(folder: Path, bases: Mapping[str, ChipProfile]) -> list[ChipProfile]:
    try:
        paths = sorted(folder.iterdir(), key=lambda path: path.stem)
    except OSError as error:
        raise ConfigError(f"{folder}: cannot read this chips folder: {error.strerror}.") from None
    chips, problems = [], []
    for path in paths:
        # macOS leaves a hidden "._name.yaml" beside each file on a card or a share.
        if path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith("."):
            try:
                chips.append(_load_file(path, bases))
            except ConfigError as error:
                problems.append(str(error))
    if problems:
        raise ConfigError("\n".join(problems))
    return chips


def _load_file(path: Path, bases: Mapping[str, ChipProfile]) -> ChipProfile:
    given, lines = _read_keys(path)
    try:
        chip_id = values.identifier(path.stem).lower()
    except vol.Invalid as error:
        raise ConfigError(f"{path}: the file's name is the chip's id, and {error.msg}.") from None
    known: dict[str, Any] = {"id": chip_id, "name": path.stem}
    try:
        if "like" in given:
            base = vol.Schema({"like": lambda name: find_chip(name, bases)})
            own = {"source": ChipProfile.source, "trust": ChipProfile.trust, "notes": ()}
            known = vars(base({"like": given.pop("like")})["like"]) | own | known
        return build_profile(known, given)
    except vol.Invalid as error:
        problems = []
        for each in getattr(error, "errors", [error]):
            key = each.path[0] if each.path else None
            where = f"{path}, line {lines[key]}" if key in lines else path
            problems.append(f"{where}: {values.quoted(key)} {each.msg.rstrip('.')}")
        raise ConfigError("\n".join(problems)) from None


def _read_keys(path: Path) -> tuple[dict[str, Any], dict[Any, int]]:
    """A flat YAML file's values as typed, and the line of each key."""
    text = read_text(path)
    if len(text) > _MAX_FILE_CHARACTERS:
        raise ConfigError(f"{path}: a chip's file has at most {_MAX_FILE_CHARACTERS} characters.")
    try:
        root = yaml.compose(text, _QUICK if path.parent == _DATA else yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        where = f"{path}, line {mark.line + 1}" if mark else path
        problem = getattr(error, "problem", "it cannot be read")
        raise ConfigError(f"{where}: this is not valid YAML: {problem}.") from None
    if not isinstance(root, yaml.MappingNode):
        raise ConfigError(f"{path}: a chip's file needs lines such as `reset_us: 280`.")
    given: dict[str, Any] = {}
    lines: dict[Any, int] = {}
    for key_node, node in root.value:
        key, line = str(_scalar(key_node)).lower(), key_node.start_mark.line + 1
        if key in lines:
            raise ConfigError(
                f"{path}, line {line}: {values.quoted(key)} is already on line {lines[key]}."
            )
        is_list = isinstance(node, yaml.SequenceNode)
        given[key] = [_scalar(item) for item in node.value] if is_list else _scalar(node)
        lines[key] = line
    return given, lines


def _scalar(node: yaml.Node) -> object:
    """A node's text. No figure is nested, so what is stands as a mapping, which all refuse."""
    return node.value if isinstance(node, yaml.ScalarNode) else {}
