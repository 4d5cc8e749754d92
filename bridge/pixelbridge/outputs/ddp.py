"""`driver: ddp`: frames to a WLED or other DDP controller, by unicast UDP."""

import socket
import struct
import time

from pixelbridge.board import Board
from pixelbridge.common.errors import HardwareError
from pixelbridge.common.messages import tr
from pixelbridge.config.model import StripConfig
from pixelbridge.config.remote import controller_time_s
from pixelbridge.outputs.base import Levels, Notice, nobody
from pixelbridge.outputs.payload import Payload
from pixelbridge.outputs.udp import look_up

# Flags, sequence, data type, destination, offset in bytes, length in bytes.
HEADER = struct.Struct(">BBBBIH")
VERSION_1 = 0x40
PUSH = 0x01
TYPE_RGB = 0x0B
TYPE_RGBW = 0x1B
DISPLAY = 1
MAX_DATA_BYTES = 1440  # a whole number of pixels of either kind


def frame_time_s(strip: StripConfig) -> float:
    """The time on the far controller's own wire. It would drop frames that came any faster."""
    return controller_time_s(strip)


class DdpEncoder:
    """Gives red, green, blue in that order. The far controller knows its strip's own."""

    def __init__(self, channels: int) -> None:
        self._data_type = TYPE_RGBW if channels == 4 else TYPE_RGB
        self._sequence = 0

    def packets(self, levels: Levels) -> list[bytes]:
        return self.split(levels.tobytes())

    def split(self, data: bytes) -> list[bytes]:
        packets = []
        for offset in range(0, len(data), MAX_DATA_BYTES):
            part = data[offset : offset + MAX_DATA_BYTES]
            flags = VERSION_1 | (PUSH if offset + len(part) == len(data) else 0)
            self._sequence = self._sequence % 15 + 1  # 0 would mean "not numbered"
            fields = flags, self._sequence, self._data_type, DISPLAY, offset, len(part)
            packets.append(HEADER.pack(*fields) + part)
        return packets


class DdpOutput:
    """It does not ask for ICMP replies, so a controller that is off is no finding."""

    def __init__(self, strip: StripConfig) -> None:
        self.frame_time_s = frame_time_s(strip)
        self._host = strip.host
        self._payload = Payload(strip)
        self._encoder = DdpEncoder(self._payload.channels)
        try:
            family, address = look_up(strip.host, strip.port)
            self._socket = socket.socket(family, socket.SOCK_DGRAM)
        except (OSError, UnicodeError) as error:
            raise self._explained(error) from error
        self._address = address
        self._socket.settimeout(1.0)

    def send(self, levels: Levels, on_encoded: Notice = nobody) -> None:
        done_s = time.monotonic() + self.frame_time_s
        try:
            for packet in self._encoder.split(self._payload.of(levels)):
                self._socket.sendto(packet, self._address)
        except OSError as error:
            raise self._explained(error) from error
        on_encoded()
        time.sleep(max(0.0, done_s - time.monotonic()))

    def close(self) -> None:
        self._socket.close()

    def _explained(self, error: Exception) -> HardwareError:
        return HardwareError(
            tr(
                "Cannot send to the DDP controller {host}: {error}. Check the strip's `host`, "
                "and that the network is up.",
                host=self._host,
                error=error,
            )
        )


def open_strip(strip: StripConfig, board: Board) -> DdpOutput:
    return DdpOutput(strip)
