"""The questions about how a strip is reached: its driver, and that driver's settings."""

import re
from pathlib import Path
from typing import Any

import voluptuous as vol

from pixelbridge import values
from pixelbridge.board import Board
from pixelbridge.board.serial_ports import lasting_name, usb_ports
from pixelbridge.chips.profile import ChipProfile
from pixelbridge.common.errors import ConfigError
from pixelbridge.config.drivers import (
    BAUDS,
    DEFAULT_BAUDS,
    DRIVERS,
    FIRST_UNIVERSES,
    LAST_UNIVERSES,
    NETWORK_DRIVERS,
    driver_misfit,
)
from pixelbridge.config.keys import PORT, host
from pixelbridge.config.pins import DEFAULT_GPIO_PIN, pin
from pixelbridge.install.asking import Asker
from pixelbridge.install.flags import DRIVERS_OF_FLAG, address_flag, flag, missing

_DRIVERS = {
    "spi": "this Pi's GPIO 10, and GPIO 11 for a clock",
    "gpio": "another pin of this Pi",
    "serial": "a board on USB, with Adalight, HyperSerial or WLED",
    "ddp": "WLED or another DDP controller on the network",
    "e131": "an E1.31 (sACN) controller on the network",
    "artnet": "an Art-Net node on the network",
    "virtual": "no strip, to try Pixelbridge",
}


def ask_output(ask: Asker, chip: ChipProfile, board: Board) -> dict[str, Any]:
    if ask.is_asking and not ask.flags["driver"]:
        without_pins = ("spi", "gpio") if board.generation is None else ()
        for name, what in _DRIVERS.items():
            if name not in without_pins and not driver_misfit(name, chip):
                print(f"  {name:<17} {what}")
    driver = ask("driver", lambda name: _driver(name, chip), _usual_driver(ask, board))
    for key, owners in DRIVERS_OF_FLAG.items():
        if ask.flags[key] and driver not in owners:
            raise ConfigError(f"{flag(key)} goes with --driver {' or '.join(owners)}.")
    answers = {"driver": driver}
    if driver == "gpio":
        answers["pin"] = ask("pin", pin, str(DEFAULT_GPIO_PIN))
    elif driver == "serial":
        answers |= _ask_serial(ask, chip, board.root)
    elif driver in NETWORK_DRIVERS:
        answers |= _ask_network(ask, driver)
    return answers


def host_and_port(value: object) -> tuple[str, int | None]:
    """A host, and the port if one follows it."""
    with_port = re.fullmatch(r"([^:]+|\[.+]):(\d+)", str(value).strip())
    try:
        return (host(with_port[1]), PORT(with_port[2])) if with_port else (host(value), None)
    except vol.Invalid:
        # It is not repeated, as a URL may hold a password.
        raise vol.Invalid(
            "must be a host name or an IP address, such as hub.local or hub.local:1883, with no "
            "scheme or login"
        ) from None


def _usual_driver(ask: Asker, board: Board) -> str:
    """A port that is plugged in is never taken unasked: it may be a Zigbee stick."""
    if ask.flags["device"]:
        return "serial"
    if ask.flags["controller"] or ask.flags["ddp_host"]:
        return "e131" if ask.flags["universe"] else "ddp"
    return "virtual" if board.generation is None else "spi"


def _driver(name: object, chip: ChipProfile) -> str:
    driver = values.one_of(*DRIVERS)(name)
    if reason := driver_misfit(driver, chip):
        raise vol.Invalid(f"cannot be {driver}, {reason}")
    return driver


def _ask_serial(ask: Asker, chip: ChipProfile, root: Path) -> dict[str, Any]:
    ports = usb_ports(root)
    if ask.is_asking and not ask.flags["device"]:
        listed = [f"  {number}  {port}" for number, port in enumerate(ports, 1)]
        print(
            "\n".join(listed) or "  No USB serial port is plugged in. Give the name it will have."
        )

    def device(value: object) -> str:
        word = values.text(4096)(value).strip()
        if word.isdecimal() and len(word) < 4 and 1 <= int(word) <= len(ports):
            return ports[int(word) - 1]
        if not word.startswith("/"):
            listed = ", or a number from the list" if ports and ask.is_asking else ""
            raise vol.Invalid(f"must be a path, such as /dev/ttyUSB0{listed}")
        return lasting_name(word, root) or word

    def protocol(value: object) -> str:
        name = values.one_of(*DEFAULT_BAUDS)(value)
        if name == "adalight" and chip.channels > 3:
            raise vol.Invalid(f"must be awa for {chip.id}, as adalight carries no white")
        return name

    answers = {"device": ask("device", device, needed=True)}
    answers["protocol"] = ask("protocol", protocol, "awa" if chip.channels > 3 else "adalight")
    if answers["protocol"] != ask.earlier.get("protocol", "adalight"):
        ask.earlier.pop("baud", None)  # it was the other protocol's
    baud = ask("baud", values.one_of(*map(str, BAUDS)), str(DEFAULT_BAUDS[answers["protocol"]]))
    return answers | {"baud": int(baud)}


def _ask_network(ask: Asker, driver: str) -> dict[str, Any]:
    if ask.flags["ddp_host"] and ask.flags["controller"]:
        raise ConfigError("Give only one of --controller and --ddp-host.")
    answers: dict[str, Any] = {}
    if ask.flags["ddp_host"]:
        answers["controller"], answers["controller_port"] = ask("ddp_host", host_and_port)
    elif ask.flags["controller"] or not (driver == "e131" and ask.earlier.get("multicast")):
        if not (ask.is_asking or ask.flags["controller"] or ask.earlier.get("controller")):
            raise missing(address_flag(ask.flags, driver) or "controller")
        address = ask("controller", host_and_port, needed=True)
        answers["controller"], answers["controller_port"] = address
    if driver in FIRST_UNIVERSES:
        first, last = FIRST_UNIVERSES[driver], LAST_UNIVERSES[driver]
        if driver != ask.earlier.get("driver"):
            ask.earlier.pop("universe", None)  # the two count from different numbers
        answers["universe"] = ask("universe", values.integer(first, last), str(first))
    return answers
