"""The drivers: which keys each takes, and what they are if left out."""

from typing import Any

from pixelbridge.chips.profile import ChipProfile

DRIVERS = ("spi", "gpio", "virtual", "ddp", "serial", "e131", "artnet")
NETWORK_DRIVERS = ("ddp", "e131", "artnet")
REMOTE_DRIVERS = (*NETWORK_DRIVERS, "serial")  # a controller makes the pulses, not this machine

NETWORK_PORTS = {"ddp": 4048, "e131": 5568, "artnet": 6454}
FIRST_UNIVERSES = {"e131": 1, "artnet": 0}
LAST_UNIVERSES = {"e131": 63999, "artnet": 32767}
DEFAULT_BAUDS = {"adalight": 115_200, "awa": 2_000_000}
BAUDS = (
    *(9600, 19_200, 38_400, 57_600, 115_200, 230_400, 460_800, 500_000, 576_000, 921_600),
    *(1_000_000, 1_152_000, 1_500_000, 2_000_000, 2_500_000, 3_000_000, 3_500_000, 4_000_000),
)
_DMX_FPS = 44.0  # the most that a DMX line carries, and so all that a node must take

_NETWORK_KEYS = ("host", "port", "controller_outputs", "rgbw")
_DMX_KEYS = (*_NETWORK_KEYS, "universe", "universe_size", "start_channel", "bits")
DRIVER_KEYS = {
    "spi": ("spi_bus",),
    "gpio": ("pin",),
    "virtual": ("capture",),
    "ddp": _NETWORK_KEYS,
    "serial": ("device", "protocol", "baud"),
    "e131": (*_DMX_KEYS, "priority", "multicast"),
    "artnet": (*_DMX_KEYS, "sync"),
}
# For each of those keys, the drivers that take it.
DRIVERS_OF = {
    key: tuple(driver for driver in DRIVERS if key in DRIVER_KEYS[driver])
    for keys in DRIVER_KEYS.values()
    for key in keys
}


def driver_defaults(driver: str, protocol: str) -> dict[str, Any]:
    """The fields of a strip whose default depends on its driver."""
    if driver == "serial":
        return {"baud": DEFAULT_BAUDS[protocol]}
    if driver in FIRST_UNIVERSES:
        port, universe = NETWORK_PORTS[driver], FIRST_UNIVERSES[driver]
        return {"port": port, "universe": universe, "max_fps": _DMX_FPS}
    return {}


def driver_misfit(driver: str, chip: ChipProfile) -> str | None:
    """Why the driver cannot carry the chip, as the end of a sentence."""
    if driver == "gpio" and chip.is_clocked:
        return f"which has no clock line for {chip.id}. Use spi"
    if driver == "serial" and chip.channels > 4:
        return f"which cannot carry the two whites of {chip.id}. Use e131 or artnet"
    return None
