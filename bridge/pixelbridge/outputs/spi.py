"""`driver: spi`: one-wire chips through Adafruit's `NeoPixel_SPI`, and clocked ones directly."""

import errno
import logging
import os
import time
from pathlib import Path

from pixelbridge.board import Board
from pixelbridge.chips.profile import ChipProfile
from pixelbridge.chips.timing import (
    MAX_DMA_BYTES,
    data_bytes,
    spi_buffer_setting,
    spi_frame_bytes,
    spi_frame_time_s,
    spi_pause_s,
    spi_request_hz,
    spi_timing,
    spi_transfer_bytes,
)
from pixelbridge.common.errors import HardwareError
from pixelbridge.common.messages import tr
from pixelbridge.config.model import StripConfig
from pixelbridge.outputs.adafruit import PixelWriter, spi_writer
from pixelbridge.outputs.base import Levels, Notice, nobody
from pixelbridge.outputs.encoders import Encoder

DEVICE_FOLDER = Path("/dev")

_log = logging.getLogger(__name__)


class Bus:
    """A bus that takes no time and leads nowhere, for benchmarks. Real ones add to it.

    One thread uses a bus, and its clock never changes, so there is nothing to lock or configure.
    """

    def try_lock(self) -> bool:
        return True

    def unlock(self) -> None:
        pass

    def configure(self, baudrate: int, polarity: int, phase: int) -> None:
        pass

    def write(self, data: bytes) -> None:
        pass

    def pause(self, seconds: float) -> None:
        pass

    def close(self) -> None:
        pass


class _ClockedWriter:
    """Sends the bytes as they are, with SCLK as the chips' clock.

    Adafruit's `DotStar` and `WS2801` open a bus of their own, and each ends a frame wrongly:
    the one without the zeros that latch an SK9822, the other without the pause.
    """

    def __init__(self, bus: Bus, chip: ChipProfile, pixels: int) -> None:
        self._bus = bus
        self._buffer = bytearray(data_bytes(chip, pixels))
        self._encoder = Encoder(chip, pixels, self._buffer)
        self._pause_s = spi_pause_s(chip)

    def show(self, levels: Levels, on_encoded: Notice) -> None:
        self._encoder.encode(levels)
        on_encoded()
        self._bus.write(bytes(self._buffer))
        if self._pause_s:
            self._bus.pause(self._pause_s)


class SpiOutput:
    def __init__(self, bus: Bus, chip: ChipProfile, pixels: int, source_hz: int) -> None:
        self.bus = bus
        self.frame_time_s = spi_frame_time_s(chip, pixels, source_hz)
        self._writer: PixelWriter | _ClockedWriter
        if chip.is_clocked:
            self._writer = _ClockedWriter(bus, chip, pixels)
            return
        try:
            self._writer = spi_writer(bus, chip, pixels, spi_timing(chip, source_hz))
        except HardwareError:
            bus.close()
            raise

    def send(self, levels: Levels, on_encoded: Notice = nobody) -> None:
        self._writer.show(levels, on_encoded)

    def close(self) -> None:
        self.bus.close()


class _DeviceBus(Bus):
    """A spidev device, through the Adafruit library that Blinka's `busio.SPI` uses for it.

    `busio.SPI` itself needs a GPIO package for each kind of Pi, and cannot close its device.
    """

    def __init__(self, number: int, request_hz: int, transfer_bytes: int) -> None:
        from Adafruit_PureIO.spi import SPI

        self._number = number
        self._path = DEVICE_FOLDER / f"spidev{number}.0"
        self._transfer_bytes = transfer_bytes
        try:
            self._device = SPI(str(self._path))
        except OSError as error:
            raise self._explained(error) from error
        # PureIO's own size would split a frame that a pause between two transfers latches.
        self._device.chunk_size = transfer_bytes
        try:
            self._device.mode = 0
            self._device.bits_per_word = 8
            self._device.max_speed_hz = request_hz
        except OSError as error:
            self.close()
            raise self._explained(error) from error
        self._request_hz = request_hz

    def write(self, data: bytes) -> None:
        try:
            # Any program can change the device's own speed, so each transfer names it.
            self._device.writebytes(data, self._request_hz)
        except Exception as error:  # PureIO raises a timeout as a plain Exception
            raise self._explained(error) from error

    def pause(self, seconds: float) -> None:
        time.sleep(seconds)

    def close(self) -> None:
        handle, self._device.handle = self._device.handle, -1
        if handle >= 0:
            os.close(handle)

    def _explained(self, error: Exception) -> HardwareError:
        if not self._path.exists():
            # The other buses' overlays differ from model to model.
            line = tr("that `pixelbridge doctor` gives") if self._number else "`dtparam=spi=on`"
            return HardwareError(
                tr(
                    "{path} does not exist. On a Pi, add the line {line} to "
                    "/boot/firmware/config.txt and reboot. Without a Pi, use `driver: virtual`.",
                    path=self._path,
                    line=line,
                )
            )
        if isinstance(error, PermissionError):
            return HardwareError(
                tr(
                    "This user may not open {path}. Run `sudo usermod -aG spi $USER`, then log "
                    "in again.",
                    path=self._path,
                )
            )
        if isinstance(error, OSError) and error.errno == errno.EMSGSIZE:
            setting = spi_buffer_setting(self._transfer_bytes)
            return HardwareError(
                tr(
                    "A frame of {transfer_bytes} bytes does not fit the kernel's SPI buffer. Add "
                    "`{setting}` to the one line in /boot/firmware/cmdline.txt and reboot.",
                    transfer_bytes=self._transfer_bytes,
                    setting=setting,
                )
            )
        return HardwareError(
            tr(
                "{path} failed: {error}. Run `pixelbridge doctor` with your config, and see that "
                "no other program uses this bus.",
                path=self._path,
                error=error,
            )
        )


def open_strip(strip: StripConfig, board: Board) -> SpiOutput:
    chip, source_hz = strip.chip, board.spi_source_hz
    transfer_bytes = spi_transfer_bytes(chip, strip.pixels, source_hz)
    if transfer_bytes > MAX_DMA_BYTES and board.generation not in (None, 5):
        empty, one = (spi_frame_bytes(chip, pixels, source_hz) for pixels in (0, 1))
        most = (MAX_DMA_BYTES - empty) // (one - empty)
        raise HardwareError(
            tr(
                "One SPI transfer on this Pi carries at most {most} of these pixels, not "
                "{pixels}. Split the strip between two outputs.",
                most=most,
                pixels=strip.pixels,
            )
        )
    if not chip.is_clocked and spi_timing(chip, source_hz).waveform.margin_ns(chip) < 0:
        _log.warning(
            "%s: no SPI symbol is inside all of its chip's windows; see `pixelbridge check`",
            strip.id,
        )
    bus = _DeviceBus(strip.spi_bus, spi_request_hz(chip, source_hz), transfer_bytes)
    return SpiOutput(bus, chip, strip.pixels, source_hz)
