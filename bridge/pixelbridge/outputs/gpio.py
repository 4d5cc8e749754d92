"""`driver: gpio`: Adafruit's `neopixel.NeoPixel`, whose timing is fixed."""

import importlib
import os
import threading
import time
from dataclasses import dataclass, field
from typing import Any

from pixelbridge.board import Board
from pixelbridge.board.software import extra_fix
from pixelbridge.chips.timing import gpio_frame_time_s, gpio_pixels
from pixelbridge.common.errors import HardwareError
from pixelbridge.common.messages import tr
from pixelbridge.config.model import StripConfig
from pixelbridge.outputs import FatalHardwareError
from pixelbridge.outputs.adafruit import PixelWriter, rgb_count
from pixelbridge.outputs.base import Levels, Notice, nobody

# A Pi 5's driver returns with up to 16 words of 32 bits still to go out.
_PIO_QUEUE_S = 16 * 32 * 1.25e-6


@dataclass
class _Driver:
    """Blinka has one driver for the whole process, which its strips use in turn."""

    lock: threading.Lock = field(default_factory=threading.Lock)
    strips: set[str] = field(default_factory=set)
    fatal: str | None = None


_driver = _Driver()


class GpioOutput:
    def __init__(self, strip: StripConfig, board: Board) -> None:
        if strip.chip.is_clocked:
            raise HardwareError(
                tr(
                    "{name} needs a clock line, and `driver: gpio` has none. Use `driver: spi`.",
                    name=strip.chip.name,
                )
            )
        sent_pixels = gpio_pixels(strip.chip, strip.pixels, board.generation)
        self.frame_time_s = gpio_frame_time_s(strip.chip, strip.pixels, board.generation)
        self._strip = strip
        self._pi5 = board.generation == 5
        self._latch_s = strip.chip.reset_us / 1e6 + (_PIO_QUEUE_S if self._pi5 else 0)
        with _driver.lock:
            if _driver.fatal:
                raise FatalHardwareError(_driver.fatal)
            if _driver.strips and not self._pi5:
                raise HardwareError(
                    tr(
                        'A Pi 0 to 4 drives only one `gpio` strip, and "{other}" is that one. '
                        "Use `driver: spi` for this strip.",
                        other=min(_driver.strips),
                    )
                )
            self._pixels = self._open(board, rgb_count(strip.chip, sent_pixels))
            _driver.strips.add(strip.id)
        self._writer = PixelWriter(
            self._pixels, strip.chip, count=strip.pixels, padding=sent_pixels - strip.pixels
        )

    def send(self, levels: Levels, on_encoded: Notice = nobody) -> None:
        with _driver.lock:
            if _driver.fatal:
                raise FatalHardwareError(_driver.fatal)
            try:
                self._writer.show(levels, on_encoded)
            except (RuntimeError, OSError, ValueError) as error:
                raise self._failure(error) from error
            time.sleep(self._latch_s)

    def close(self) -> None:
        with _driver.lock:
            _driver.strips.discard(self._strip.id)
            # `NeoPixel.deinit` would blank the strip.
            self._pixels.pin.deinit()
            if self._pi5:
                # The driver sets a pin up only when it differs from the last one it wrote to, so
                # without this a strip opened again on the same pin would stay dark.
                importlib.import_module("adafruit_raspberry_pi5_neopixel_write").free_pio()

    def _open(self, board: Board, length: int) -> Any:
        # Otherwise Blinka stops at a prompt, offering to install packages.
        os.environ.setdefault("BLINKA_SKIP_DEPENDENCY_CHECK", "1")
        try:
            import board as pins
            import neopixel
        except (ImportError, RuntimeError) as error:
            if board.generation is None:
                raise HardwareError(
                    tr("`driver: gpio` needs a Raspberry Pi. Without one, use `driver: virtual`.")
                ) from error
            extra = "pi5" if self._pi5 else "pi"
            # Blinka's later lines give a command that installs into the wrong Python.
            reason = str(error).partition("\n")[0].rstrip(".")
            raise HardwareError(
                tr(
                    "`driver: gpio` needs Pixelbridge's extra [{extra}]: {reason}. {fix} Or use "
                    "`driver: spi`.",
                    extra=extra,
                    reason=reason,
                    fix=extra_fix(extra),
                )
            ) from error
        strip = self._strip
        try:
            pin = getattr(pins, f"D{strip.pin}")
            return neopixel.NeoPixel(pin, length, auto_write=False, pixel_order="RGB")
        except (AttributeError, RuntimeError, OSError, ValueError) as error:
            raise HardwareError(
                tr(
                    "Cannot use GPIO{pin}: {error}. Choose a pin that nothing else uses, and see "
                    "that this user is in the group gpio.",
                    pin=strip.pin,
                    error=error,
                )
            ) from error

    def _failure(self, error: Exception) -> HardwareError:
        what = tr("Cannot drive GPIO{pin}: {error}", pin=self._strip.pin, error=error)
        if self._pi5:
            return HardwareError(
                tr(
                    "{what}. A Pi 5 needs /dev/pio0, and the right to open it: `pixelbridge "
                    "doctor` gives the lines. Or use `driver: spi`.",
                    what=what,
                )
            )
        # After a failed start, the next write would crash the interpreter.
        _driver.fatal = tr(
            "{what}. A Pi 0 to 4 needs root, and GPIO 12, 13, 18, 19 or 21. Put that right "
            "and restart the bridge, or use `driver: spi`, which needs no root.",
            what=what,
        )
        return FatalHardwareError(_driver.fatal)


def open_strip(strip: StripConfig, board: Board) -> GpioOutput:
    return GpioOutput(strip, board)
