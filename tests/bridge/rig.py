"""A bridge with no threads and no broker, on a clock that the test moves."""

import json
from dataclasses import replace
from functools import lru_cache
from types import SimpleNamespace
from unittest.mock import patch

import numpy as np
import yaml

from pixelbridge.api.commands import read_command
from pixelbridge.api.describe import info, light_states
from pixelbridge.api.payloads import encode
from pixelbridge.api.requests import answer
from pixelbridge.board import Board
from pixelbridge.common.errors import RefusedError
from pixelbridge.config.load import parse_config
from pixelbridge.control.engine import Engine
from pixelbridge.effects.catalog import load_catalog
from pixelbridge.lights.library import Library
from pixelbridge.lights.overlays import StreamFrame
from pixelbridge.lights.state import Snapshot
from pixelbridge.render.renderer import Renderer
from pixelbridge.setup.building import fit_strips
from pixelbridge.storage import formats
from tests.bridge.band import Band

RED, GREEN, BLUE, WHITE, DARK = (255, 0, 0), (0, 255, 0), (0, 0, 255), (255,) * 3, (0, 0, 0)
# A GIF of 8 by 8 pixels
HEART = "R0lGODdhCAAIAIEAAAAAAP8AKAAAAAAAACwAAAAACAAIAAAIGwABCBw4MEAAgQYBGFzIsGFChwUXElR4cOLEgAA7"


def strip(pixels=12, segments=(), **more):
    """A strip called `strip`, whose segments are given as (id, start, length) or in full."""
    spelt = [
        each if isinstance(each, dict) else dict(zip(("id", "start", "length"), each, strict=True))
        for each in segments
    ]
    whole = {"id": "strip", "chip": "ws2812e", "pixels": pixels, "driver": "virtual"}
    return whole | {"segments": spelt} | more


@lru_cache(maxsize=32)
def _config(folder, text):
    return parse_config(yaml.safe_dump(json.loads(text)), folder / "rig.yaml")


class Sink:
    """Stands in for a sender. With `holds`, a frame waits until the test latches it."""

    wakes_when_latched = wakes_when_free = holds = False
    frame_time_s = free_at = not_before = 0.0
    frames_sent = 0
    failure = waiting = None

    def __init__(self, config):
        self.frames = [np.zeros((config.pixels, config.chip.channels), np.uint8)]
        self._showing_ma = 0.0

    @property
    def is_ready(self):
        return self.waiting is None

    @property
    def held_ma(self):
        return max(self._showing_ma, self.waiting[1] if self.waiting else 0.0)

    def submit(self, levels, lit_ma):
        self.waiting = levels, lit_ma
        if not self.holds:
            self.latch()

    def latch(self):
        if self.waiting:
            (levels, self._showing_ma), self.waiting = self.waiting, None
            self.frames.append(levels)
            self.frames_sent += 1

    def pause_until(self, moment):
        self.not_before = moment

    def close(self):
        self.latch()


class Line:
    def __init__(self, relay):
        self.states = []

    def set(self, on):
        self.states.append(on)

    def close(self):
        pass


class Rig:
    def __init__(
        self,
        folder,
        *strips,
        library=None,
        saved=None,
        now=1000.0,
        open_sink=Sink,
        inherited_ma=lambda _: 0.0,
        **top,
    ):
        self.folder = folder
        self.now = now
        self.lines = []
        self.before_frame = lambda now: None
        self.renderer = Renderer(open_sink, self._open_line, {}, inherited_ma)
        self.band = Band()
        self.renderer.signals.hear = self.band.sound
        self.engine = Engine(
            *self._load(strips, top, library or Library()),
            library or Library(),
            saved or Snapshot(),
            self.renderer,
            self.now,
        )
        self.wait(0)

    def reload(self, *strips, **top):
        self.engine.reconfigure(*self._load(strips, top, self.engine.library), self.now)
        self.wait(0)

    def restarted(self, *strips, after_s=0, **top):
        """A new bridge, on what this one would have saved."""
        now = self.now
        clock = SimpleNamespace(monotonic=lambda: now, time=lambda: now + 1.8e9)
        with patch.object(formats, "time", clock):
            library = json.loads(encode(formats.encode_library(self.engine.library)))
            state = json.loads(encode(formats.encode_state(self.engine.snapshot())))
            now += after_s
            library, saved = formats.decode_library(library), formats.decode_state(state)
        own = self.engine.library  # these two have files of their own
        library = replace(library, pictures=own.pictures, strips=own.strips)
        return Rig(self.folder, *strips, library=library, saved=saved, now=now, **top)

    def stream(self, light, color, seconds=60):
        size = self.engine.layout.lights[light].width * self.engine.layout.lights[light].height
        frame = StreamFrame("ddp", np.array([color] * size, np.uint8))
        self.engine.stream(light, frame, "ddp", self.now + seconds)
        self.wait(0)

    def film(self, seconds, frames, strip_id="strip"):
        """The levels on the strip at each of some even steps."""
        shown = []
        for _ in range(frames):
            self.wait(seconds / frames)
            shown.append(self.levels(strip_id))
        return np.array(shown)

    def send(self, light, payload):
        raw = payload if isinstance(payload, bytes) else json.dumps(payload).encode()
        self.engine.command({light: read_command(raw, self.engine.catalog)}, self.now)
        self.wait(0)

    def set(self, light, **command):
        self.send(light, command)

    def on(self, light, color=None, **command):
        self.set(light, state="ON", color=color, **command)

    def refusal(self, light, payload):
        try:
            self.send(light, payload)
        except RefusedError as error:
            return error.code, str(error)
        raise AssertionError("the command was obeyed")

    def ask(self, request, **payload):
        response = answer(request, json.dumps(payload).encode(), self.engine, self.now)
        self.wait(0)
        return json.loads(encode(response))

    def do(self, request, **payload):
        response = self.ask(request, **payload)
        assert response["status"] == "ok", response
        return response

    def wait(self, seconds, frames=1):
        for _ in range(frames):
            self.now += seconds / frames
            self.engine.tick(self.now)
            self.before_frame(self.now)
            self.renderer.render(self.now)

    def sink(self, strip_id="strip"):
        return self.renderer.pipelines[strip_id].sink

    def levels(self, strip_id="strip"):
        return self.sink(strip_id).frames[-1].astype(int)

    def draw_ma(self, strip_id="strip"):
        """Worked out afresh, from the levels on the strip."""
        chip = self.engine.layout.strips[strip_id].chip
        channels = self.levels(strip_id) / (65_535 if chip.is_deep else 255) * chip.channel_ma
        lit = channels.max(axis=1) if chip.current_by_largest_channel else channels.sum(axis=1)
        return (lit + chip.idle_ma).sum()

    def pixels(self, strip_id="strip"):
        return [tuple(pixel) for pixel in self.levels(strip_id).tolist()]

    def states(self):
        found = light_states(self.engine, self.engine.layout.lights)
        return json.loads(encode(dict(found)))

    def state(self, light):
        return self.states()[light]

    def info(self):
        return json.loads(encode(info(self.engine, None, ())))

    def _load(self, strips, top, library):
        config = _config(self.folder, json.dumps({"id": "rig", "strips": list(strips), **top}))
        config = fit_strips(config, library.strips, Board())
        offered = config.palettes, config.effects_dir, config.hide_strobes
        return config, load_catalog(*offered, music=bool(config.audio))

    def _open_line(self, relay):
        self.lines.append(Line(relay))
        return self.lines[-1]
