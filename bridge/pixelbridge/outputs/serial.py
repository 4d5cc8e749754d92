"""`driver: serial`: frames to a board on USB, by Adalight or AWA."""

import errno
import time
from pathlib import Path

from pixelbridge.board import Board
from pixelbridge.common.errors import HardwareError
from pixelbridge.common.messages import tr
from pixelbridge.config.model import StripConfig
from pixelbridge.config.remote import controller_time_s, serial_time_s
from pixelbridge.outputs.adalight import AdalightEncoder, AwaEncoder
from pixelbridge.outputs.base import Levels, Notice, OutputLostError, nobody

BOOT_S = 2.0  # the longest wait for a board that may have been reset
STALL_S = 1.0  # how much longer than it should a frame may take
_PARTING_STALL_S = 0.05
_WAIT_S = 0.02  # the longest wait that cannot be cut short
_DRAIN_WAIT_S = 0.002

_GONE = tr("it is not plugged in. Check the cable, and the strip's `device`.")
_IN_USE = tr("another program has it open. Stop that program.")
_REASONS = {
    **dict.fromkeys((errno.ENOENT, errno.ENODEV, errno.ENXIO, errno.EIO), _GONE),
    **dict.fromkeys((errno.EBUSY, errno.EAGAIN), _IN_USE),
    errno.EACCES: tr("this user may not open it. `pixelbridge doctor` says which group it needs."),
    errno.ENOTTY: tr("it is not a serial port. Choose one in /dev/serial/by-id."),
}

# By device, the most bytes that its board may lack of a frame that was cut off by closing.
_unfinished: dict[Path, int] = {}


def frame_time_s(strip: StripConfig) -> float:
    """HyperSerial receives while it drives its strip. An Adalight board may be deaf meanwhile."""
    times_s = serial_time_s(strip), controller_time_s(strip)
    return max(times_s) if strip.protocol == "awa" else sum(times_s)


class SerialOutput:
    """One frame is under way at a time, and is always finished, so none queue up or tear."""

    def __init__(self, strip: StripConfig) -> None:
        from pixelbridge.outputs.serial_port import SerialPort  # termios is not on every system

        self.frame_time_s = frame_time_s(strip)
        self._line_time_s = serial_time_s(strip)
        self._device = Path(strip.device or "")
        self._encoder = AwaEncoder(strip) if strip.protocol == "awa" else AdalightEncoder(strip)
        try:
            self._port = SerialPort(self._device, strip.baud)
        except OSError as error:
            raise self._explained(error) from error
        self._boots_until = time.monotonic() + BOOT_S if self._port.can_reset_board else 0.0
        # Zeros end that frame in black, and mean nothing between frames.
        self._unsent = bytes(_unfinished.pop(self._device, 0))
        self._frame_bytes = 0
        self._is_stalled = self._is_parting = False

    def send(self, levels: Levels, on_encoded: Notice = nobody) -> None:
        try:
            self._await_greeting()
            if self._is_stalled:
                self._drain(0.0)
                self._is_stalled = False
                if not self._is_parting:
                    raise self._stalled()  # by now there may be a newer frame than this
            elif self._unsent:
                self._drain(self._line_time_s)
            self._port.read(0)  # what a board says is dropped, or it might wait to be heard
            self._unsent = self._encoder.frame(levels)
            self._frame_bytes = len(self._unsent)
            done_s = time.monotonic() + self.frame_time_s
            on_encoded()
            self._drain(self._line_time_s)
        except OSError as error:
            self._unsent = b""  # a board that is plugged in again starts afresh
            raise self._explained(error) from error
        time.sleep(max(0.0, done_s - time.monotonic()))

    def stop_waiting(self) -> None:
        self._is_parting = True

    def close(self) -> None:
        lacking = len(self._unsent)
        if self._port.close():
            lacking = max(lacking, self._frame_bytes)
        if lacking:
            _unfinished[self._device] = lacking

    def _await_greeting(self) -> None:
        """A board that starts in the middle of a frame would take its levels for commands."""
        heard, greeting = b"", self._encoder.greeting
        while time.monotonic() < self._boots_until and not self._is_parting:
            heard = heard[-len(greeting) :] + self._port.read(_WAIT_S)
            if greeting in heard:
                self._boots_until = 0.0

    def _drain(self, line_time_s: float) -> None:
        """Returns once every byte has left this machine, which should take `line_time_s`."""
        due_s = time.monotonic() + line_time_s
        while self._unsent or self._port.queued:
            if self._unsent:
                self._unsent = self._unsent[self._port.write(self._unsent, _WAIT_S) :]
            else:
                early_s = due_s - time.monotonic()
                self._port.read(min(max(abs(early_s), _DRAIN_WAIT_S), _WAIT_S))
            is_late = time.monotonic() > due_s + (_PARTING_STALL_S if self._is_parting else STALL_S)
            if is_late and (self._unsent or self._port.queued):
                self._is_stalled = True
                raise self._stalled()

    def _stalled(self) -> OutputLostError:
        return OutputLostError(
            tr(
                "The board on {device} has stopped taking data. Reset it, or unplug it and plug "
                "it in again.",
                device=self._device,
            ),
            retry_s=0.0,
        )

    def _explained(self, error: OSError) -> HardwareError:
        reason = _REASONS.get(
            error.errno or 0, tr("{reason}. Check `device` and `baud`.", reason=error.strerror)
        )
        return HardwareError(
            tr("Cannot send to {device}: {reason}", device=self._device, reason=reason)
        )


def open_strip(strip: StripConfig, board: Board) -> SerialOutput:
    return SerialOutput(strip)
