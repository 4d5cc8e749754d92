"""Takes a backup of a running bridge, and restores one."""

import time
from collections.abc import Iterator
from dataclasses import replace

from pixelbridge import __version__
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_PALETTES, MAX_SEGMENTS, MAX_STRIPS
from pixelbridge.common.messages import tr
from pixelbridge.config.model import INHERITED_SETTINGS, Config, StripConfig
from pixelbridge.config.runtime_keys import StripKeys, is_usb_port, stored_keys
from pixelbridge.control.engine import Engine
from pixelbridge.control.fitting import fit_maps, fit_segments
from pixelbridge.effects import Palette
from pixelbridge.lights.change import whole_looks
from pixelbridge.lights.events import Cause
from pixelbridge.lights.library import Library
from pixelbridge.setup.building import fit_strips
from pixelbridge.setup.editing import Finish, Json, library_of, require_setup
from pixelbridge.setup.old_config import Problem, lost_limits, on_supplies, with_written
from pixelbridge.setup.options import strip_findings
from pixelbridge.setup.workbench import Workbench
from pixelbridge.storage.backup import Backup
from pixelbridge.values import quoted

_COUNTED = ("strips", "segments", "maps", "looks", "playlists", "palettes", "pictures")


def take_backup(bench: Workbench) -> Backup:
    engine, config = bench.engine, bench.engine.config
    library, snapshot, energy_kwh = bench.call(
        lambda now: (engine.library, engine.snapshot(), engine.renderer.energy_kwh(now))
    )
    fixed = [strip for strip in config.strips if not strip.is_runtime]
    written = replace(
        library_of(fixed),
        strips={strip.id: _written_keys(strip, config) for strip in fixed},
        palettes={name: Palette(name, colors) for name, colors in config.palettes.items()},
    )
    bridge = {"id": config.id, "name": config.name, "version": __version__}
    created = time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime())
    return Backup(bridge, created, library, snapshot, energy_kwh, written, config.supplies)


def restore(bench: Workbench, backup: Backup, *, is_dry_run: bool) -> Finish:
    engine, config = bench.engine, bench.engine.config
    fixed, converted = config.written_lights, on_supplies(backup, config)
    lost = [each for each in backup.written.strips if each not in {*fixed, *backup.library.strips}]
    library = with_written(backup.library, backup.written, config)
    problems: list[Problem] = []
    if config.allow_setup:
        library = replace(library, strips={k: converted[k] for k in (*lost, *library.strips)})
    else:
        stored = engine.library.strips
        for strip_id, keys in library.strips.items():
            if strip_id not in fixed and stored.get(strip_id) not in (keys, converted[strip_id]):
                require_setup(config)
        problems += [_left_out(each) for each in lost if each not in stored]
        library, lost = _with_locked(library, engine.library, stored.keys() - converted.keys()), []
    _check_counts(library)
    config = fit_strips(config, library.strips, bench.board)
    problems += [*lost_limits(backup, config), *_problems(bench, config, library, backup)]
    answer = {
        "bridge": backup.bridge,
        "created": backup.created,
        "holds": _counts(library),
        "replaces": _counts(engine.library),
        "from_config": lost,
        "problems": [dict(zip(("kind", "id", "message"), each, strict=True)) for each in problems],
    }
    if is_dry_run:
        return lambda _: answer
    bench.clear_way(config)

    def finish(now: float) -> Json:
        _take_up(engine, config, library, backup, now)
        return answer

    return finish


def _take_up(engine: Engine, config: Config, library: Library, backup: Backup, now: float) -> None:
    saved = backup.snapshot
    engine.stop_playlists(engine.player.running)
    revisions = {key: look.revision + 1 for key, look in engine.library.looks.items()}
    looks = {k: replace(look, revision=revisions.get(k, 0)) for k, look in library.looks.items()}
    engine.replace_strips(config, replace(library, looks=looks), now)
    shown = {key: saved.looks[key] for key in engine.layout.keys if key in saved.looks}
    engine.states.looks |= {key: look for key, look in saved.looks.items() if key not in shown}
    # As a command, so that the sync groups follow.
    engine.apply([[whole_looks(shown, None, saved.apart)]], Cause.COMMAND, now)
    engine.player.adjustments = dict(saved.adjustments)
    for playlist in filter(None, map(library.playlists.get, saved.playlists)):
        engine.start_playlist(playlist, now, adjusted=True)
    engine.renderer.raise_energy(backup.energy_kwh, now)
    engine.changes.restored = True


