"""What a config that is being replaced hands on to the new one."""

import textwrap
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import voluptuous as vol
import yaml

from pixelbridge.common.errors import ConfigError
from pixelbridge.common.textfile import read_text
from pixelbridge.config.document import parse_document
from pixelbridge.config.load import parse_config
from pixelbridge.config.template import config_text
from pixelbridge.values import boolean, folded
from pixelbridge.values.kinds import Bare, is_blank
from pixelbridge.values.wording import key_label

# In each part of a config, the keys that the questions fill in, and the name of each one's answer.
_TOP = {"id": "id", "name": "bridge_name", "allow_setup": "allow_setup"}
_MQTT = {"host": "broker"} | {
    key: key
    for key in ("port", "username", "password", "password_file", "password_env", "tls", "discovery")
}
_STRIP = {"id": "strip_id", "host": "controller"} | {
    key: key
    for key in (
        *("name", "chip", "pixels", "driver", "pin", "max_current_ma"),
        *("device", "protocol", "baud", "universe"),
    )
}
_FREE_TEXT = ("id", "name", "username", "password")  # in which `null` is a word
_STRIPS = "\nstrips:\n"


class Setting(NamedTuple):
    """Something in the old config that no question is about."""

    part: str  # "", "mqtt", "strip" for a key of the first strip, or "strips" for a further strip
    label: str
    data: object


@dataclass
class OldConfig:
    """It is read as plain YAML, as a config that no longer loads is a reason to start again."""

    answers: dict[str, Any] = field(default_factory=dict)
    others: list[Setting] = field(default_factory=list)

    def merged(self, answers: dict[str, Any], path: Path) -> tuple[str, list[str]]:
        """The new config with every other setting that still fits, and the labels of the rest."""
        answers, others = self._with_strip_settings(answers)
        text = config_text(answers)
        own_name = self.answers.get("bridge_name")
        if "chip" in answers and isinstance(own_name, str) and own_name != self.answers.get("name"):
            # The template gives the bridge its light's name.
            head = config_text(answers | {"name": own_name}).partition(_STRIPS)[0]
            text = head + _STRIPS + text.partition(_STRIPS)[2]
        if _is_valid(_with(text, others), path):
            return _with(text, others), []
        kept: list[Setting] = []
        # Twice, as one may need a later one: a stream its segment, or a strip its supply.
        for setting in others * 2:
            if setting not in kept and _is_valid(_with(text, [*kept, setting]), path):
                kept.append(setting)
        return _with(text, kept), [each.label for each in others if each not in kept]

    def _with_strip_settings(self, answers: dict[str, Any]) -> tuple[dict[str, Any], list[Setting]]:
        """An answer replaces the old strip's port, and joins its other overrides."""
        others = []
        for setting in self.others:
            key, value = _strip_pair(setting)
            if key == "overrides" and isinstance(value, dict) and "supply_v" in answers:
                rest = {k: each for k, each in value.items() if folded(k) != folded("supply_v")}
                if rest:
                    volts = {"supply_v": f"{answers['supply_v']:g}"} if answers["supply_v"] else {}
                    others.append(setting._replace(data={"overrides": rest | volts}))
                    answers = answers | {"supply_v": None}
            elif not (key == "port" and answers.get("controller_port")):
                others.append(setting)
        return answers, others


def _strip_pair(setting: Setting) -> tuple[str | None, object]:
    """The key and the value of a setting of the first strip."""
    if setting.part != "strip" or not isinstance(setting.data, dict):
        return None, None
    ((key, value),) = setting.data.items()
    return folded(key), value


def read_old_config(path: Path) -> OldConfig:
    old, top = OldConfig(), None
    with suppress(ConfigError):
        top = parse_document(read_text(path)).data
    if not isinstance(top, dict):
        return old
    parts = {folded(key): top.pop(key) for key in list(top) if folded(key) in ("mqtt", "strips")}
    strips = parts.get("strips")
    first, *more = strips if isinstance(strips, list) and strips else [strips]
    _sort(old, "", top, _TOP)
    _sort(old, "mqtt", parts.get("mqtt"), _MQTT)
    _sort(old, "strip", first, _STRIP)
    old.others += [Setting("strips", f"strips[{n}]", [each]) for n, each in enumerate(more, 1)]
    for key in "tls", "discovery", "allow_setup":
        with suppress(vol.Invalid):
            old.answers[key] = boolean(old.answers.get(key)) or None
    if isinstance(first, dict):
        old.answers.setdefault("name", old.answers.get("strip_id"))
        old.answers.setdefault("driver", "spi")
    unasked = dict(map(_strip_pair, old.others))
    if isinstance(overrides := unasked.get("overrides"), dict):
        figures = {folded(name): each for name, each in overrides.items()}
        old.answers["supply_v"] = figures.get(folded("supply_v"))
    with suppress(vol.Invalid):
        old.answers["multicast"] = boolean(unasked.get("multicast"))
    return old


def _sort(old: OldConfig, part: str, given: object, asked: dict[str, str]) -> None:
    names = {folded(key): answer for key, answer in asked.items()}
    prefix = "strips[0]." if part == "strip" else ""
    for key, value in given.items() if isinstance(given, dict) else ():
        if folded(key) not in names:
            # A stray key beside a password may be a piece of it.
            label = "a key under mqtt" if part == "mqtt" else prefix + key_label(key)
            old.others.append(Setting(part, label, {key: value}))
        elif value and not (is_blank(value) and folded(key) not in _FREE_TEXT):
            old.answers[names[folded(key)]] = value


def _with(text: str, settings: list[Setting]) -> str:
    def written(part: str, indent: int) -> str:
        chosen = (each.data for each in settings if each.part == part)
        dumps = (
            yaml.dump(data, Dumper=_AsTyped, allow_unicode=True, sort_keys=False) for data in chosen
        )
        return textwrap.indent("".join(dumps), " " * indent)

    text = text.replace(_STRIPS, written("mqtt", 2) + _STRIPS, 1)
    return text + written("strip", 4) + written("strips", 2) + written("", 0)


class _AsTyped(yaml.SafeDumper):
    """Writes `5` and `true` with no quotes, as the config's reader takes every value as text."""

    yaml_implicit_resolvers = {  # noqa: RUF012 - the base class declares it
        first: [each for each in resolvers if each[0].endswith(":null")]
        for first, resolvers in yaml.SafeDumper.yaml_implicit_resolvers.items()
    }

    def represent_data(self, data: Any) -> yaml.Node:
        if isinstance(data, Bare):
            tag = "null" if is_blank(data) else "str"
            return yaml.ScalarNode(f"tag:yaml.org,2002:{tag}", str(data))
        return super().represent_data(data)

    def ignore_aliases(self, data: Any) -> bool:
        return True  # each setting is written apart, so their anchors would clash


def _is_valid(text: str, path: Path) -> bool:
    try:
        parse_config(text, path, read_password=False)
    except ConfigError:
        return False
    return True
