"""The Raspberry Pi's header pins, by their BCM numbers."""

import re
from typing import NamedTuple

import voluptuous as vol

from pixelbridge.values import quoted

LAST_PIN = 27
DEFAULT_GPIO_PIN = 18


class SpiPins(NamedTuple):
    data: int
    others: tuple[int, ...]  # clock, input and chip select: unused, but taken all the same


# The buses that are on the same pins on every model.
COMMON_SPI = {0: SpiPins(10, (8, 9, 11)), 1: SpiPins(20, (18, 19, 21))}


def pin(value: object) -> int:
    """A pin written as 18, GPIO18, BCM18 or D18."""
    match = re.fullmatch(
        r"(?:(?:gpio|bcm|(?:board\.)?d)[ _-]?)?(\d\d?)", str(value).strip().lower()
    )
    if not match or int(match[1]) > LAST_PIN:
        raise vol.Invalid(
            f"must be a GPIO number from 0 to {LAST_PIN}, such as 18, GPIO18 or D18, "
            f"not {quoted(value)}"
        )
    return int(match[1])