def _written_keys(strip: StripConfig, config: Config) -> StripKeys:
    """With what it takes from the top of the config, and with no path but a USB port's."""
    usual = vars(Config.light_defaults)
    defaults = {key: getattr(config.light_defaults, key) for key in INHERITED_SETTINGS}
    keys = {key: each for key, each in defaults.items() if each != usual[key]} | dict(strip.keys)
    if not is_usb_port(keys.get("device", "")):
        keys.pop("device", None)
    return stored_keys(keys)


def _left_out(strip_id: str) -> Problem:
    remedy = tr("Write it in this bridge's, or add `allow_setup: true` there and restore again.")
    message = tr(
        'Strip "{strip}" was in the old config file. {remedy}', strip=strip_id, remedy=remedy
    )
    return "strip", strip_id, message


def _with_locked(library: Library, stored: Library, unknown: set[str]) -> Library:
    """The stored strips stay. Those `unknown` to the backup keep what is stored for them too."""
    segments = {
        key: each
        for key, each in stored.segments.items()
        if key not in library.segments and any(run.strip in unknown for run in each.ranges)
    }
    lights = {*unknown, *segments}
    return replace(
        library,
        strips=stored.strips,
        segments={**library.segments, **segments},
        settings={**library.settings, **{k: v for k, v in stored.settings.items() if k in lights}},
        maps={**library.maps, **{k: v for k, v in stored.maps.items() if k in lights}},
    )


def _check_counts(library: Library) -> None:
    for items, most, things in (
        (library.strips, MAX_STRIPS, tr("strips")),
        (library.segments, MAX_SEGMENTS, tr("segments")),
        (library.palettes, MAX_PALETTES, tr("palettes")),
    ):
        if len(items) > most:
            raise RefusedError(
                "limit_reached",
                tr(
                    "With those of its config file, the backup has over {most} {things}. Put "
                    "some in this bridge's config file first.",
                    most=most,
                    things=things,
                ),
            )


def _problems(
    bench: Workbench, config: Config, library: Library, backup: Backup
) -> Iterator[Problem]:
    for strip_id, reason in config.strips_set_aside.items():
        yield (
            "strip",
            strip_id,
            tr('Strip "{strip}" is set aside: {reason}', strip=strip_id, reason=reason),
        )
    for strip in (each for each in config.strips if each.is_runtime):
        for finding in strip_findings(strip, config, bench.board):
            if finding.severity == "error":
                yield "strip", strip.id, finding.text
    segments, misfits = fit_segments(config, library.segments, {})
    for light_id, reason in misfits.items():
        yield (
            "segment",
            light_id,
            tr('The segment "{light}" is set aside: {reason}', light=light_id, reason=reason),
        )
    for light_id, reason in fit_maps(config, segments, library.maps)[1].items():
        yield (
            "map",
            light_id,
            tr('The map "{light}" is set aside: {reason}', light=light_id, reason=reason),
        )
    saved = (look for each in library.looks.values() for look in each.parts.values())
    looks = [*backup.snapshot.looks.values(), *saved]
    effects = {each.effect for look in looks for each in (look, *(x.look for x in look.layers))}
    for effect in sorted(set(filter(None, effects)) - bench.engine.catalog.effects.keys()):
        reason = bench.engine.catalog.why_withheld(effect) or tr("is missing")
        yield (
            "effect",
            effect,
            tr("The effect {name} {reason}.", name=quoted(effect), reason=reason),
        )


def _counts(library: Library) -> dict[str, int]:
    return {kind: len(getattr(library, kind)) for kind in _COUNTED}
