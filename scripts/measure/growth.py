"""What ordinary work costs at ten times its usual size, from the request to what is published."""

import colorsys
import gc
import json
import statistics
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from pathlib import Path
from queue import SimpleQueue

from pixelbridge.api.describe import info, light_states
from pixelbridge.api.payloads import Json, encode
from pixelbridge.api.requests import answer
from pixelbridge.bench.path import FRAME_S, DirectSink
from pixelbridge.config.load import parse_config
from pixelbridge.config.model import Relay
from pixelbridge.control.changes import Changes
from pixelbridge.control.engine import Engine
from pixelbridge.effects.catalog import load_catalog
from pixelbridge.lights.library import Library
from pixelbridge.lights.state import Snapshot
from pixelbridge.render.relay import Line
from pixelbridge.render.renderer import Renderer
from pixelbridge.storage.store import Store

from .rows import CHIP, Row

Work = Callable[[], object]

_LARGER, _MOST = 10, 12
_SEGMENT_PIXELS = 32
_ROUNDS = 9
_SAVE_S = 0.5


class _Bridge:
    """The bridge's loop with no threads, on outputs that take no time."""

    def __init__(self, strips: Sequence[Json]) -> None:
        config = parse_config(json.dumps({"strips": strips}), Path("growth.yaml"))
        renderer = Renderer(lambda _: DirectSink(len, 0.0), self._no_relay, {})
        self.engine = Engine(config, load_catalog(), Library(), Snapshot(), renderer, 0.0)
        self._now = 0.0

    def ask(self, request: str, **keys: object) -> None:
        response = answer(request, encode(keys), self.engine, self._now)
        assert response["status"] == "ok", response

    def tell(self, **commands: object) -> None:
        self.ask("lights/set", lights=commands, transition=0)

    def show(self, **commands: object) -> None:
        self.tell(**commands)
        self.turn()

    def turn(self) -> None:
        engine = self.engine
        self._now += FRAME_S
        engine.tick(self._now)
        engine.renderer.render(self._now)
        changes, engine.changes = engine.changes, Changes()
        if changes.info:
            encode(info(engine, None, ()))
        for _, state in light_states(engine, changes.lights) if changes.lights else ():
            encode(state)

    def _no_relay(self, relay: Relay) -> Line:
        raise AssertionError("no strip has a relay")


def _strip(strip_id: str, pixels: int, segments: Sequence[Json] = ()) -> Json:
    return {
        "id": strip_id,
        "chip": CHIP,
        "pixels": pixels,
        "driver": "virtual",
        "segments": segments,
    }


def _divided(count: int) -> _Bridge:
    """Its segments are lit in different colours."""
    size = _SEGMENT_PIXELS
    segments = [{"id": f"s{n}", "start": n * size, "length": size} for n in range(count)]
    bridge = _Bridge([_strip("strip", count * size, segments)])
    bridge.show(**_colours(count, 0))
    return bridge


def _colours(count: int, shift: float) -> dict[str, Json]:
    hues = (colorsys.hsv_to_rgb(n / count + shift, 1, 255) for n in range(count))
    return {f"s{n}": {"state": "ON", "color": hue} for n, hue in enumerate(hues)}


def _one_effect(times: int) -> Work:
    bridge = _divided(32 * times)
    bridge.show(strip={"effect": "Comet"})
    return bridge.turn


def _across_strips(times: int) -> Work:
    ranges = [{"strip": f"t{n}", "start": 0, "length": 300} for n in range(6 * times)]
    strips = [_strip(f"t{n}", 300) for n in range(6 * times)]
    strips[0]["segments"] = [{"id": "across", "ranges": ranges}]
    bridge = _Bridge(strips)
    bridge.show(across={"state": "ON", "effect": "Rainbow"})
    return bridge.turn


def _favourites(times: int) -> Work:
    bridge, names = _divided(32 * times), [f"Look {n}" for n in range(25 * times)]
    for number, name in enumerate(names):
        bridge.tell(strip={"brightness": number + 1})
        bridge.ask("look/save", name=name)
    for light_id in list(bridge.engine.layout.lights):
        bridge.ask("light/configure", light=light_id, effects=names)
    bridge.turn()
    return lambda: bridge.show(strip={"brightness": 3})


def _set_all(times: int) -> Work:
    bridge, commands = _divided(32 * times), _colours(32 * times, 0.3)
    return lambda: bridge.show(**commands)


def _create(times: int) -> Work:
    bridge = _Bridge([_strip("strip", 16 * times * _SEGMENT_PIXELS)])
    bridge.show(strip="ON")

    def work() -> None:
        for n in range(16 * times):
            start = n * _SEGMENT_PIXELS
            bridge.ask("segment/create", name=f"S{n}", start=start, length=_SEGMENT_PIXELS)
        bridge.turn()

    return work


def _save(segments: int, looks: int) -> Work:
    bridge, folder = _divided(segments), tempfile.TemporaryDirectory()
    store, saved = Store(Path(folder.name), "growth"), SimpleQueue[str | None]()
    for number in range(looks):
        bridge.tell(strip={"brightness": number + 1})
        bridge.ask("look/save", name=f"Look {number}")

    def save(name: str) -> None:
        bridge.ask("look/save", name=name)
        bridge.turn()
        store.save_library(bridge.engine.library, [saved.put])
        assert saved.get() is None

    def work() -> None:
        with folder, closing(store):
            save("One more")

    save("Look 0")
    return work


_CASES: dict[str, tuple[Callable[[int], Work], int]] = {  # each with its number of rounds
    "A frame of one effect over 32 segments of different colours": (_one_effect, _ROUNDS),
    "A frame of one segment across 6 strips": (_across_strips, _ROUNDS),
    "A command to 33 lights, each with 25 favourite looks": (_favourites, 3),
    "`lights/set` of 32 segments": (_set_all, _ROUNDS),
    "Creating 16 segments at once": (_create, _ROUNDS),
    "Saving a look beside 25, of 512 segments": (lambda times: _save(512, 255 * times // 10), 1),
}


def growth_rows() -> Iterator[Row]:
    for name, (prepare, rounds) in _CASES.items():
        pairs = [(_seconds(prepare(1)), _seconds(prepare(_LARGER))) for _ in range(rounds)]
        small_s, large_s = map(statistics.median, zip(*pairs, strict=True))
        time_ratio = large_s / small_s
        small, large = _peak_bytes(prepare(1)), _peak_bytes(prepare(_LARGER))
        figure = (
            f"{small_s * 1000:.2f} to {large_s * 1000:.2f} ms, {time_ratio:.1f}×; "
            f"{small / 1e6:.2f} to {large / 1e6:.2f} MB, {large / small:.1f}×"
        )
        holds = max(time_ratio, large / small) <= _MOST and large_s < _SAVE_S
        yield Row(f"{name}, and {_LARGER}× that", figure, f"at most {_MOST}×; {_SAVE_S} s", holds)


def _seconds(work: Work) -> float:
    gc.collect()
    start = time.process_time()
    work()
    return time.process_time() - start


def _peak_bytes(work: Work) -> int:
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
