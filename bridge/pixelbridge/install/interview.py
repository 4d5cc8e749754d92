"""The questions that make a config, and the file that is written from the answers."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import voluptuous as vol

from pixelbridge import values
from pixelbridge.board import Board, detect
from pixelbridge.chips.library import find_chip, load_chips, with_overrides
from pixelbridge.chips.profile import ChipProfile
from pixelbridge.common.errors import ConfigError
from pixelbridge.config.defaults import default_bridge_id, id_from
from pixelbridge.config.keys import CURRENT, LOGIN, PORT
from pixelbridge.config.load import parse_config
from pixelbridge.config.segments import COUNT
from pixelbridge.install.asking import NONE, Asker
from pixelbridge.install.flags import PASSWORD_SOURCES, describes_strip, password_source
from pixelbridge.install.output_questions import ask_output, host_and_port


def write_config(path: Path, text: str, dropped: Sequence[str] = ()) -> None:
    """`dropped` names the settings of the old config that the new one lacks."""
    parse_config(text, path, read_password=False)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        # For its owner alone, as it may hold a password.
        path.touch(0o600)
        if path.is_file():
            path.chmod(0o600)
        path.write_text(text, "utf-8")
    except OSError as error:
        raise ConfigError(f"{path}: cannot be written: {error.strerror}.") from None
    if dropped:
        print(f"These do not fit the new answers, and were left out: {', '.join(dropped)}")


def interview(ask: Asker, board: Board | None = None) -> dict[str, Any]:
    if ask.is_asking and "chip" in ask.earlier:
        print(f"Enter keeps the old answer, and `{NONE}` clears one that is optional.")
    answers = {"id": ask("id", values.identifier, default_bridge_id())}
    is_allowed = ask.yes_or_no("allow_setup", default=bool(ask.earlier.get("allow_setup")))
    answers["allow_setup"] = is_allowed or None
    has_strip = "chip" in ask.earlier or describes_strip(ask.flags)
    if is_allowed and not has_strip and ask.yes_or_no("later", default=True):
        ask.questions.remove("name")
        answers["name"] = ask("name", values.name) or ask.earlier.get("bridge_name")
    else:
        answers |= _ask_strip(ask, board or detect())
    return answers | ask_broker(ask)


def _ask_strip(ask: Asker, board: Board) -> dict[str, Any]:
    answers = {"name": ask("name", values.name, "LED strip")}
    answers["strip_id"] = ask.earlier.get("strip_id") or id_from(answers["name"].lower(), "strip")
    chips = load_chips()
    if ask.is_asking and not ask.flags["chip"]:
        print("\n".join(f"  {chip.id:<17} {chip.name}" for chip in chips.values()))
    chip = ask("chip", lambda name: _chip(name, chips), needed=True)
    answers["chip"] = chip.id
    if chip.leds_per_pixel > 1:
        if values.folded(str(ask.earlier.get("chip"))) != values.folded(chip.id):
            ask.earlier.pop("supply_v", None)  # it was another strip's
        volts = ask("supply_v", _volts, f"{chip.supply_v:g}")
        answers["supply_v"] = None if volts == chip.supply_v else volts
        chip = with_overrides(chip, {"supply_v": volts})
    elif ask.flags["supply_v"] and ask("supply_v", _volts) != chip.supply_v:
        raise ConfigError(
            f"--supply-v does not go with {chip.id}, whose profile is for {chip.supply_v:g} V "
            "alone. Override its figures in the config."
        )
    if ask.is_asking and chip.leds_per_pixel > 1 and not ask.flags["pixels"]:
        print(f"  One pixel is {chip.leds_per_pixel} LEDs. Count the pieces between the cut marks.")
    answers["pixels"] = pixels = ask("pixels", COUNT, needed=True)
    answers |= ask_output(ask, chip, board)
    if ask.is_asking and not ask.flags["max_current_ma"]:
        print(f"  At full white this strip draws about {pixels * chip.full_ma:.0f} mA.")
    answers["max_current_ma"] = ask("max_current_ma", _above_idle(pixels * chip.idle_ma))
    return answers


def ask_broker(ask: Asker) -> dict[str, Any]:
    flagged = password_source(ask.flags)
    broker, port = ask("broker", _address, "127.0.0.1")
    if port and ask.flags["port"] and ask("port", PORT) != port:
        raise ConfigError("The broker's address has another port than --port. Give only one.")
    tls = ask.flags["tls"] or ask.earlier.get("tls")
    usual_port = ("8883" if tls else "1883") if "port" in ask.questions else ""
    answers = {
        "broker": broker,
        "port": port or ask("port", PORT, usual_port),
        "tls": tls,
        "username": ask("username", LOGIN, needed=bool(flagged)),
    } | dict.fromkeys(PASSWORD_SOURCES)
    source = flagged or next((key for key in PASSWORD_SOURCES if ask.earlier.get(key)), "password")
    if answers["username"]:
        is_new_file = flagged == "password_file"
        answers[source] = ask(source, _absolute if is_new_file else LOGIN)
    return answers


def _absolute(path: object) -> str:
    return str(Path(str(path)).absolute())


def _address(value: object) -> tuple[str, int | None]:
    try:
        return host_and_port(value)
    except vol.Invalid as error:
        raise vol.Invalid(f"{error.msg}. The port can also be given with --port") from None


def _volts(value: object) -> float:
    return values.number(3, 48)(str(value).lower().removesuffix("v").strip())


def _chip(name: object, chips: Mapping[str, ChipProfile]) -> ChipProfile:
    try:
        return find_chip(name, chips)
    except vol.Invalid as error:
        unknown = r'names no known chip: (".*?")\.'
        raise vol.Invalid(re.sub(unknown, r"\1 is not a known chip.", error.msg)) from None


def _above_idle(idle_ma: float) -> Callable[[object], float]:
    def validate(value: object) -> float:
        try:
            current_ma: float = CURRENT(value)
        except vol.Invalid:
            raise vol.Invalid(
                f"must be a number of mA, such as 2000 for 2 A, not {values.quoted(value)}"
            ) from None
        if current_ma < idle_ma:
            raise vol.Invalid(f"must be above the {math.ceil(idle_ma)} mA that dark pixels draw")
        return current_ma

    return validate
