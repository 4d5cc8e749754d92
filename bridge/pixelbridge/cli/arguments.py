"""Arguments that several commands share."""

import argparse
from pathlib import Path


def add_config(parser: argparse.ArgumentParser) -> None:
    """Where it is left out, `cli.main` fills it in."""
    parser.add_argument(
        "config",
        type=Path,
        nargs="?",
        metavar="CONFIG",
        help="default: pixelbridge.yaml in this folder, or else the service's config",
    )
    parser.set_defaults(needs_config=True)
