"""The retained payloads that describe a bridge and its lights."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import asdict

from pixelbridge import __version__
from pixelbridge.api.commands import state_payload
from pixelbridge.api.payloads import Json
from pixelbridge.board.finding import Finding
from pixelbridge.common.limits import MAX_KELVIN, MIN_KELVIN
from pixelbridge.common.messages import LANGUAGES
from pixelbridge.config.model import SegmentConfig
from pixelbridge.config.segments import TRANSITION_STYLES, segment_to_dict
from pixelbridge.control.engine import Engine
from pixelbridge.lights.geometry import map_digest
from pixelbridge.lights.layout import Light
from pixelbridge.lights.look import BLENDS
from pixelbridge.lights.overlays import Overlay, StreamFrame
from pixelbridge.lights.palette_stops import written_stops
from pixelbridge.lights.summary import summarise
from pixelbridge.storage.formats import chosen_transition, encode_playlist

PROTOCOL = 1

EffectLists = dict[tuple[str, ...], int]  # the effects that suit a light, and the list's number


def light_states(engine: Engine, light_ids: Collection[str]) -> Iterator[tuple[str, Json]]:
    covering: dict[str, list[Overlay]] = {}
    for overlay in engine.overlays:
        covering.setdefault(overlay.light, []).append(overlay)
    for light in engine.layout.lights.values():
        if light.id in light_ids:
            yield light.id, _light_state(engine, light, covering.get(light.id, []))


def _light_state(engine: Engine, light: Light, overlays: list[Overlay]) -> Json:
    states, pipelines = engine.states, engine.renderer.pipelines
    saved_look = engine.favourites.shown(light, engine.settings_of(light.id).effects)
    streams = [o.content.protocol for o in overlays if isinstance(o.content, StreamFrame)]
    playlists = engine.player.running_on(light.keys)
    return state_payload(
        summarise(states, light, engine.catalog, saved_look),
        white=light.white,
        light_id=light.id,
        cold=bool(light.whites),
    ) | {
        "available": not any(pipelines[strip_id].sink.failure for strip_id in light.strips),
        "stream": streams[-1] if streams else None,
        "overlays": [o.id for o in overlays if not isinstance(o.content, StreamFrame)],
        "playlist": playlists[0] if playlists else None,
    }


def info(engine: Engine, board_model: str | None, findings: Sequence[Finding]) -> Json:
    config, catalog, library = engine.config, engine.catalog, engine.library
    layout = engine.layout
    lists: EffectLists = {}
    strips: dict[str, Json] = {
        strip.id: _light_info(engine, layout.lights[strip.id], lists)
        | {
            "pixels": strip.pixels,
            "chip": strip.chip.id,
            "driver": strip.driver,
            "max_current_ma": strip.max_current_ma,
            "reverse": strip.reverse,
            "skip": strip.skip,
            "segments": [],
            "source": strip.source,
        }
        | ({"keys": strip.keys} if strip.is_runtime else {})
        for strip in config.strips
    }
    for segment in layout.segments.values():
        strips[segment.ranges[0].strip]["segments"].append(_segment_info(engine, segment, lists))
    return {
        "protocol": PROTOCOL,
        "id": config.id,
        "name": config.name,
        "version": __version__,
        "board": board_model,
        "min_kelvin": MIN_KELVIN,
        "max_kelvin": MAX_KELVIN,
        "strips": list(strips.values()),
        "allow_setup": config.allow_setup,
        "strips_set_aside": [
            {"id": strip_id, "keys": library.strips[strip_id], "reason": reason}
            for strip_id, reason in config.strips_set_aside.items()
        ],
        "effects": list(catalog.effects),
        "effect_lists": list(lists),
        "palettes": list(catalog.palettes),
        "effect_details": {name: effect.details for name, effect in catalog.effects.items()},
        "palette_colors": {name: each.hex_colors for name, each in catalog.palettes.items()},
        "own_palettes": _own_palettes(engine),
        "pictures": [each.details for each in catalog.pictures.values()],
        "transition_styles": TRANSITION_STYLES,
        "blends": BLENDS,
        "audio": config.audio
        and {"source": config.audio.source, "microphone": config.audio.is_microphone},
        "looks": [
            {
                "id": look.id,
                "name": look.name,
                "lights": look.lights,
                **chosen_transition(look),
                **({"revision": look.revision} if look.revision else {}),
            }
            for look in library.looks.values()
        ],
        "playlists": [encode_playlist(playlist) for playlist in library.playlists.values()],
        "findings": described_findings(findings),
        "languages": LANGUAGES,
    }


def described_findings(findings: Sequence[Finding]) -> list[Json]:
    keys = "id", "severity", "message", "fix"
    return [{key: getattr(finding, key) for key in keys} for finding in findings]


def audio_state(engine: Engine) -> Json | None:
    """None for a bridge with no source of sound."""
    settings, status = engine.audio_settings, engine.audio_status
    heard = {"open": status.is_open, "playing": status.is_playing, "bpm": status.bpm}
    return asdict(settings) | heard if settings else None


def favourites(engine: Engine, light: Light) -> list[str]:
    """Those that exist now, spelt as the light will report them."""
    chosen = engine.settings_of(light.id).effects
    names = []
    for name in chosen:
        if effect := engine.catalog.find_effect(name):
            names.append(effect.name)
        elif look := engine.library.look_named(name):
            names.append(look.name)
    return list(dict.fromkeys(names))


def _own_palettes(engine: Engine) -> Json:
    sources = dict.fromkeys(engine.library.palettes, "runtime")
    sources |= dict.fromkeys(engine.config.palettes, "config")
    return {
        name: {"source": source, "colors": written_stops(palette, placed=True)}
        for name, source in sources.items()
        if (palette := engine.catalog.palettes.get(name))
    }


def _map_info(engine: Engine, light: Light) -> Json | None:
    if light.map is None:
        return None
    source = "runtime" if light.id in engine.layout.maps else "config"
    return {
        "kind": light.map.kind,
        "dimensions": light.canvas.dimensions,
        "source": source,
        "digest": map_digest(light.map),
    }


def _light_info(engine: Engine, light: Light, lists: EffectLists) -> Json:
    matrix, grid = None if light.map else light.config.matrix, light.canvas.grid
    return {
        "id": light.id,
        "name": light.config.name,
        "pixels": sum(part.count for part in light.parts),
        "white": light.white,
        "whites": light.whites and dict(zip(("warm", "cold"), light.whites, strict=True)),
        "matrix": asdict(matrix) if matrix else None,
        "map": _map_info(engine, light),
        "width": grid.width,
        "height": grid.height,
        "effect_list": lists.setdefault(engine.catalog.suited_to(light.canvas), len(lists)),
        **vars(engine.settings_of(light.id)),
        "effects": favourites(engine, light),
        "streams": [s.protocol for s in engine.config.streams if s.light == light.id],
    }


def _segment_info(engine: Engine, segment: SegmentConfig, lists: EffectLists) -> Json:
    first = segment.ranges[0]
    is_runtime = engine.library.segments.get(segment.id) is segment
    return (
        segment_to_dict(segment)
        | _light_info(engine, engine.layout.lights[segment.id], lists)
        | {"strip": first.strip, "start": first.start, "length": first.length, "skip": first.skip}
        | {"source": "runtime" if is_runtime else "config"}
    )
