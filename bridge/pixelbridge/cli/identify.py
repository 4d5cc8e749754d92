"""`pixelbridge identify`: shows dim patterns, and asks what the user sees."""

import argparse
import os
import time
from collections.abc import Generator
from contextlib import ExitStack, closing
from typing import TypeVar

from pixelbridge import values
from pixelbridge.advice.power import room_anywhere_ma
from pixelbridge.board import Board, detect, hardware_findings
from pixelbridge.board.devices import relays_of
from pixelbridge.cli.arguments import add_config
from pixelbridge.common.errors import ConfigError, HardwareError, PixelbridgeError
from pixelbridge.config.drivers import REMOTE_DRIVERS
from pixelbridge.config.model import Config, Relay, StripConfig
from pixelbridge.install.accounts import load_for_caller, with_stored_strips
from pixelbridge.outputs import questions
from pixelbridge.outputs.probe import Probe
from pixelbridge.outputs.questions import Question
from pixelbridge.outputs.relay import open_relay
from pixelbridge.storage.lock import lock_folder
from pixelbridge.system.units import systemctl, unit_for

T = TypeVar("T")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_config(parser)
    parser.add_argument("--strip", metavar="ID", help="which strip, if the config has several")


def main(args: argparse.Namespace) -> int:
    config, board = load_for_caller(args.config, read_password=False), detect()
    config = with_stored_strips(config, board)
    strip = _chosen(config, args.strip)
    for finding in hardware_findings(config, board):
        if finding.severity == "error" and finding.strip == strip.id:
            raise HardwareError(f"{finding.message}\n{finding.fix}")
    with ExitStack() as stack:
        _keep_bridge_out(config, stack)
        print(f"Watch the strip {values.quoted(strip.name)}.")
        if strip.driver == "virtual":
            print("This strip is virtual, so the patterns reach only its capture file.")
        else:
            _power_up(relays_of(strip, config), board, stack)
        probe = stack.enter_context(closing(Probe(strip, board, room_anywhere_ma(strip, config))))
        print(questions.MIXED_HINT)
        shown = order = _answered(questions.find_order(strip), probe)
        if strip.driver in REMOTE_DRIVERS:
            print(questions.controller_advice(order) or "The controller's colour order is right.")
        else:
            print(f"The channel order is {order}.")
        pixels = _answered(questions.find_length(len(order), strip.pixels), probe)
    if strip.driver in REMOTE_DRIVERS:
        order = strip.chip.order
    changes = [f"    order: {order}"] * (order != strip.chip.order)
    changes += [f"    pixels: {pixels}"] * (pixels != strip.pixels)
    print(f"The strip has {pixels} pixel{'s' * (pixels != 1)}.")
    if advice := questions.chip_advice(strip, shown):
        print(advice)
    if changes:
        where = "Home Assistant" if strip.is_runtime else config.path
        print(f"In {where}, set this for strip {strip.id}:", *changes, sep="\n")
    else:
        print("The config is right as it is.")
    return 0


def _keep_bridge_out(config: Config, stack: ExitStack) -> None:
    """A running bridge would paint over the patterns. It holds the lock on its state folder."""
    # The service's may be another account's.
    if (unit := unit_for(config.path)) and systemctl("is-active", unit.name):
        raise PixelbridgeError(
            f"The bridge {config.id} is running. Stop it first, with "
            f"`sudo systemctl stop {unit.name}`, and start it again afterwards."
        )
    if not os.path.isdir(config.state_dir):  # noqa: PTH112 - Path.is_dir can raise
        return
    try:
        descriptor = lock_folder(config.state_dir, config.id)
    except PixelbridgeError:
        raise PixelbridgeError(f"The bridge {config.id} is running. Stop it first.") from None
    if descriptor is not None:
        stack.callback(os.close, descriptor)


def _power_up(relays: list[Relay], board: Board, stack: ExitStack) -> None:
    for relay in relays:
        line = stack.enter_context(closing(open_relay(relay, board)))
        line.set(True)
        stack.callback(line.set, False)
        time.sleep(relay.wake_ms / 1000)


def _chosen(config: Config, wanted: str | None) -> StripConfig:
    ids = [strip.id for strip in config.strips]
    if not ids:
        where = "in Home Assistant, which asks these questions" if config.allow_setup else "there"
        raise ConfigError(f"{config.path} has no strip. Add one {where}.")
    if wanted is None:
        wanted = ids[0] if len(ids) == 1 else _ask("Which strip?", *ids)
    if wanted not in ids:
        raise ConfigError(
            f"{config.path} has no strip {values.quoted(wanted)}. It has {', '.join(ids)}."
        )
    return config.strips[ids.index(wanted)]


def _answered(search: Generator[Question, str, T], probe: Probe) -> T:
    question = next(search)
    while True:
        probe.show(question.channels, question.lit)
        try:
            question = search.send(_ask(question.text, *question.choices))
        except StopIteration as end:
            found: T = end.value
            return found


def _ask(question: str, *answers: str) -> str:
    """Takes an answer in any letter case, or just its first letters."""
    while True:
        try:
            typed = values.folded(input(f"{question} [{'/'.join(answers)}] "))
        except EOFError:
            raise PixelbridgeError("\nThere was no answer. Run this in a terminal.") from None
        matches = [answer for answer in answers if values.folded(answer) == typed] or [
            answer for answer in answers if typed and values.folded(answer).startswith(typed)
        ]
        if len(matches) == 1:
            return matches[0]
        print(f"Please answer with one of: {', '.join(answers)}.")
