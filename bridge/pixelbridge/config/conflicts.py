"""Checks between the parts of a config: ids, drivers, pins and current."""

import math
import os
from collections.abc import Iterable, Sequence

from pixelbridge.common.messages import joined, sentences, tr
from pixelbridge.config.context import Context
from pixelbridge.config.drivers import DRIVERS_OF, NETWORK_DRIVERS
from pixelbridge.config.injection import injection_shares
from pixelbridge.config.model import StripConfig
from pixelbridge.config.pins import COMMON_SPI, DEFAULT_GPIO_PIN
from pixelbridge.config.segments import strip_label
from pixelbridge.values import Values, did_you_mean, quoted
from pixelbridge.values.kinds import KeyPath


def already_used(thing: str, user: str) -> str:
    return tr("{thing} is already used by {user}.", thing=thing, user=user)


def lights_of(top: Values) -> list[Values]:
    return [each for strip in top.entries("strips") for each in (strip, *strip.entries("segments"))]


def check_ids(top: Values, context: Context) -> None:
    for group in lights_of(top), top.entries("supplies"):
        first: dict[str, Values] = {}
        for given in group:
            if given.valid("id") and first.setdefault(given["id"], given) is not given:
                line = context.document.line_of((*first[given["id"]].path, "id"))
                message = tr(
                    "{name} is taken, on line {line}. Choose another",
                    name=quoted(given["id"]),
                    line=line,
                )
                context.fault(given, "id", message)


def check_wiring(top: Values, context: Context) -> None:
    """Each strip has the keys of its driver, and no bus, pin, device or file has two users."""
    users: dict[str, str] = {}

    def claim(things: Iterable[str], user: str, path: KeyPath, remedy: str) -> None:
        for thing in things:
            if thing in users:
                context.conflict(path, sentences(already_used(thing, users[thing]), remedy))
                return
            users[thing] = tr(
                "{user} on line {line}", user=user, line=context.document.line_of(path)
            )

    for given in top.entries("strips"):
        if not given.valid("driver", *DRIVERS_OF):
            continue
        driver = given.get("driver", "spi")
        _check_driver_keys(given, driver, context)
        if driver == "spi":
            bus = given.get("spi_bus", 0)
            pins = (COMMON_SPI[bus].data, *COMMON_SPI[bus].others) if bus in COMMON_SPI else ()
            claim(
                [tr("SPI bus {bus}", bus=bus), *(f"GPIO {pin}" for pin in pins)],
                tr("the SPI strip"),
                (*given.path, "spi_bus"),
                tr("Give this strip another spi_bus, or chain the two and use segments"),
            )
        elif driver == "gpio":
            pin = given.get("pin", DEFAULT_GPIO_PIN)
            claim([f"GPIO {pin}"], tr("the strip"), (*given.path, "pin"), tr("Choose another pin"))
        elif device := context.path_at(given, "device"):
            remedy = tr("Choose another device, or chain the two and use segments")
            # A name in /dev/serial/by-id is a link to one in /dev.
            claim([os.path.realpath(device)], tr("the strip"), (*given.path, "device"), remedy)
        elif capture := context.path_at(given, "capture"):
            claim(
                [str(capture)], tr("the strip"), (*given.path, "capture"), tr("Choose another file")
            )
    for given in *top.entries("supplies"), *top.entries("strips"):
        if given.pick("relay"):
            remedy = tr("Choose another pin. A relay that strips share belongs on their supply")
            claim(
                [f"GPIO {given['relay']['pin']}"], tr("the relay"), (*given.path, "relay"), remedy
            )


def _check_driver_keys(given: Values, driver: str, context: Context) -> None:
    if driver == "serial" and "device" not in given:
        context.fault(given, "device", tr("is missing. Add the board's name in /dev/serial/by-id"))
    if driver == "e131" and given.get("multicast"):
        if "host" in given:
            context.fault(given, "host", tr("does not go with multicast. Remove one of the two"))
    elif driver in NETWORK_DRIVERS and "host" not in given:
        context.fault(given, "host", tr("is missing. Add the address of the controller to send to"))
    for key, owners in DRIVERS_OF.items():
        if key not in given or driver in owners:
            continue
        drivers = joined(tr(" or "), owners)
        remedy = tr("Remove it, or set driver: {drivers}", drivers=drivers)
        if (key, driver) == ("pin", "spi") and (bus := COMMON_SPI.get(given.get("spi_bus", 0))):
            if given["pin"] == bus.data:
                continue
            remedy = tr(
                "Remove it and wire the strip to GPIO {data}, or set driver: gpio", data=bus.data
            )
        context.fault(
            given,
            key,
            tr("does not go with driver {driver}. {remedy}", driver=driver, remedy=remedy),
        )


def check_budgets(
    top: Values, strips: Sequence[tuple[Values, StripConfig]], context: Context
) -> None:
    """Every supply that is named exists, and no limit is below what dark pixels draw."""

    def check(given: Values, what: str, idle_ma: float) -> None:
        if given.pick("max_current_ma") and given["max_current_ma"] < round(idle_ma, 6):
            context.fault(
                given,
                "max_current_ma",
                tr(
                    "is {max_current_ma:g}, but {what} draws {idle_ma:g} mA while dark. Raise it "
                    "well above {least}; the unit is milliamps",
                    max_current_ma=given["max_current_ma"],
                    what=what,
                    idle_ma=idle_ma,
                    least=math.ceil(round(idle_ma, 6)),
                ),
            )

    for given, strip in strips:
        check(given, strip_label(strip.id), strip.pixels * strip.chip.idle_ma)
        if len({point.pixel for point in strip.injection}) == len(given.entries("injection")):
            points = sorted(given.entries("injection"), key=lambda point: point["pixel"])
            for point, shares in zip(points, injection_shares(strip), strict=True):
                check(
                    point, tr("this point's part of the strip"), shares.sum() * strip.chip.idle_ma
                )
    for supply in top.entries("supplies"):
        fed = [strip for _, strip in strips if strip.supply == supply["id"]]
        check(supply, tr("what this supply feeds"), sum(s.pixels * s.chip.idle_ma for s in fed))
    if top.valid("supplies"):
        known = [supply["id"] for supply in top.entries("supplies")]
        for given, strip in strips:
            if strip.supply and strip.supply not in known:
                hint = did_you_mean(strip.supply, known) or tr(" Add it there, or remove this key.")
                context.fault(
                    given,
                    "supply",
                    tr("{name} is not in supplies.", name=quoted(strip.supply)) + hint,
                )


def check_gains(
    top: Values, strips: Sequence[tuple[Values, StripConfig]], context: Context
) -> None:
    """A gain multiplies a chip's current, so only a strip with a limit may have one."""
    limited = {supply["id"] for supply in top.entries("supplies") if "max_current_ma" in supply}
    for given, strip in strips:
        feeds = [point.max_current_ma for point in strip.injection]
        has_limit = "max_current_ma" in given or strip.supply in limited or (feeds and all(feeds))
        if strip.chip.gain and not has_limit:
            context.conflict(
                (*given.path, "overrides" if "overrides" in given else "chip"),
                tr(
                    "with this gain, strip {name} can draw {amps:.1f} A, and nothing limits it. "
                    "Give the strip or its supply a max_current_ma, or leave the gain at 0",
                    name=quoted(strip.id),
                    amps=strip.pixels * strip.chip.full_ma / 1000,
                ),
            )
