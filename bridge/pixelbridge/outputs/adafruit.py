"""Whole frames through Adafruit's NeoPixel classes, which have no bulk call.

They know only 8-bit RGB and RGBW, but send whatever their buffer holds. So each is made as an RGB
strip with room for the frame, and its buffer is cut to the frame's size.

Every use of their private members is in this file, and tests compare it with their stock path.
"""

from collections.abc import Callable
from typing import Any, Protocol

import numpy as np

from pixelbridge.chips.profile import ChipProfile
from pixelbridge.chips.timing import SpiTiming, data_bytes
from pixelbridge.common.errors import HardwareError
from pixelbridge.common.messages import tr
from pixelbridge.outputs.base import Levels, Notice, nobody
from pixelbridge.outputs.encoders import Encoder


def rgb_count(chip: ChipProfile, count: int) -> int:
    """The length of an RGB strip whose buffer holds a frame of `count` of these chips."""
    return -(-data_bytes(chip, count) // 3)


class PixelWriter:
    """Fills the buffer of a `PixelBuf` made with `brightness=1.0` and `auto_write=False`."""

    def __init__(
        self,
        pixels: Any,
        chip: ChipProfile,
        encode: Callable[[], object] = nobody,
        *,
        count: int | None = None,
        padding: int = 0,
    ) -> None:
        """`count` is the number of chips, if not `len(pixels)`. `padding` adds dark ones."""
        count = len(pixels) if count is None else count
        del pixels._post_brightness_buffer[data_bytes(chip, count + padding) :]
        self._pixels = pixels
        self._fill = Encoder(chip, count, pixels._post_brightness_buffer).encode
        self._encode = encode

    def show(self, levels: Levels, on_encoded: Notice) -> None:
        self._fill(levels)
        self._encode()
        on_encoded()
        self._pixels.show()


class SpiBus(Protocol):
    """The part of `busio.SPI` that `NeoPixel_SPI` uses."""

    def try_lock(self) -> bool: ...

    def unlock(self) -> None: ...

    def configure(self, baudrate: int, polarity: int, phase: int) -> None: ...

    def write(self, data: bytes) -> None: ...


def spi_writer(bus: SpiBus, chip: ChipProfile, count: int, timing: SpiTiming) -> PixelWriter:
    try:
        from neopixel_spi import NeoPixel_SPI
    except RuntimeError as error:  # Blinka wants this board's GPIO package, and says which
        raise HardwareError(
            tr("Adafruit's NeoPixel_SPI cannot be loaded. {error}", error=error)
        ) from error

    pixels = NeoPixel_SPI(
        bus,
        rgb_count(chip, count),
        auto_write=False,
        pixel_order="RGB",
        frequency=timing.request_hz,
        reset_time=timing.reset_bytes * 8 / timing.request_hz,
        bit0=timing.bit0,
        bit1=timing.bit1,
    )
    # The eight bus bytes of each of the 256 levels, as one 64-bit word.
    bits = np.unpackbits(np.arange(256, dtype=np.uint8))
    words = np.where(bits, timing.bit1, timing.bit0).astype(np.uint8).view(np.uint64)
    size = data_bytes(chip, count)
    del pixels._post_brightness_buffer[size:], pixels._spibuf[8 * size :]
    source = np.frombuffer(pixels._post_brightness_buffer, np.uint8)
    target = np.frombuffer(pixels._spibuf, np.uint64)
    pixels._transmogrify = lambda _buffer: None  # the writer has encoded before it calls `show`
    # No level is out of range, but the default mode would copy the result through a buffer.
    return PixelWriter(pixels, chip, lambda: words.take(source, None, target, "clip"), count=count)
