"""`pixelbridge check`: validates a config, and shows what follows from it."""

import argparse
import json

from pixelbridge.advice.report import build_report, plain
from pixelbridge.advice.text import lines
from pixelbridge.board import Board, detect
from pixelbridge.chips.timing import STEADY_SOURCE_HZ
from pixelbridge.cli.arguments import add_config
from pixelbridge.config import load_config
from pixelbridge.install.accounts import with_stored_strips


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_config(parser)
    parser.add_argument("--json", action="store_true", help="print the report as JSON")
    parser.add_argument(
        "--pi",
        type=int,
        choices=STEADY_SOURCE_HZ,
        help="give the timing for this generation of Pi (a Zero 2 is 3), not for this machine",
    )


def main(args: argparse.Namespace) -> int:
    board = detect()
    config = with_stored_strips(load_config(args.config), board)
    if args.pi is not None:
        source_hz = STEADY_SOURCE_HZ[args.pi]
        board = Board(model=f"Raspberry Pi {args.pi}", generation=args.pi, spi_source_hz=source_hz)
    report = build_report(config, board)
    print(json.dumps(plain(report), indent=2) if args.json else "\n".join(lines(report)))
    return 0
