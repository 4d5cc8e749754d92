"""What the real process costs on the SPI path: processor time while still, and memory."""

import itertools
import time
from collections.abc import Iterator
from pathlib import Path

from pixelbridge.effects.catalog import load_catalog

from ..devkit.broker import Broker
from ..devkit.process import wait_for
from .bridges import SpiBridge
from .rows import Row
from .usage import cpu_seconds, resident_mb

_SETTLE_S, _STILL_S = 3.0, 20.0
_MOST_OF_A_CORE = 0.005
_FRAMES = 100_000
_FRAMES_AN_EFFECT = 20
_MOST_MB, _FLAT_MB = 70, 1


def still_row(folder: Path, broker: Broker) -> Row:
    with SpiBridge(folder / "resting", broker) as bridge:
        bridge.request("lights/set", lights={"bus0": {"state": "ON", "color": "orange"}})
        time.sleep(_SETTLE_S)
        sent, used_s = bridge.transfer_count(), cpu_seconds(bridge.pid)
        time.sleep(_STILL_S)
        share = (cpu_seconds(bridge.pid) - used_s) / _STILL_S
        resent = bridge.transfer_count() - sent
    figure = f"{share:.3%} of a core; re-sent {resent} times in {_STILL_S:g} s"
    holds = resent > 0 and share < _MOST_OF_A_CORE
    return Row("A still picture on `driver: spi`", figure, f"under {_MOST_OF_A_CORE:.1%}", holds)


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
