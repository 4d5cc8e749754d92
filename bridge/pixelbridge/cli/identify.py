"""`pixelbridge identify`: shows dim patterns, and asks what the user sees."""

import argparse
import os
import time
from contextlib import ExitStack, closing

from pixelbridge import values
from pixelbridge.advice.power import room_anywhere_ma
from pixelbridge.board import Board, detect, hardware_findings
from pixelbridge.board.devices import relays_of
from pixelbridge.cli.arguments import add_config
from pixelbridge.common.errors import ConfigError, HardwareError, PixelbridgeError
from pixelbridge.common.limits import MAX_PIXELS
from pixelbridge.config.model import Config, Relay, StripConfig
from pixelbridge.install.accounts import load_for_caller
from pixelbridge.outputs.probe import Probe
from pixelbridge.outputs.relay import open_relay
from pixelbridge.storage.lock import lock_folder
from pixelbridge.system.units import systemctl, unit_for

_COLOURS = ("red", "green", "blue", "white")
_PATTERN_BYTES = 48  # whole pixels of either kind


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_config(parser)
    parser.add_argument("--strip", metavar="ID", help="which strip, if the config has several")


def main(args: argparse.Namespace) -> int:
    config, board = load_for_caller(args.config, read_password=False), detect()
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
        if strip.driver == "ddp":
            print("The channel order is set on the DDP controller, so only the length is asked.")
            order = strip.chip.order
        else:
            order = _find_order(probe)
            print(f"The channel order is {order}.")
        pixels = _find_length(probe, len(order), strip.pixels)
    changes = [f"    order: {order}"] * (order != strip.chip.order)
    changes += [f"    pixels: {pixels}"] * (pixels != strip.pixels)
    print(f"The strip has {pixels} pixel{'s' * (pixels != 1)}.")
    if changes:
        print(f"In {config.path}, set this for strip {strip.id}:", *changes, sep="\n")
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
    if wanted is None:
        wanted = ids[0] if len(ids) == 1 else _ask("Which strip?", *ids)
    if wanted not in ids:
        raise ConfigError(
            f"{config.path} has no strip {values.quoted(wanted)}. It has {', '.join(ids)}."
        )
    return config.strips[ids.index(wanted)]


def _find_order(probe: Probe) -> str:
    def colour_of(position: int, channels: int, *answers: str) -> str:
        probe.show(channels, range(position, _PATTERN_BYTES, channels))
        answer = _ask("What colour are the first pixels?", *answers, "nothing")
        if answer == "nothing":
            raise PixelbridgeError(
                "Check the strip's power, that it shares a ground with the Pi, and that the data "
                "wire goes to its DIN end. `pixelbridge check` says if it needs a level shifter."
            )
        return answer

    # Every third byte falls on the same colour of each pixel only if a pixel has three.
    first = colour_of(0, 3, *_COLOURS[:3], "mixed")
    channels, seen = (4, []) if first == "mixed" else (3, [first])
    left = [colour for colour in _COLOURS[:channels] if colour not in seen]
    while len(left) > 1:
        seen.append(colour_of(len(seen), channels, *left))
        left.remove(seen[-1])
    return "".join(colour[0] for colour in seen + left).upper()


def _find_length(probe: Probe, channels: int, guess: int) -> int:
    least, most, step = 1, MAX_PIXELS, 8
    while least <= most:
        probe.show(channels, range((guess - 1) * channels, guess * channels))
        answer = _ask(
            f"Only pixel number {guess} is on now. Is it the last one, do more follow it, "
            "or is nothing lit?",
            "last",
            "more",
            "nothing",
        )
        if answer == "last":
            return guess
        least, most = (guess + 1, most) if answer == "more" else (least, guess - 1)
        # Long frames need a larger kernel buffer, so the search does not leap far past the end.
        guess = min(guess + step, (least + most) // 2)
        step *= 2
    raise PixelbridgeError(
        f"No pixel was the last. If the strip goes on past pixel number {most}, "
        "look there for a dead pixel or a broken joint."
    )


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
