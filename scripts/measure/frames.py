"""The time of a frame, beside Adafruit's stock code and LedFx."""

import os
import subprocess
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from adafruit_led_animation.animation.rainbow import Rainbow  # type: ignore[import-not-found]
from neopixel_spi import NeoPixel_SPI

from pixelbridge.bench.cases import LONGER, frame_cases, frame_memory_bytes
from pixelbridge.bench.path import Setup
from pixelbridge.bench.timing import seconds_each
from pixelbridge.board import detect
from pixelbridge.chips.library import load_chips
from pixelbridge.effects.catalog import load_catalog
from pixelbridge.outputs.spi import Bus

from ..devkit.paths import ROOT
from .rows import CHIP, PIXELS, Row

_SECONDS = 2.0
_TIMES_FASTER = {"rainbow": 50, "slowest": 10, "segments": 5, "mixed": 5}


def frame_rows(ledfx_python: Path | None) -> Iterator[Row]:
    setup = Setup(load_chips()[CHIP], PIXELS, detect().spi_source_hz, load_catalog())
    cases = frame_cases(setup, _SECONDS)
    stock = Rainbow(NeoPixel_SPI(Bus(), PIXELS, auto_write=False), speed=0)
    work: dict[str, Callable[[], object]] = {key: case.path for key, case in cases.items()}
    times_s = seconds_each(work | {"stock": stock.animate}, _SECONDS)

    yield Row("Baseline: Adafruit's Rainbow on the stock `NeoPixel_SPI`", _ms(times_s["stock"]))
    for key, least in _TIMES_FASTER.items():
        case, ratio = cases[key], times_s["stock"] / times_s[key]
        limited = f"{case.path.limited_frames / case.path.frames:.0%} of frames limited"
        figure = f"{_ms(times_s[key])}, {ratio:.1f}× faster; {limited}"
        yield Row(case.name, figure, f"{least}× faster", ratio >= least)
    yield _ledfx_row(ledfx_python)

    target = f"at most {LONGER}×"
    growth = times_s["longer"] / times_s["rainbow"]
    figure = f"{_ms(times_s['longer'])}, {growth:.1f}×"
    yield Row(f"{LONGER}× the pixels: time", figure, target, growth <= LONGER)
    # Sizes that have not been drawn yet, so that nothing they need is already cached.
    short, long = (frame_memory_bytes(replace(setup, pixels=(PIXELS + 1) * n)) for n in (1, LONGER))
    figure = f"{long / 1000:.0f} kB from {short / 1000:.0f} kB, {long / short:.1f}×"
    yield Row(f"{LONGER}× the pixels: frame memory", figure, target, long / short <= LONGER)


def _ledfx_row(python: Path | None) -> Row:
    what = "Rainbow, the effect alone"
    if python is None:
        return Row(f"LedFx's {what}", "not measured: it did not install")
    done = subprocess.run(
        [python, "-m", f"{__package__}.ledfx_rainbow", str(PIXELS), str(_SECONDS)],
        env=os.environ | {"PYTHONPATH": str(ROOT / "bridge")},
        cwd=ROOT,
        stdout=subprocess.PIPE,
        text=True,
    )
    if done.returncode:
        return Row(f"LedFx's {what}", "not measured: it did not run")
    version, seconds = done.stdout.split()[-2:]
    return Row(f"LedFx {version}'s {what}", _ms(float(seconds)))


def _ms(seconds: float) -> str:
    return f"{seconds * 1000:.3f} ms"
