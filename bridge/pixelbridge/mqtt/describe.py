"""The retained payloads that describe a bridge and its lights."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import asdict

from pixelbridge import __version__
from pixelbridge.board.finding import Finding
from pixelbridge.config.model import SegmentConfig
from pixelbridge.config.segments import segment_to_dict
from pixelbridge.control.controller import Controller
from pixelbridge.control.saved_looks import favourite_shown
from pixelbridge.lights.layout import Light
from pixelbridge.lights.library import by_name
from pixelbridge.lights.overlays import Overlay, StreamFrame
from pixelbridge.lights.summary import summarise
from pixelbridge.limits import MAX_KELVIN, MIN_KELVIN
from pixelbridge.mqtt.commands import state_payload
from pixelbridge.mqtt.payloads import Json
from pixelbridge.mqtt.topics import PROTOCOL
from pixelbridge.values import folded


def light_states(controller: Controller, light_ids: Collection[str]) -> Iterator[tuple[str, Json]]:
    covering: dict[str, list[Overlay]] = {}
    for overlay in controller.overlays:
        covering.setdefault(overlay.light, []).append(overlay)
    for light in controller.layout.lights.values():
        if light.id in light_ids:
            yield light.id, _light_state(controller, light, covering.get(light.id, []))


def _light_state(controller: Controller, light: Light, overlays: list[Overlay]) -> Json:
    states, pipelines = controller.states, controller.renderer.pipelines
    saved_look = favourite_shown(states, controller.library, controller.catalog, light)
    streams = [o.content.protocol for o in overlays if isinstance(o.content, StreamFrame)]
    playlists = controller.player.running_on(light.keys)
    return state_payload(
        summarise(states, light, controller.catalog, saved_look), white=light.white
    ) | {
        "available": not any(pipelines[strip_id].sink.failure for strip_id in light.strips),
        "stream": streams[-1] if streams else None,
        "overlays": [o.id for o in overlays if not isinstance(o.content, StreamFrame)],
        "playlist": playlists[0] if playlists else None,
    }


def info(controller: Controller, board_model: str | None, findings: Sequence[Finding]) -> Json:
    config, catalog, library = controller.config, controller.catalog, controller.library
    layout = controller.layout
    strips: dict[str, Json] = {
        strip.id: _light_info(controller, layout.lights[strip.id])
        | {
            "pixels": strip.pixels,
            "chip": strip.chip.id,
            "driver": strip.driver,
            "max_current_ma": strip.max_current_ma,
            "reverse": strip.reverse,
            "skip": strip.skip,
            "segments": [],
        }
        for strip in config.strips
    }
    for segment in layout.segments.values():
        strips[segment.ranges[0].strip]["segments"].append(_segment_info(controller, segment))
    return {
        "protocol": PROTOCOL,
        "id": config.id,
        "name": config.name,
        "version": __version__,
        "board": board_model,
        "min_kelvin": MIN_KELVIN,
        "max_kelvin": MAX_KELVIN,
        "strips": list(strips.values()),
        "effects": list(catalog.effects),
        "palettes": list(catalog.palettes),
        "effect_details": {name: effect.details for name, effect in catalog.effects.items()},
        "palette_colors": {name: each.hex_colors for name, each in catalog.palettes.items()},
        "looks": [
            {
                "id": look.id,
                "name": look.name,
                "lights": list(dict.fromkeys(key.owner for key in look.parts)),
            }
            for look in library.looks.values()
        ],
        "playlists": [asdict(playlist) for playlist in library.playlists.values()],
        "findings": [
            {key: getattr(finding, key) for key in ("id", "severity", "message", "fix")}
            for finding in findings
        ],
    }


def favourites(controller: Controller, light: Light) -> list[str]:
    """Those that exist now, spelt as the light will report them."""
    chosen = controller.settings_of(light.id).effects
    effects = {folded(name): name for name in controller.catalog.effects} if chosen else {}
    names = []
    for name in chosen:
        if effect := effects.get(folded(name)):
            names.append(effect)
        elif look := by_name(controller.library.looks, name):
            names.append(look.name)
    return list(dict.fromkeys(names))


def _light_info(controller: Controller, light: Light) -> Json:
    matrix = light.config.matrix
    return {
        "id": light.id,
        "name": light.config.name,
        "pixels": sum(part.count for part in light.parts),
        "white": light.white,
        "matrix": asdict(matrix) if matrix else None,
        "width": light.width,
        "height": light.height,
        **vars(controller.settings_of(light.id)),
        "effects": favourites(controller, light),
        "streams": [s.protocol for s in controller.config.streams if s.light == light.id],
    }


def _segment_info(controller: Controller, segment: SegmentConfig) -> Json:
    first = segment.ranges[0]
    is_runtime = controller.library.segments.get(segment.id) is segment
    return (
        segment_to_dict(segment)
        | _light_info(controller, controller.layout.lights[segment.id])
        | {"strip": first.strip, "start": first.start, "length": first.length, "skip": first.skip}
        | {"source": "runtime" if is_runtime else "config"}
    )
