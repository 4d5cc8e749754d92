"""What the real process costs on the SPI path: processor time while still, and memory."""

import itertools
import time
from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from pathlib import Path

from pixelbridge.bench.path import FramePath
from pixelbridge.effects.catalog import load_catalog

from ..devkit.broker import Broker
from ..devkit.paths import ROOT
from ..devkit.process import wait_for
from ..devkit.released import RELEASED
from .bridges import SpiBridge
from .compared_frames import setup_for
from .rows import PIXELS, Row
from .usage import cpu_seconds, resident_mb

_SETTLE_S, _WATCH_S = 3.0, 20.0
_NOISE = 1.1  # between two processes that do the same
_MOST_OF_A_CORE = 0.005
_RESTED_FRAMES = 300
_FRAMES = 100_000
_FRAMES_AN_EFFECT = 20
_MOST_MB, _FLAT_MB = 70, 1


def still_rows(folder: Path, broker: Broker) -> Iterator[Row]:
    (share, resent), (before, _) = _side_by_side(folder, broker, {"color": "orange"}, waits=True)
    figure = f"{share:.3%} of a core, against {before:.3%} in {RELEASED}; re-sent {resent} times"
    holds = resent > 0 and share < min(_MOST_OF_A_CORE, before * _NOISE)
    yield Row("A still picture on `driver: spi`", figure, f"under {_MOST_OF_A_CORE:.1%}", holds)


def process_rows(folder: Path, broker: Broker) -> Iterator[Row]:
    found = _side_by_side(folder, broker, {"effect": "Rainbow"}, waits=False)
    now_s, before_s = (share * _WATCH_S / frames for share, frames in found)
    figure = f"{now_s * 1e6:.0f} µs, against {before_s * 1e6:.0f} µs in {RELEASED}"
    yield Row("The whole process, for a frame at 60 a second", figure, "less", now_s < before_s)
    # A processor that has been idle has cold caches, which the frames of a benchmark never meet.
    frame, start_s = FramePath(setup_for(PIXELS), ["Rainbow"]), time.thread_time()
    for _ in range(_RESTED_FRAMES):
        time.sleep(1 / 60)
        frame()
    rested_s = (time.thread_time() - start_s) / _RESTED_FRAMES
    yield Row("The benchmark's frame alone, with such pauses", f"{rested_s * 1e6:.0f} µs")


def _side_by_side(
    folder: Path, broker: Broker, look: Mapping[str, str], *, waits: bool
) -> list[tuple[float, int]]:
    """The share of a core that this bridge and the released one take, and their transfers."""
    with ExitStack() as stack:
        bridges = [
            stack.enter_context(
                SpiBridge(folder / f"{name}-{waits}", broker, waits=waits, tree=tree)
            )
            for name, tree in (("now", ROOT), ("then", folder / RELEASED))
        ]
        for bridge in bridges:
            bridge.request("lights/set", lights={"bus0": {"state": "ON", **look}})
        time.sleep(_SETTLE_S)
        starts = [(cpu_seconds(each.pid), each.transfer_count()) for each in bridges]
        time.sleep(_WATCH_S)
        return [
            ((cpu_seconds(each.pid) - used_s) / _WATCH_S, each.transfer_count() - sent)
            for each, (used_s, sent) in zip(bridges, starts, strict=True)
        ]


def memory_rows(folder: Path, broker: Broker) -> Iterator[Row]:
    names = list(load_catalog().effects)
    effects = itertools.cycle(names)
    with SpiBridge(folder / "memory", broker, waits=False, max_fps=1000) as bridge:
        for name in names:  # each loads what it needs when it is first shown
            _play(bridge, name)
        before_mb, end = resident_mb(bridge.pid), bridge.transfer_count() + _FRAMES
        while bridge.transfer_count() < end:
            _play(bridge, next(effects))
        after_mb, peak_mb = resident_mb(bridge.pid), resident_mb(bridge.pid, peak=True)
    figure = f"{peak_mb:.1f} MB"
    yield Row("Resident memory, at its peak", figure, f"under {_MOST_MB} MB", peak_mb < _MOST_MB)
    yield Row(
        f"Resident memory over {_FRAMES:,} frames",
        f"{before_mb:.1f} to {after_mb:.1f} MB",
        f"grows under {_FLAT_MB} MB",
        after_mb - before_mb < _FLAT_MB,
    )


def _play(bridge: SpiBridge, effect: str) -> None:
    command = {"state": "ON", "effect": effect, "transition": 0.02}
    bridge.request("lights/set", lights={"bus0": command})
    end = bridge.transfer_count() + _FRAMES_AN_EFFECT
    wait_for(lambda: bridge.transfer_count() >= end, f"frames of {effect}")
