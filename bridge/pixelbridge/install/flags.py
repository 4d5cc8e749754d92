"""The flags of `pixelbridge init` and of the installer, which reads them before it installs."""

import argparse
import sys
from collections.abc import Mapping
from pathlib import Path

from pixelbridge.common.errors import ConfigError
from pixelbridge.system.arguments import Parser
from pixelbridge.system.commands import INSTALLER

QUESTIONS = {
    "allow_setup": "Let Home Assistant add and change strips (yes, no)",
    "later": "Set the first strip up from Home Assistant too (yes, no)",
    "name": "Name of the light",
    "chip": "Chip",
    "pixels": "Number of pixels",
    "driver": "Driver",
    "pin": "Data pin, for the gpio driver",
    "device": "Serial device",
    "protocol": "Protocol of the board (adalight, awa)",
    "baud": "Baud rate of the board",
    "controller": "Address of the controller",
    "universe": "First universe",
    "supply_v": "Voltage of the strip",
    "max_current_ma": "Most that the supply can give the strip, in mA",
    "broker": "Address of the MQTT broker",
    "username": "MQTT username",
    "password": "MQTT password",
}
_MEANINGS = {
    "name": "the light's name in Home Assistant",
    "chip": "the strip's LED chip, such as ws2812b, sk6812-rgbw, ws2805 or apa102",
    "pixels": "the number of pixels on the strip; at 12 or 24 V a pixel may be several LEDs",
    "driver": "how the strip is reached: spi (the default on a Pi), gpio, serial, ddp, e131, "
    "artnet or virtual",
    "pin": "the GPIO number of the data pin, for the gpio driver",
    "device": "the serial device, best by its name in /dev/serial/by-id",
    "protocol": "adalight or awa, for the serial driver",
    "baud": "the board's baud rate, for the serial driver",
    "controller": "the address of the controller, as HOST or HOST:PORT, for ddp, e131 and artnet",
    "ddp_host": "the address of the controller, for the ddp driver; the same as --controller",
    "universe": "the first universe, for e131 and artnet",
    "supply_v": "the strip's voltage, for a chip that is sold for both 12 and 24 V",
    "max_current_ma": "the most that the supply can give the strip, in mA",
    "broker": "the address of the MQTT broker, as HOST or HOST:PORT",
    "username": "the MQTT username",
    "password": "the MQTT password",
    "id": "the bridge's permanent id (default: from the host name)",
    "port": "the broker's port",
    "password_file": "a file that holds the password",
    "password_env": "an environment variable that holds the password",
}
# The flags that go with some drivers only.
DRIVERS_OF_FLAG = {
    "pin": ("gpio",),
    **dict.fromkeys(("device", "protocol", "baud"), ("serial",)),
    "controller": ("ddp", "e131", "artnet"),
    "ddp_host": ("ddp",),
    "universe": ("e131", "artnet"),
}
_STRIP_FLAGS = ("chip", "pixels", "driver", "supply_v", "max_current_ma", *DRIVERS_OF_FLAG)
PASSWORD_SOURCES = ("password", "password_file", "password_env")


def flag(key: str) -> str:
    return "--" + key.replace("_", "-")


def add_config_flags(parser: argparse.ArgumentParser) -> None:
    for key, words in _MEANINGS.items():
        parser.add_argument(flag(key), help=words)
    parser.add_argument("--tls", action="store_const", const=True, help="connect with TLS")
    parser.add_argument(
        "--allow-setup",
        action=argparse.BooleanOptionalAction,
        help="let Home Assistant add, change and remove strips; no strip's flags are then needed",
    )
    parser.add_argument("-y", "--yes", action="store_true", help="ask nothing; take the defaults")
    parser.add_argument("--force", action="store_true", help="replace the config if it exists")


def given_answers(args: argparse.Namespace) -> list[str]:
    """The flags on this command line that go into a config."""
    keys = *_MEANINGS, "tls", "allow_setup"
    return [flag(key) for key in keys if getattr(args, key) is not None]


def is_asking(args: argparse.Namespace) -> bool:
    has_answers = (args.chip and args.pixels) or (args.broker and leaves_strips(vars(args)))
    return not (args.yes or (has_answers and not sys.stdin.isatty()))


def describes_strip(flags: Mapping[str, object]) -> bool:
    return any(flags[key] for key in _STRIP_FLAGS)


def leaves_strips(flags: Mapping[str, object]) -> bool:
    """Whether the flags leave them all to Home Assistant."""
    return bool(flags["allow_setup"]) and not describes_strip(flags)


def missing(key: str) -> ConfigError:
    return ConfigError(f"{flag(key)} is missing. Give it {_MEANINGS[key]}.")


def address_flag(flags: Mapping[str, object], driver: str) -> str | None:
    """The flag that says where a driver's controller is, if it has one."""
    if driver == "ddp" and not flags["controller"]:
        return "ddp_host"
    return next((key for key in ("device", "controller") if driver in DRIVERS_OF_FLAG[key]), None)


def password_source(flags: Mapping[str, object]) -> str | None:
    """Which flag gives the password, if one does."""
    given = [key for key in PASSWORD_SOURCES if flags[key]]
    if len(given) > 1:
        raise ConfigError(f"Give only one of {' and '.join(map(flag, given))}.")
    return given[0] if given else None


def installer_parser() -> argparse.ArgumentParser:
    parser = Parser(
        prog=INSTALLER,
        description="Installs or upgrades the bridge, writes its config, and starts it at boot.",
    )
    add_config_flags(parser)
    parser.add_argument(
        "--no-discovery",
        action="store_true",
        help="show no light in Home Assistant until the integration is added",
    )
    parser.add_argument("--config", type=Path, help="the config to use, or to write if it is new")
    parser.add_argument("--user", help="the account that the service runs as (default: yours)")
    parser.add_argument(
        "--uninstall",
        action="store_true",
        help="remove every bridge, or only that of --config; keep configs and state",
    )
    return parser
