"""Makes, changes and deletes run-time strips. Each function returns its last, quick step."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import replace
from functools import partial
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
from pixelbridge.config.runtime_keys import stored_keys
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
    if made := _made_already(bench, given):
        return partial(_save_again, engine, made)
    keys = new_keys(engine, given)
    if len(engine.library.strips) >= MAX_STRIPS:
        message = tr("A bridge stores at most {most} strips. Delete some.", most=MAX_STRIPS)
        raise RefusedError("limit_reached", message)
    store = _put(bench, proposed(bench, keys)[0], given.keys() - {"map", "segments"})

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
            left = {*strips, *(each.id for each in config.strips)}
            library = _without(library, {strip_id, *_stranded(strip_id, left, library)})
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
    if given["id"] in engine.config.written_lights:
        message = tr(
            "The config file has taken the id {name}, and an id cannot be changed. Give that "
            "light another id in the file, or delete the stored strip.",
            name=quoted(given["id"]),
        )
        raise RefusedError("already_exists", message)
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


def _made_already(bench: Workbench, given: Values) -> str | None:
    """The strip that the very same request has made, as it is sent again after `not_saved`."""
    library, config = bench.engine.library, bench.engine.config
    for strip in (each for each in config.strips if each.is_runtime):
        keys = {"id": strip.id, **given}
        if stored_keys(keys) == strip.keys:
            parts = library_of([build_strip(keys, config, bench.board)[0]])
            maps = {key: each.keys for key, each in library.maps.items()}
            if all(library.segments.get(k) == each for k, each in parts.segments.items()) and all(
                maps.get(key) == each.keys for key, each in parts.maps.items()
            ):
                return strip.id
    return None


def _save_again(engine: Engine, strip_id: str, now: float) -> Json:
    engine.replace_library(replace(engine.library), now)
    return {"id": strip_id}


def _put(bench: Workbench, whole: StripConfig, named: Collection[str]) -> Finish:
    """What `named` has takes the place of the map, segments or light settings that it had."""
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
        library, misfits = _without(engine.library, replaced), _misfits(engine)
        settings = dict(library.settings)
        if strip.id in settings:
            settings[strip.id] = {k: v for k, v in settings[strip.id].items() if k not in named}
        maps = {k: each for k, each in library.maps.items() if k != strip.id or "map" not in named}
        library = replace(
            library,
            strips=strips,
            segments={**library.segments, **parts.segments},
            settings={**settings, **parts.settings},
            maps={**maps, **parts.maps},
        )
        engine.replace_strips(config, library, now)
        return {"set_aside": [each for each in _misfits(engine) if each not in misfits]}

    return finish


def _misfits(engine: Engine) -> list[str]:
    """The segments that are set aside, and the lights whose maps are."""
    return list(engine.misfits | engine.misfit_maps)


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


def _stranded(deleted: str, left: set[str], library: Library) -> set[str]:
    """The segments of a deleted strip that lie on none of those left."""
    on = {each.id: {run.strip for run in each.ranges} for each in library.segments.values()}
    return {key for key, strips in on.items() if deleted in strips and strips.isdisjoint(left)}


def _without(library: Library, light_ids: Collection[str]) -> Library:
    return replace(
        library,
        segments={k: each for k, each in library.segments.items() if k not in light_ids},
        settings={k: each for k, each in library.settings.items() if k not in light_ids},
        maps={k: each for k, each in library.maps.items() if k not in light_ids},
    )
