"""`pixelbridge service`: prints or installs a systemd unit."""

import argparse
import sys
from pathlib import Path

from pixelbridge.board import detect
from pixelbridge.board.unit import unit_name
from pixelbridge.cli.arguments import add_config
from pixelbridge.install.accounts import load_for_service
from pixelbridge.install.password import missing_variable
from pixelbridge.install.service import install_service, service_text


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_config(parser)
    parser.add_argument(
        "--install", action="store_true", help="install, enable and start it (needs sudo)"
    )
    parser.add_argument(
        "--user",
        help="the account to run as (default: the service's, or else yours)",
    )
    parser.add_argument(
        "--root",
        type=Path,
        default=Path("/"),
        help="for the system under this folder; nothing is started",
    )


def main(args: argparse.Namespace) -> int:
    board = detect(args.root)
    config, account = load_for_service(args.config, board, args.user)
    if not args.install:
        print(service_text(config, board, account), end="")
    elif install_service(config, board, account):
        print(f"It starts at boot. Follow its log: journalctl -fu {unit_name(config)}")
    if missing := missing_variable(config, board.root):
        print(*missing, file=sys.stderr)
    return 0
