"""Builds the strips of a config, with their segments."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import voluptuous as vol

from pixelbridge.chips.library import find_chip, load_chips, with_overrides
from pixelbridge.chips.profile import ChipProfile
from pixelbridge.common.errors import ConfigError, RefusedError
from pixelbridge.common.limits import MAX_SEGMENTS
from pixelbridge.common.messages import tr
from pixelbridge.common.textfile import read_text
from pixelbridge.config.context import Context
from pixelbridge.config.drivers import NETWORK_DRIVERS, driver_defaults
from pixelbridge.config.maps import build_map
from pixelbridge.config.model import (
    INHERITED_SETTINGS,
    InjectionPoint,
    LightSettings,
    Matrix,
    PixelMap,
    Relay,
    SegmentConfig,
    StripConfig,
)
from pixelbridge.config.pins import DEFAULT_GPIO_PIN
from pixelbridge.config.remote import outputs_for_max_fps
from pixelbridge.config.segments import (
    SEGMENT,
    SETTING_KEYS,
    build_segment,
    check_light_map,
    check_segment,
    check_shape,
    strip_label,
)
from pixelbridge.config.skip import LoneNumber, both_meanings
from pixelbridge.values import Scalar, Values, quoted
from pixelbridge.values.kinds import fault, is_valid

_PLAIN_KEYS = (
    *("pixels", "driver", "spi_bus", "host", "port", "max_fps", "max_current_ma", "supply"),
    *("rescale_brightness", "length_m", "resistance_ohm_per_m"),
    *("gamma", "white_balance", "dither", "reverse", "allow_unsteady_clock"),
    *("protocol", "baud", "controller_outputs", "rgbw", "universe", "universe_size"),
    *("start_channel", "priority", "multicast", "sync"),
)


def build_strips(top: Values, context: Context) -> list[tuple[Values, StripConfig]]:
    """Each strip that can be made out, beside what the file gave for it."""
    chips = _load_chips(top, context)
    defaults = _settings(top, LightSettings(), context)
    built = []
    for given in top.entries("strips"):
        chip = _chip(given, chips, context) if chips else None
        # A stand-in that draws nothing lets the rest of the strip be checked.
        chip = chip or replace(next(iter(load_chips().values())), idle_ma=0)
        if given.valid("id", "pixels"):
            built.append((given, _strip(given, chip, defaults, context)))
    count = sum(len(given.entries("segments")) for given, _ in built)
    if count > MAX_SEGMENTS:
        context.fault(
            top,
            "strips",
            tr("may hold {most} segments in all, not {count}", most=MAX_SEGMENTS, count=count),
        )
        return built
    strips = {strip.id: strip for _, strip in built}
    if len(strips) < len(built):
        return built
    unbuilt = {given["id"] for given in top.entries("strips")} - strips.keys()
    placed: list[SegmentConfig] = []
    return [
        (given, replace(strip, segments=_segments(given, strips, unbuilt, placed, context)))
        for given, strip in built
    ]


def build_relay(given: Values) -> Relay | None:
    return Relay(**given["relay"]) if given.pick("relay") else None


def _load_chips(top: Values, context: Context) -> Mapping[str, ChipProfile] | None:
    folder = context.existing(top, "chips_dir", "folder")
    if "chips_dir" in top and folder is None:
        return None
    try:
        return load_chips(folder)
    except ConfigError as error:
        context.file_problems += str(error).splitlines()
        return None


def _chip(given: Values, chips: Mapping[str, ChipProfile], context: Context) -> ChipProfile | None:
    def attempt(key: str, step: Callable[[Any], ChipProfile]) -> ChipProfile | None:
        chip = Scalar(step, {}).read(given[key], (*given.path, key), context.problems)
        return chip if is_valid(chip) else None

    named = attempt("chip", lambda name: find_chip(name, chips)) if given.valid("chip") else None
    if named is None:
        return None
    order = given.pick("order")
    if given.pick("overrides"):
        chip = attempt("overrides", lambda figures: with_overrides(named, figures | order))
    else:
        chip = attempt("order", partial(_reordered, named)) if order else named
    # Some chips are sold with and without a white LED, but not those that drive several.
    if chip and named.leds_per_pixel > 1 and len(chip.order) != len(named.order):
        context.warn(
            (*given.path, "order"),
            tr(
                "{chip} takes {taken} values a pixel, as in {usual}, but the order {order} sends "
                "{count}. The colours will be scrambled.",
                chip=named.id,
                taken=len(named.order),
                usual=named.order,
                order=chip.order,
                count=len(chip.order),
            ),
        )
    return chip


def _reordered(chip: ChipProfile, order: str) -> ChipProfile:
    try:
        return with_overrides(chip, {"order": order})
    except vol.Invalid as error:
        raise vol.Invalid(error.msg) from None  # its key is the one that is being read


def _settings(given: Values, parent: LightSettings, context: Context) -> LightSettings:
    inherited = {name: getattr(parent, name) for name in INHERITED_SETTINGS}
    settings = LightSettings(**inherited | given.pick(*SETTING_KEYS))
    if given.get("power_on") == "look" and not (
        settings.power_on_look or given.get("power_on_look")
    ):
        context.fault(
            given, "power_on", tr("needs a look to show. Add power_on_look, with its name")
        )
    return settings


def _strip(
    given: Values, chip: ChipProfile, defaults: LightSettings, context: Context
) -> StripConfig:
    plain = given.pick(*_PLAIN_KEYS)
    driver = plain.get("driver", StripConfig.driver)
    plain = driver_defaults(driver, plain.get("protocol", StripConfig.protocol)) | plain
    points = [InjectionPoint(**each) for each in given.pick("injection").get("injection", ())]
    strip = StripConfig(
        id=given["id"],
        name=given.pick("name").get("name", given["id"]),
        chip=chip,
        pin=given.pick("pin").get("pin", DEFAULT_GPIO_PIN) if driver == "gpio" else None,
        capture=context.path_at(given, "capture"),
        device=context.path_at(given, "device"),
        bits=int(given.pick("bits").get("bits", StripConfig.bits)),
        source_name=f"{context.bridge_id}/{given['id']}" if driver == "e131" else None,
        relay=build_relay(given),
        injection=tuple(sorted(points, key=lambda point: point.pixel)),
        skip=given.pick("skip").get("skip", ()),
        matrix=Matrix(**given["matrix"]) if given.pick("matrix") else None,
        settings=_settings(given, defaults, context),
        keys=given,
        **plain,
    )
    if driver in NETWORK_DRIVERS and "max_fps" in plain and "controller_outputs" not in plain:
        strip = replace(strip, controller_outputs=outputs_for_max_fps(strip))
    _check_pixels(given, strip, context)
    strip = replace(strip, map=_map(given, strip, {}, context))
    for each in given, *given.entries("segments"):
        for run in each, *each.entries("ranges"):
            if isinstance(skip := run.get("skip"), LoneNumber):
                context.warn((*run.path, "skip"), both_meanings(skip[0]))
    return strip


def _map(
    given: Values,
    light: StripConfig | SegmentConfig,
    strips: Mapping[str, StripConfig],
    context: Context,
) -> PixelMap | None:
    if not given.pick("map"):
        return None
    keys = given["map"]
    if light.matrix:
        message = tr(
            "cannot stand beside matrix. Leave one out. For a ledmap that names no width, "
            "give the map one"
        )
        context.fault(given, "map", message)
    file = context.existing(keys, "file", "file")
    if light.matrix or ("file" in keys and file is None):
        return None
    try:
        pixel_map = build_map(keys, read_text(file) if file else "", file)
        check_light_map(light, strips, pixel_map)
    except vol.Invalid as error:
        fault(context.problems, (*keys.path, *error.path), error.msg)
    except (ConfigError, RefusedError) as error:
        if file and str(error).startswith(str(file)):
            context.file_problems.append(str(error))
        else:
            context.conflict(keys.path, str(error))
    else:
        return pixel_map
    return None


def _check_pixels(given: Values, strip: StripConfig, context: Context) -> None:
    label = strip_label(strip.id)
    fed_at = [point.pixel for point in strip.injection]
    for key, pixels in ("skip", strip.skip), ("injection", fed_at):
        if pixels and pixels[-1] >= strip.pixels:
            message = tr(
                "names pixel {pixel}, but {label} has {pixels} (0 to {last})",
                pixel=pixels[-1],
                label=label,
                pixels=strip.pixels,
                last=strip.pixels - 1,
            )
            context.fault(given, key, message)
    if len(set(fed_at)) < len(fed_at):
        context.fault(given, "injection", tr("names a pixel twice. Join the two into one point"))
    if given.valid("skip"):
        dead = sum(pixel < strip.pixels for pixel in strip.skip)
        try:
            check_shape(label, strip.pixels, dead, strip.matrix)
        except RefusedError as error:
            context.conflict((*given.path, "matrix" if strip.matrix else "skip"), str(error))


def _segments(
    parent: Values,
    strips: Mapping[str, StripConfig],
    unbuilt: set[str],
    placed: list[SegmentConfig],
    context: Context,
) -> tuple[SegmentConfig, ...]:
    """Builds one strip's segments, and adds them to `placed`."""
    strip = strips[parent["id"]]
    first = len(placed)
    for given in parent.entries("segments"):
        settings = _settings(given, strip.settings, context)
        if not given.valid(*(SEGMENT.keys.keys() - {"name"})):
            continue
        try:
            segment = build_segment(given, strip.id)
            if any(run.strip in unbuilt for run in segment.ranges):
                continue
            check_segment(segment, strips, placed)
        except vol.Invalid as error:
            context.problems.append(error)
        except RefusedError as error:
            context.conflict(given.path, str(error))
        else:
            if (home := segment.ranges[0].strip) != strip.id:
                context.conflict(
                    given.path, tr("it starts on strip {name}. List it there", name=quoted(home))
                )
            placed.append(
                replace(segment, settings=settings, map=_map(given, segment, strips, context))
            )
    return tuple(placed[first:])
