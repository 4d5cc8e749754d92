"""Draws a saved look with the renderer's own parts, apart from all that the lights show."""

import copy
import time
from collections.abc import Collection, Mapping
from weakref import WeakValueDictionary

import numpy as np
from numpy.typing import NDArray

from pixelbridge.effects import speed_rate
from pixelbridge.effects.catalog import Catalog
from pixelbridge.effects.sample_song import sample_song
from pixelbridge.lights.layout import PartKey
from pixelbridge.lights.library import SavedLook
from pixelbridge.lights.look import Look, Motion
from pixelbridge.lights.state import LightStates, Snapshot
from pixelbridge.render.colour import Drive
from pixelbridge.render.compositor import Compositor
from pixelbridge.render.renderer import Renderer
from pixelbridge.render.signals import Signals
from pixelbridge.render.sources import Sources

Frames = Mapping[str, NDArray[np.uint8]]  # by strip, sRGB in wire order

_LAST_S, _STEP_S = 2.25, 0.125
_BUDGET_S = 0.01  # of the render thread's time, after which no more moments are drawn
_MOST_LAYERS = 128  # on all parts together


def rehearse(
    saved: SavedLook, strips: Collection[str], live: LightStates, renderer: Renderer, now: float
) -> Frames:
    """The brightest moment of its first seconds, as many effects are dark now and then."""
    states, signals = _states(saved, strips, live, now), _signals(renderer.signals, now)
    sources = Sources(live.catalog, lambda *_: None, signals, has_sound=True)
    compositors = {
        each: Compositor(each, states, renderer.pipelines[each].compositor.colour, sources, now)
        for each in strips
    }

    def drawn(moment: float) -> dict[str, Drive]:
        return {strip_id: each.compose(moment).copy() for strip_id, each in compositors.items()}

    started, frames = time.thread_time(), [drawn(now + _LAST_S)]
    if any(each.needs_frames for each in compositors.values()):
        for elapsed in np.arange(_STEP_S, _LAST_S, _STEP_S).tolist():
            if time.thread_time() - started > _BUDGET_S:
                break
            signals.now = now + elapsed  # which lets the simulations take their steps
            frames.append(drawn(signals.now))
    best = max(frames, key=lambda frame: sum(float(each.sum()) for each in frame.values()))
    return {k: each.colour.as_srgb(best[k], each.screen_tint()) for k, each in compositors.items()}


def _states(
    saved: SavedLook, strips: Collection[str], live: LightStates, now: float
) -> LightStates:
    """Parts that the look does not hold are off."""
    looks = saved.looks_of(key for key in live.layout.keys if key.strip in strips)
    room = _MOST_LAYERS
    for key, look in looks.items():
        if (room := room - len(look.layers)) < 0:
            looks[key] = look.changed({"layers": ()})
    motions: dict[PartKey, Motion] = {
        key: Motion(now - _halfway_s(look, live.catalog), speed_rate(look.speed))
        for key, look in looks.items()
    }
    dark = dict.fromkeys(live.layout.keys, Look())
    states = LightStates(Snapshot(dark | looks, motions, apart=saved.apart))
    states.offer(live.catalog)
    states.failed_effects, states.values = set(live.failed_effects), live.values
    layout = copy.copy(live.layout)
    layout.is_extension = False  # of a layout that these states never had
    states.lay_out(layout, now)
    return states


def _halfway_s(look: Look, catalog: Catalog) -> float:
    """An effect that runs once, such as Sunrise, says little at its start."""
    effect = catalog.effects.get(look.effect or "")
    own_s = effect.own_duration_s if effect else None
    return (look.duration or own_s) / 2 if own_s else 0.0


def _signals(live: Signals, now: float) -> Signals:
    """The album's colours as they are, and a sample song, so that no source of sound is opened."""
    signals = copy.copy(live)
    signals.now, signals.overlays, signals.kept = now, (), WeakValueDictionary()
    signals.hear = lambda moment: sample_song(moment - now + _LAST_S)
    return signals
