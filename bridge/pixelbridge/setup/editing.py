"""Makes, changes and deletes run-time strips. Each function returns its last, quick step."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import replace
from typing import Any

import voluptuous as vol

from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_SEGMENTS, MAX_STRIPS
from pixelbridge.common.messages import tr
from pixelbridge.config.drivers import DRIVERS_OF
from pixelbridge.config.maps import as_stored
from pixelbridge.config.model import (
    INHERITED_SETTINGS,
    Config,
    LightSettings,
    PixelMap,
    StripConfig,
)
from pixelbridge.control.engine import Engine
from pixelbridge.lights.library import Library, new_id
from pixelbridge.setup.building import build_strip, fit_strips, without_strip
from pixelbridge.setup.options import check_listed
from pixelbridge.setup.workbench import Workbench
from pixelbridge.values import Values, did_you_mean, quoted

Json = dict[str, Any]
Finish = Callable[[float], Json | None]


def require_setup(config: Config) -> None:
    if not config.allow_setup:
        raise RefusedError(
            "setup_not_allowed",
            tr(
                "This bridge does not let requests set strips up. Add the line `allow_setup: "
                "true` to its config file, {name}, then reload or restart it.",
                name=config.path.name,
            ),
        )


def create(bench: Workbench, given: Values) -> Finish:
    engine = bench.engine
    require_setup(engine.config)
    if "id" not in given and "name" not in given:
        raise vol.Invalid(tr("is missing"), ["name"])
    keys = new_keys(engine, given)
    if len(engine.library.strips) >= MAX_STRIPS:
        message = tr("A bridge stores at most {most} strips. Delete some.", most=MAX_STRIPS)
        raise RefusedError("limit_reached", message)
    store = _put(bench, proposed(bench, keys)[0], ())

    def finish(now: float) -> Json:
        store(now)
        return {"id": keys["id"]}

    return finish


def update(bench: Workbench, given: Values) -> Finish:
    require_setup(bench.engine.config)
    strip, _ = proposed(bench, changed_keys(bench.engine, given))
    return _put(bench, strip, {*given, *given.nulls})


def delete(bench: Workbench, strip_id: str) -> Finish:
    engine = bench.engine
    require_setup(engine.config)
    _stored(engine, strip_id)
    strips = {key: each for key, each in engine.library.strips.items() if key != strip_id}
    config = fit_strips(engine.config, strips, bench.board)
    bench.clear_way(config)

    def finish(now: float) -> None:
        library = replace(engine.library, strips=strips)
        # A light of the config may have taken the id, and what is stored for it is then its own.
        if strip_id not in config.written_lights:
            library = _without(library, {strip_id, *_segments_on(strip_id, library)})
        engine.replace_strips(config, library, now)

    return finish


def new_keys(engine: Engine, given: Values) -> Json:
    taken = _taken_ids(engine)
    if given.get("id") in taken:
        raise RefusedError(
            "already_exists", tr("There is already a light {name}.", name=quoted(given["id"]))
        )
    return {"id": given.get("id") or new_id(given.get("name", ""), taken, "strip"), **given}


def changed_keys(engine: Engine, given: Values) -> Json:
    old = _stored(engine, given["id"])
    dropped = set(given.nulls)
    if "driver" in {*given, *given.nulls}:
        driver = given.get("driver", StripConfig.driver)
        dropped |= {key for key, drivers in DRIVERS_OF.items() if driver not in drivers}
    return {key: value for key, value in old.items() if key not in dropped} | given


def proposed(bench: Workbench, keys: Json) -> tuple[StripConfig, list[str]]:
    """The strip that those keys give, and any warnings."""
    config = bench.engine.config
    strip, warnings = build_strip(keys, config, bench.board)
    old = config.strip(strip.id)
    route = "driver", "spi_bus", "pin", "device", "relay"
    # A strip whose device is away can still be renamed.
    if old is None or any(getattr(old, key) != getattr(strip, key) for key in route):
        check_listed(strip, config, bench.board)
    return strip, warnings


def library_of(strips: Iterable[StripConfig]) -> Library:
    """Those strips' segments and maps, as if requests had made them."""
    segments, settings, maps = {}, {}, dict[str, PixelMap]()
    for strip in strips:
        usual = LightSettings(**{key: getattr(strip.settings, key) for key in INHERITED_SETTINGS})
        for segment in strip.segments:
            segments[segment.id] = replace(segment, settings=LightSettings(), map=None)
            if own := dict(vars(segment.settings).items() - vars(usual).items()):
                settings[segment.id] = own
        maps |= {each.id: as_stored(each.map) for each in strip.lights if each.map}
    return Library(segments=segments, settings=settings, maps=maps)


def _put(bench: Workbench, whole: StripConfig, named: Collection[str]) -> Finish:
    """If `named` has its map or its segments, those that it had go."""
    engine, parts = bench.engine, library_of([whole])
    strip = replace(whole, segments=(), map=None)
    replaced = _segments_on(strip.id, engine.library) if "segments" in named else set()
    _check_segment_ids(
        whole, _taken_ids(engine) - replaced, len(engine.layout.segments) - len(replaced)
    )
    strips = {**engine.library.strips, strip.id: strip.keys}
    config = fit_strips(
        without_strip(engine.config, strip.id).with_strip(strip), strips, bench.board
    )
    bench.clear_way(config, strip)

    def finish(now: float) -> Json:
        library, misfits = _without(engine.library, replaced), engine.misfits
        maps = {k: each for k, each in library.maps.items() if k != strip.id or "map" not in named}
        library = replace(
            library,
            strips=strips,
            segments={**library.segments, **parts.segments},
            settings={**library.settings, **parts.settings},
            maps={**maps, **parts.maps},
        )
        engine.replace_strips(config, library, now)
        return {"set_aside": [each for each in engine.misfits if each not in misfits]}

    return finish


def _check_segment_ids(strip: StripConfig, taken: set[str], count: int) -> None:
    taken = taken | {strip.id}
    for segment in strip.segments:
        if segment.id in taken:
            raise RefusedError(
                "already_exists", tr("There is already a light {name}.", name=quoted(segment.id))
            )
        taken.add(segment.id)
    if strip.segments and count + len(strip.segments) > MAX_SEGMENTS:
        message = tr("A bridge has at most {most} segments. Delete some.", most=MAX_SEGMENTS)
        raise RefusedError("limit_reached", message)


def _taken_ids(engine: Engine) -> set[str]:
    return {*engine.layout.lights, *engine.library.segments, *engine.library.strips}


def _stored(engine: Engine, strip_id: str) -> Json:
    if strip_id in engine.library.strips:
        return dict(engine.library.strips[strip_id])
    if engine.config.strip(strip_id):
        message = tr(
            "{name} is written in the bridge's config file. Change it there.", name=quoted(strip_id)
        )
        raise RefusedError("read_only", message)
    hint = did_you_mean(strip_id, engine.library.strips)
    raise RefusedError(
        "unknown_light", tr("There is no strip {name}.", name=quoted(strip_id)) + hint
    )


def _segments_on(strip_id: str, library: Library) -> set[str]:
    """Those that lie on no other strip."""
    segments = library.segments.values()
    return {each.id for each in segments if all(run.strip == strip_id for run in each.ranges)}


def _without(library: Library, light_ids: Collection[str]) -> Library:
    return replace(
        library,
        segments={k: each for k, each in library.segments.items() if k not in light_ids},
        settings={k: each for k, each in library.settings.items() if k not in light_ids},
        maps={k: each for k, each in library.maps.items() if k not in light_ids},
    )
