"""The Raspberry Pi's header pins, by their BCM numbers."""

import re
from typing import NamedTuple

import voluptuous as vol

from pixelbridge.common.messages import tr
from pixelbridge.values import quoted

LAST_PIN = 27
DEFAULT_GPIO_PIN = 18


class SpiPins(NamedTuple):
    data: int
    others: tuple[int, ...]  # clock, input and chip select: unused, but taken all the same


# The buses that are on the same pins on every model.
COMMON_SPI = {0: SpiPins(10, (8, 9, 11)), 1: SpiPins(20, (18, 19, 21))}


# Where each GPIO, from 0 on, is on the 40-pin header.
HEADER_PINS = (
    *(27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33),
    *(8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13),
)
# All but those of a HAT's EEPROM, I2C, SPI bus 0 and the serial console.
SPARE_PINS = (4, 5, 6, 12, 13, *range(16, LAST_PIN + 1))


def pin(value: object) -> int:
    """A pin written as 18, GPIO18, BCM18 or D18."""
    match = re.fullmatch(
        r"(?:(?:gpio|bcm|(?:board\.)?d)[ _-]?)?(\d\d?)", str(value).strip().lower()
    )
    if not match or int(match[1]) > LAST_PIN:
        raise vol.Invalid(
            tr(
                "must be a GPIO number from 0 to {last}, such as 18, GPIO18 or D18, not {value}",
                last=LAST_PIN,
                value=quoted(value),
            )
        )
    return int(match[1])
