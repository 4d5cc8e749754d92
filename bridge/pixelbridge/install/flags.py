"""The flags of `pixelbridge init` and of the installer, which reads them before it installs."""

import argparse
from pathlib import Path

QUESTIONS = {
    "name": "Name of the light",
    "chip": "Chip",
    "pixels": "Number of pixels",
    "driver": "Driver (spi, gpio, virtual, ddp)",
    "pin": "Data pin, for the gpio driver",
    "ddp_host": "Address of the controller, for the ddp driver",
    "max_current_ma": "Most that the supply can give the strip, in mA",
    "broker": "Address of the MQTT broker",
    "username": "MQTT username",
    "password": "MQTT password",
}
_ONLY_FLAGS = {
    "id": "The bridge's id (default: the host name)",
    "port": "The broker's port",
    "password_file": "A file that holds the password",
    "password_env": "An environment variable that holds the password",
}


def flag(key: str) -> str:
    return "--" + key.replace("_", "-")


def add_config_flags(parser: argparse.ArgumentParser) -> None:
    for key, words in (QUESTIONS | _ONLY_FLAGS).items():
        parser.add_argument(flag(key), help=words)
    parser.add_argument("--tls", action="store_const", const=True, help="Connect with TLS")
    parser.add_argument("-y", "--yes", action="store_true", help="Ask nothing; take the defaults")
    parser.add_argument("--force", action="store_true", help="Replace the config if it exists")


def given_answers(args: argparse.Namespace) -> list[str]:
    """The flags on this command line that go into a config."""
    keys = *QUESTIONS, *_ONLY_FLAGS, "tls"
    return [flag(key) for key in keys if getattr(args, key) is not None]


def installer_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="sudo scripts/install",
        description="Installs or upgrades the bridge, writes its config, and starts it at boot.",
    )
    add_config_flags(parser)
    parser.add_argument(
        "--no-discovery",
        action="store_true",
        help="Show no light in Home Assistant until the integration is added",
    )
    parser.add_argument("--config", type=Path, help="The config to use, or to write if it is new")
    parser.add_argument("--user", help="The account that the service runs as (default: yours)")
    parser.add_argument(
        "--uninstall", action="store_true", help="Remove the bridge; keep its config and state"
    )
    return parser
