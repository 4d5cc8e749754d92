"""Checks that each strip's driver can carry its chip and its pixels."""

from collections.abc import Sequence

from pixelbridge.common.messages import tr
from pixelbridge.config.context import Context
from pixelbridge.config.drivers import BAUDS, DRIVERS_OF, FIRST_UNIVERSES, LAST_UNIVERSES
from pixelbridge.config.model import StripConfig
from pixelbridge.config.remote import Universe, serial_time_s, universes
from pixelbridge.values import Values, quoted
from pixelbridge.values.wording import not_one_of

_MOST_AWA_PIXELS = 4096  # HyperSerial ignores a longer frame
_LONGEST_SERIAL_FRAME_S = 2.0  # WLED gives a sender up after 2.5 s


def check_drivers(strips: Sequence[tuple[Values, StripConfig]], context: Context) -> None:
    senders: dict[tuple[str, str, int, int], StripConfig] = {}
    for given, strip in strips:
        if not given.valid("chip", "order", "overrides", "driver", *DRIVERS_OF):
            continue
        if strip.driver == "gpio" and strip.chip.is_clocked:
            context.conflict(
                (*given.path, "driver"),
                tr(
                    "{chip} needs a clock line beside its data, and driver gpio has none. Use "
                    "driver: spi",
                    chip=strip.chip.id,
                ),
            )
        elif strip.driver == "serial":
            _check_serial(given, strip, context)
        elif strip.driver == "ddp":
            _check_ddp(given, strip, context)
        elif strip.driver in FIRST_UNIVERSES:
            for universe in _checked_universes(given, strip, context):
                where = "multicast" if strip.multicast else (strip.host or "").lower().rstrip(".")
                first = senders.setdefault(
                    (strip.driver, where, strip.port, universe.number), strip
                )
                if where and first is not strip:
                    _refuse_overlap(given, universe.number, first, context)
                    break


def _check_serial(given: Values, strip: StripConfig, context: Context) -> None:
    chip, is_awa = strip.chip, strip.protocol == "awa"
    if chip.channels > (4 if is_awa else 3):
        colours = "RGB" + tr(" or ") + "RGBW" if is_awa else "RGB"
        remedy = tr("Use driver: ddp, e131 or artnet")
        if chip.channels == 4:
            remedy = tr(
                "Use protocol: awa, or name an RGB chip and leave the white LED to the board"
            )
        context.conflict(
            (*given.path, "chip"),
            tr(
                "{chip} has {channels} channels, but {protocol} carries only {colours}. {remedy}",
                chip=chip.id,
                channels=chip.channels,
                protocol=strip.protocol,
                colours=colours,
                remedy=remedy,
            ),
        )
    if is_awa and strip.pixels > _MOST_AWA_PIXELS:
        message = tr(
            "must be at most {most} for awa. Split the strip over two boards", most=_MOST_AWA_PIXELS
        )
        context.fault(given, "pixels", message)
    if strip.baud not in BAUDS:
        context.fault(given, "baud", not_one_of(BAUDS, strip.baud))
    elif (frame_s := serial_time_s(strip)) > _LONGEST_SERIAL_FRAME_S:
        context.conflict(
            (*given.path, "baud"),
            tr(
                "a frame of {pixels} pixels would take {frame_s:.1f} s at {baud} baud. Raise "
                "baud, here and on the board",
                pixels=strip.pixels,
                frame_s=frame_s,
                baud=strip.baud,
            ),
        )


def _check_ddp(given: Values, strip: StripConfig, context: Context) -> None:
    if strip.chip.channels < 5 or strip.rgbw:
        return
    if "rgbw" in given:
        message = tr(
            "cannot be false, as DDP has no pixel with two whites. Use driver: e131 or artnet"
        )
        context.fault(given, "rgbw", message)
    else:
        context.warn(
            (*given.path, "driver"),
            tr(
                "DDP carries one white, so the controller of strip {name} chooses between warm "
                "and cold. Add rgbw: true to accept that, or use driver: e131 or artnet.",
                name=quoted(strip.id),
            ),
        )


def _checked_universes(given: Values, strip: StripConfig, context: Context) -> list[Universe]:
    if strip.bits == 16 and not strip.chip.is_deep:
        context.fault(
            given, "bits", tr("is 16, but {chip} takes only 8. Remove it", chip=strip.chip.id)
        )
    found = universes(strip)
    if found[0].start == found[0].end:
        context.conflict(
            (*given.path, "start_channel"),
            tr(
                "channel {start_channel} leaves no room for a pixel in the universe. Start in "
                "the next universe, or set universe_size",
                start_channel=strip.start_channel,
            ),
        )
    least, most = FIRST_UNIVERSES[strip.driver], LAST_UNIVERSES[strip.driver]
    if not least <= found[0].number <= found[-1].number <= most:
        context.conflict(
            (*given.path, "universe"),
            tr(
                "the strip takes {universes}, but those of {driver} run from {least} to {most}. "
                "Choose another",
                universes=_named(found),
                driver=strip.driver,
                least=least,
                most=most,
            ),
        )
    return found


def _refuse_overlap(given: Values, number: int, first: StripConfig, context: Context) -> None:
    """Each packet sets a whole universe, so two strips cannot share one even by start_channel."""
    taken, host = universes(first), first.host or tr("multicast groups")
    context.conflict(
        (*given.path, "universe"),
        tr(
            "universe {number} is already used by strip {name}, which sends {universes} to "
            "{host}. Start at {free}, or join the two and use segments",
            number=number,
            name=quoted(first.id),
            universes=_named(taken),
            host=host,
            free=taken[-1].number + 1,
        ),
    )


def _named(found: Sequence[Universe]) -> str:
    first, last = found[0].number, found[-1].number
    return (
        tr("universe {first}", first=first)
        if first == last
        else tr("universes {first} to {last}", first=first, last=last)
    )
