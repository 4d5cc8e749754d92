"""Putting a question to the user, unless a flag has answered it."""

import argparse
import getpass
import sys
from collections.abc import Callable, Mapping
from typing import Any

import voluptuous as vol

from pixelbridge.common.errors import ConfigError
from pixelbridge.install.flags import QUESTIONS, flag, is_asking, missing

_PROMPTS = QUESTIONS | {"port": "The broker's port"}
NONE = "none"  # the answer that clears an earlier one


class Asker:
    """`earlier` holds answers that stand in for the defaults.

    Ctrl-D stops it as Ctrl-C does. Piped input that ends early is an error if `needs_all`, and
    otherwise leaves the defaults.
    """

    def __init__(
        self,
        args: argparse.Namespace,
        earlier: Mapping[str, Any] | None = None,
        *,
        needs_all: bool = False,
    ) -> None:
        self.flags: dict[str, Any] = dict(vars(args))
        self.earlier = dict(earlier or {})
        self.questions = set(QUESTIONS)
        self.is_asking = is_asking(args)
        self._needs_all = needs_all

    def __call__(
        self, key: str, validate: Callable[[object], Any], default: str = "", needed: bool = False
    ) -> Any:
        """The flag's value, or else the answer. None if there is neither, nor a default."""
        word, earlier = self.flags[key], str(self.earlier.get(key) or "")
        can_clear = bool(earlier) and not (needed or default)
        default = earlier or default
        while word is None and self.is_asking and key in self.questions:
            shown = "unchanged" if key == "password" and earlier else default
            answer = self._prompt(key, shown or ("" if needed else NONE)) or default
            if can_clear and answer.lower() == NONE:
                return None
            try:
                if answer or not needed:
                    return validate(answer) if answer else None
            except vol.Invalid as error:
                print(f"  That {error.msg.rstrip('.')}.".replace('That "', '"'))
        source = f"The old {flag(key)}" if word is None and earlier else flag(key)
        word = default if word is None else word
        if needed and not word:
            raise missing(key)
        try:
            return validate(word) if word else None
        except vol.Invalid as error:
            raise ConfigError(f"{source} {error.msg.rstrip('.')}.") from None

    def yes_or_no(self, key: str, *, default: bool) -> bool:
        """Only a person is asked, as piped answers were written for the other questions."""
        if (flagged := self.flags.get(key)) is not None:
            return bool(flagged)
        while self.is_asking and sys.stdin.isatty():
            answer = self._prompt(key, "yes" if default else "no").lower()
            if answer in ("", "y", "yes", "n", "no"):
                return answer.startswith("y") if answer else default
        return default

    def _prompt(self, key: str, default: str) -> str:
        prompt = f"{_PROMPTS[key]}{f' [{default}]' if default else ''}: "
        try:
            if key != "password":
                return input(prompt).strip()
            return getpass.getpass(prompt) if sys.stdin.isatty() else input(prompt)
        except EOFError:
            _end_of_input()
            if self._needs_all:
                raise ConfigError(
                    "The input ended before the questions did. Answer them all, or add --yes."
                ) from None
            self.is_asking = False
            return ""


def confirm(question: str) -> bool:
    """Enter alone means yes. With nobody there to answer, it is no."""
    while True:
        try:
            answer = input(f"{question} [Y/n] ").strip().lower()
        except EOFError:
            _end_of_input()
            return False
        if answer in ("", "y", "yes", "n", "no"):
            return not answer.startswith("n")


def _end_of_input() -> None:
    if sys.stdin.isatty():
        raise KeyboardInterrupt
    print()
