"""What a restore carries over from the config file that a backup describes."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import asdict, replace

from pixelbridge.common.messages import tr
from pixelbridge.config.model import Config, StripConfig
from pixelbridge.config.runtime_keys import StripKeys
from pixelbridge.lights.library import Library
from pixelbridge.storage.backup import Backup
from pixelbridge.values import folded, quoted

Problem = tuple[str, str, str]  # its kind, the id and the message


def with_written(library: Library, written: Library, config: Config) -> Library:
    """Adds the old file's segments, maps and palettes, but for those that the new file defines."""
    fixed = {each.id: each for s in config.strips if not s.is_runtime for each in s.lights}
    shaped = {key for key, each in fixed.items() if each.map or each.matrix}
    segments = {key: each for key, each in written.segments.items() if key not in fixed}
    settings = dict(library.settings)
    for light_id in segments.keys() & written.settings.keys():
        settings[light_id] = {**written.settings[light_id], **settings.get(light_id, {})}
    known = set(map(folded, (*config.palettes, *library.palettes)))
    palettes = {name: each for name, each in written.palettes.items() if folded(name) not in known}
    return replace(
        library,
        segments={**segments, **library.segments},
        settings=settings,
        maps={**{k: each for k, each in written.maps.items() if k not in shaped}, **library.maps},
        palettes={**library.palettes, **palettes},
    )


def on_supplies(backup: Backup, config: Config) -> dict[str, StripKeys]:
    """Every strip of the backup. Those of a supply that the config lacks divide its limit."""
    strips = _old_strips(backup)
    result, known = dict(strips), {supply.id for supply in config.supplies}
    for supply in (each for each in backup.supplies if each.id not in known):
        fed = [keys for keys in strips.values() if keys.get("supply") == supply.id]
        if supply.relay and len(fed) > 1:
            continue  # only a supply can have a relay for several, so they are set aside
        for keys in fed:
            own = {key: value for key, value in keys.items() if key != "supply"}
            if supply.max_current_ma is not None:
                share_ma = supply.max_current_ma * keys["pixels"] // sum(k["pixels"] for k in fed)
                own["max_current_ma"] = max(min(share_ma, keys.get("max_current_ma", share_ma)), 1)
            result[keys["id"]] = ({"relay": asdict(supply.relay)} if supply.relay else {}) | own
    return result


def lost_limits(backup: Backup, config: Config) -> Iterator[Problem]:
    """The current limits of the backup for which that config has nothing."""
    old = _old_strips(backup)
    supplies_ma = {each.id: each.max_current_ma or math.inf for each in config.supplies}
    here = [(s, supplies_ma.get(s.supply or "", math.inf)) for s in config.strips if s.id in old]
    for strip, supply_ma in here:
        most_ma = _own_limit_ma(old[strip.id])
        if most_ma < supply_ma and _own_limit_ma(strip.keys) == math.inf:
            message = tr(
                'Strip "{strip}" had a limit of {most_ma:g} mA, and has none here. Give it '
                "`max_current_ma`.",
                strip=strip.id,
                most_ma=most_ma,
            )
            yield "strip", strip.id, message
    unshared: list[StripConfig] = [strip for strip, supply_ma in here if supply_ma == math.inf]
    for supply in backup.supplies:
        fed = [strip for strip in unshared if old[strip.id].get("supply") == supply.id]
        if sum(_own_limit_ma(strip.keys) for strip in fed) > (supply.max_current_ma or math.inf):
            message = tr(
                'The supply "{supply}" had a limit of {most_ma:g} mA, which does not hold here '
                "for {strips}. Write the supply and its limit in the config file, and give each "
                "its `supply`.",
                supply=supply.id,
                most_ma=supply.max_current_ma,
                strips=", ".join(quoted(strip.id) for strip in fed),
            )
            yield "supply", supply.id, message


def _old_strips(backup: Backup) -> Mapping[str, StripKeys]:
    return {**backup.written.strips, **backup.library.strips}


def _own_limit_ma(keys: StripKeys) -> float:
    caps_ma = [point.get("max_current_ma", math.inf) for point in keys.get("injection", ())]
    limit_ma: float = min(keys.get("max_current_ma", math.inf), sum(caps_ma) or math.inf)
    return limit_ma
