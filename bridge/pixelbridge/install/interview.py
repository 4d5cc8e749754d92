"""The questions that make a config, and the file that is written from the answers."""

import argparse
import getpass
import math
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import voluptuous as vol

from pixelbridge import values
from pixelbridge.board import detect
from pixelbridge.chips.library import find_chip, load_chips
from pixelbridge.common.errors import ConfigError
from pixelbridge.config.defaults import default_bridge_id, id_from
from pixelbridge.config.keys import CURRENT, DRIVERS, LOGIN, PORT, host
from pixelbridge.config.load import parse_config
from pixelbridge.config.pins import DEFAULT_GPIO_PIN, pin
from pixelbridge.config.segments import COUNT
from pixelbridge.config.template import config_text
from pixelbridge.install.flags import QUESTIONS, flag


def write_config(path: Path, answers: dict[str, Any]) -> None:
    text = config_text(answers)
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


class Asker:
    def __init__(self, args: argparse.Namespace) -> None:
        self.args = args
        is_scripted = not sys.stdin.isatty() and args.chip and args.pixels
        self.is_asking = not (args.yes or is_scripted)

    def __call__(
        self, key: str, validate: Callable[[object], Any], default: str = "", needed: bool = False
    ) -> Any:
        """The flag's value, or else the answer. None if there is neither, nor a default."""
        word = getattr(self.args, key)
        while word is None and self.is_asking and key in QUESTIONS:
            answer = self._prompt(key, default or ("" if needed else "none")) or default
            try:
                if answer or not needed:
                    return validate(answer) if answer else None
            except vol.Invalid as error:
                print(f"  That {error.msg.rstrip('.')}.".replace('That "', '"'))
        word = default if word is None else word
        if needed and not word:
            raise ConfigError(f"{flag(key)} is missing. {QUESTIONS[key]}?")
        try:
            return validate(word) if word else None
        except vol.Invalid as error:
            raise ConfigError(f"{flag(key)} {error.msg}") from None

    def _prompt(self, key: str, default: str) -> str:
        prompt = f"{QUESTIONS[key]}{f' [{default}]' if default else ''}: "
        try:
            if key != "password":
                return input(prompt).strip()
            return getpass.getpass(prompt) if sys.stdin.isatty() else input(prompt)
        except EOFError:
            print()
            self.is_asking = False
            return ""


def interview(ask: Asker) -> dict[str, Any]:
    answers = {"id": ask("id", values.identifier, default_bridge_id())}
    answers["name"] = ask("name", values.name, "LED strip")
    answers["strip_id"] = id_from(answers["name"].lower(), "strip")
    chips = load_chips()
    if ask.is_asking and not ask.args.chip:
        print("\n".join(f"  {chip.id:<17} {chip.name}" for chip in chips.values()))
    chip = ask("chip", lambda name: find_chip(name, chips), needed=True)
    answers["chip"] = chip.id
    answers["pixels"] = pixels = ask("pixels", COUNT, needed=True)
    usual_driver = "virtual" if detect().generation is None else "spi"
    answers["driver"] = driver = ask("driver", values.one_of(*DRIVERS), usual_driver)
    for key, owner in ("pin", "gpio"), ("ddp_host", "ddp"):
        if getattr(ask.args, key) and driver != owner:
            raise ConfigError(f"{flag(key)} goes with --driver {owner}.")
    if driver == "gpio":
        answers["pin"] = ask("pin", pin, str(DEFAULT_GPIO_PIN))
    elif driver == "ddp":
        answers["ddp_host"] = ask("ddp_host", host, needed=True)
    if ask.is_asking and not ask.args.max_current_ma:
        print(f"  At full white this strip draws about {pixels * chip.full_ma:.0f} mA.")
    answers["max_current_ma"] = ask("max_current_ma", _above_idle(pixels * chip.idle_ma))
    return answers | ask_broker(ask)


def _above_idle(idle_ma: float) -> Callable[[object], float]:
    def validate(value: object) -> float:
        current_ma: float = CURRENT(value)
        if current_ma < idle_ma:
            raise vol.Invalid(f"must be above the {math.ceil(idle_ma)} mA that dark pixels draw")
        return current_ma

    return validate


def ask_broker(ask: Asker) -> dict[str, Any]:
    args = ask.args
    sources = [key for key in ("password", "password_file", "password_env") if getattr(args, key)]
    if len(sources) > 1:
        raise ConfigError(f"Give only one of {' and '.join(map(flag, sources))}.")
    answers = {
        "broker": ask("broker", host, "127.0.0.1"),
        "port": ask("port", PORT),
        "tls": args.tls,
        "username": ask("username", LOGIN, needed=bool(sources)),
        "password_file": ask("password_file", lambda path: str(Path(str(path)).absolute())),
        "password_env": ask("password_env", LOGIN),
    }
    if answers["username"] and sources in ([], ["password"]):
        answers["password"] = ask("password", LOGIN)
    return answers


def confirm(question: str) -> bool:
    """Enter alone means yes. With nobody there to answer, it is no."""
    while True:
        try:
            answer = input(f"{question} [Y/n] ").strip().lower()
        except EOFError:
            print()
            return False
        if answer in ("", "y", "yes", "n", "no"):
            return not answer.startswith("n")
