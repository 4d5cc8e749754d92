"""The time of a frame, beside Adafruit's stock code, the released bridge and LedFx."""

import colorsys
import sys
from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

from adafruit_led_animation.animation.rainbow import Rainbow  # type: ignore[import-not-found]
from neopixel_spi import NeoPixel_SPI

from pixelbridge.bench.cases import LONGER, SEGMENTS, frame_cases, frame_memory_bytes
from pixelbridge.bench.path import STRIP, FramePath, Setup
from pixelbridge.lights.look import Command
from pixelbridge.outputs.ddp import DdpEncoder
from pixelbridge.outputs.spi import Bus

from ..devkit.paths import ROOT
from ..devkit.released import RELEASED
from .compared_frames import compared, setup_for
from .rows import PIXELS, Row
from .turns import elsewhere, here, in_turns

_SECONDS = 2.0
_TIMES_FASTER = {"rainbow": 50, "slowest": 10, "segments": 5, "mixed": 5}
_GAIN = 1.5
_MOST_FOR_SEGMENTS = 1.3
_DAY_S = 86_400.0
_OVER_A_STRIP = {
    "A fade of colour": Command({"color": (0, 0, 255, 0), "brightness": 128}, _DAY_S),
    "A cross-fade to Rainbow": Command({"effect": "Rainbow"}, _DAY_S),
    "Rainbow": Command({"effect": "Rainbow"}, 0),
    "Comet, in each segment's colour,": Command({"effect": "Comet"}, 0),
}


def frame_rows(released: Path, ledfx_python: Path | None) -> Iterator[Row]:
    setup = setup_for(PIXELS)
    cases = frame_cases(setup, _SECONDS)
    paths = {key: case.path for key, case in cases.items()} | compared(setup)
    paths["staggered"] = _staggered(setup)
    paths["ddp"] = FramePath(setup, ["Rainbow"], encode=DdpEncoder(3).packets)
    for name, command in _OVER_A_STRIP.items():
        paths |= {f"{name} {count}": _divided(setup, count, command) for count in (1, SEGMENTS)}
    stock = Rainbow(NeoPixel_SPI(Bus(), PIXELS, auto_write=False), speed=0)
    timers = {key: here(path) for key, path in paths.items()} | {"stock": here(stock.animate)}
    with ExitStack() as stack:
        rivals = [("released", Path(sys.executable), "compared_frames", released)]
        rivals += [("ledfx", ledfx_python, "ledfx_frames", ROOT)] if ledfx_python else []
        for rival, python, module, tree in rivals:
            theirs = stack.enter_context(elsewhere(python, module, tree, PIXELS))
            timers |= {f"{rival} {key}": timer for key, timer in theirs.items()}
        times_s = in_turns(dict(sorted(timers.items(), key=lambda x: x[0].split()[-1])), _SECONDS)

    yield Row("Baseline: Adafruit's Rainbow on the stock `NeoPixel_SPI`", _us(times_s["stock"]))
    for key, least in _TIMES_FASTER.items():
        ratio = times_s["stock"] / times_s[key]
        limited = f"{paths[key].limited_frames / paths[key].frames:.0%} of frames limited"
        figure = f"{_us(times_s[key])}, {ratio:.1f}× faster; {limited}"
        yield Row(cases[key].name, figure, f"{least}× faster", ratio >= least)
        if before_s := times_s.get(f"released {key}"):
            gain = before_s / times_s[key]
            figure = f"{_us(before_s)}; now {gain:.2f}× as fast"
            yield Row(f"The same in {RELEASED}", figure, f"{_GAIN}×", gain >= _GAIN)
    yield Row(f"{SEGMENTS} Rainbows, started at different times", _us(times_s["staggered"]))
    for name in _OVER_A_STRIP:
        one_s, many_s = times_s[f"{name} 1"], times_s[f"{name} {SEGMENTS}"]
        figure = f"{_us(many_s)} against {_us(one_s)}, {many_s / one_s:.2f}×"
        target, holds = f"at most {_MOST_FOR_SEGMENTS}×", many_s <= one_s * _MOST_FOR_SEGMENTS
        yield Row(f"{name} over {SEGMENTS} segments and over one", figure, target, holds)
    yield from _ledfx_rows(times_s)
    yield from _longer_rows(setup, times_s)


def _staggered(setup: Setup) -> FramePath:
    """No two segments show the same picture."""
    path = FramePath(setup, ["Rainbow"] * SEGMENTS)
    for number in range(SEGMENTS):
        for effect in None, "Rainbow":
            path.tell({f"s{number}": Command({"effect": effect}, 0)})
        path()
    return path


def _divided(setup: Setup, count: int, command: Command) -> FramePath:
    """Segments that differ in colour and brightness, and then a command to their strip."""
    path = FramePath(setup, ["Rainbow"] * count)
    for number in range(count):
        color = (*(round(255 * x) for x in colorsys.hsv_to_rgb(number / count, 1, 1)), 0)
        look = {"effect": None, "color": color, "brightness": 255 - number}
        path.tell({f"s{number}" if count > 1 else STRIP: Command(look, 0)})
    path.tell({STRIP: command})
    return path


def _ledfx_rows(times_s: Mapping[str, float]) -> Iterator[Row]:
    what, ours_s = "A moving gradient to DDP bytes, limiter included", times_s["ddp"]
    if "ledfx gradient" not in times_s:
        yield Row(what, f"{_us(ours_s)}; LedFx did not run", "ahead of LedFx", holds=False)
        return
    theirs_s = times_s["ledfx gradient"]
    figure = f"{_us(ours_s)} against {_us(theirs_s)}, {theirs_s / ours_s:.2f}× as fast"
    yield Row(what, figure, "ahead of LedFx's Gradient", ours_s < theirs_s)
    yield Row("LedFx's Rainbow, the effect alone", _us(times_s["ledfx rainbow"]))


def _longer_rows(setup: Setup, times_s: Mapping[str, float]) -> Iterator[Row]:
    target = f"at most {LONGER}×"
    growth = times_s["longer"] / times_s["rainbow"]
    figure = f"{_us(times_s['longer'])}, {growth:.1f}×"
    yield Row(f"{LONGER}× the pixels: time", figure, target, growth <= LONGER)
    # Sizes that have not been drawn yet, so that nothing they need is already cached.
    short, long = (frame_memory_bytes(replace(setup, pixels=(PIXELS + 1) * n)) for n in (1, LONGER))
    figure = f"{long / 1000:.0f} kB from {short / 1000:.0f} kB, {long / short:.1f}×"
    yield Row(f"{LONGER}× the pixels: frame memory", figure, target, long / short <= LONGER)


def _us(seconds: float) -> str:
    return f"{seconds * 1e6:.1f} µs"
