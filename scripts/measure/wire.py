"""Frames a second on the wire, and how soon a command gets there."""

import json
import math
import random
import time
from bisect import bisect
from collections.abc import Iterator, Sequence
from pathlib import Path

from pixelbridge.board import detect
from pixelbridge.chips.library import load_chips
from pixelbridge.chips.timing import spi_frame_time_s
from pixelbridge.outputs.virtual_chain import decode

from ..devkit.broker import Broker
from .bridges import RAINBOW, SpiBridge, VirtualBridge
from .rows import CHIP, PIXELS, Row

_CHIPS = ("ws2812b-6028", "ws2812e", "ic6028", "xl1204")
_BUSES = (0, 3, 4, 5)
_SETTLE_S, _WATCH_S = 1.0, 4.0
_LEAST_FPS, _LEAST_SHARE = 30, 0.97
_COMMANDS = 400
_ALLOWANCE_S = 0.005
_PLAIN = {"effect": "off", "transition": 0}


def rate_rows(folder: Path, broker: Broker) -> Iterator[Row]:
    for chip in _CHIPS:
        with VirtualBridge(folder / chip, broker, chip=chip) as bridge:
            bridge.request("lights/set", lights={"strip": RAINBOW})
            since_s = _watch()
            starts_s = [transfer.start_s for transfer in bridge.transfers()]
        yield _rate_row(f"Virtual wire, `{chip}`", _fps(starts_s, since_s), chip)
    with SpiBridge(folder / "several", broker, _BUSES) as several:
        several.request("lights/set", lights={f"bus{n}": RAINBOW for n in _BUSES})
        since_s = _watch()
        slowest = min(_fps(several.starts_s(n), since_s) for n in _BUSES)
    yield _rate_row(f"{len(_BUSES)} SPI strips at once, the slowest", slowest, CHIP)


def latency_rows(folder: Path, broker: Broker) -> Iterator[Row]:
    most_s = _wire_s(CHIP) + _ALLOWANCE_S
    for name, rest in ("still", {"state": "ON", "color": "orange"}), ("animating", RAINBOW):
        mark = {"id": "mark", "start": 0, "length": 8}
        with VirtualBridge(folder / name, broker, segments=[mark]) as bridge:
            bridge.request("lights/set", lights={"strip": rest})
            delays_s = sorted(_delays_s(bridge))
        median_s, p99_s = (delays_s[math.ceil(len(delays_s) * p) - 1] for p in (0.5, 0.99))
        yield Row(
            f"Publish to frame, {name}, 99th percentile",
            f"{p99_s * 1000:.1f} ms; median {median_s * 1000:.1f} ms",
            f"{most_s * 1000:.1f} ms",
            p99_s <= most_s,
        )


def _delays_s(bridge: VirtualBridge) -> Iterator[float]:
    """Turns the first pixels red, green and blue in turn, at moments unrelated to the frames."""
    chance, published_s = random.Random(0), []
    with bridge.listen("error") as (client, _):
        for number in range(_COMMANDS):
            time.sleep(chance.uniform(0.04, 0.09))
            command = json.dumps({"color": [255 * (number % 3 == n) for n in range(3)], **_PLAIN})
            published_s.append(time.monotonic())
            client.publish(f"pixelbridge/{bridge.id}/light/mark/set", command)
        time.sleep(_SETTLE_S)
    chip, transfers = load_chips()[CHIP], bridge.transfers()
    starts_s = [transfer.start_s for transfer in transfers]
    shown = [decode(t.data, t.hz, chip).pixels[0].nonzero()[0].tolist() for t in transfers]
    for number, sent_s in enumerate(published_s):
        later = range(bisect(starts_s, sent_s), len(transfers))
        yield next((starts_s[n] - sent_s for n in later if shown[n] == [number % 3]), math.inf)


def _watch() -> float:
    time.sleep(_SETTLE_S)
    since_s = time.monotonic()
    time.sleep(_WATCH_S)
    return since_s


def _fps(starts_s: Sequence[float], since_s: float) -> float:
    watched = starts_s[bisect(starts_s, since_s) :]
    return (len(watched) - 1) / (watched[-1] - watched[0]) if len(watched) > 1 else 0.0


def _wire_s(chip: str) -> float:
    return spi_frame_time_s(load_chips()[chip], PIXELS, detect().spi_source_hz)


def _rate_row(measure: str, fps: float, chip: str) -> Row:
    share = fps * _wire_s(chip)
    return Row(
        measure,
        f"{fps:.2f} frames a second, {share:.1%} of the wire's limit",
        f"{_LEAST_FPS}, and {_LEAST_SHARE:.0%}",
        fps >= _LEAST_FPS and share >= _LEAST_SHARE,
    )
