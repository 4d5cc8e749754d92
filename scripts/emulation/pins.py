"""What a Pi's pins carry, from QEMU's trace of register writes. It uses none of the bridge."""

import re
from dataclasses import dataclass
from typing import BinaryIO

Pixel = tuple[int, int, int]

_WRITE = re.compile(rb"addr (0x3f20[04]0\w\w) value (0x\w+)")
_GPIO_SET, _GPIO_CLEAR = 0x3F20001C, 0x3F200028
_SPI_CONTROL, _SPI_FIFO, _SPI_DIVIDER = 0x3F204000, 0x3F204004, 0x3F204008
_TRANSFER_ACTIVE = 0x80


@dataclass(frozen=True)
class Transfer:
    divider: int
    data: bytes

    @property
    def pixels(self) -> list[Pixel]:
        """Red, green and blue of a GRB strip. Each byte is one bit: a 1 if it is mostly high."""
        symbols = self.data.strip(b"\0")
        if len(symbols) % 24 or any(not re.fullmatch("1+0+", f"{s:08b}") for s in set(symbols)):
            raise ValueError(f"A transfer of {len(self.data)} bytes is not whole pixels")
        bits = "".join("1" if symbol.bit_count() >= 4 else "0" for symbol in symbols)
        levels = [int(bits[at : at + 8], 2) for at in range(0, len(bits), 8)]
        return list(zip(levels[1::3], levels[::3], levels[2::3], strict=True))


@dataclass(frozen=True)
class Level:
    pin: int
    is_high: bool


class Pins:
    def __init__(self, trace: BinaryIO) -> None:
        self._trace = trace
        self._unfinished = b""
        self._divider = 0
        self._sending: bytearray | None = None
        self._events: list[Transfer | Level] = []

    def events(self) -> list[Transfer | Level]:
        """Each whole SPI transfer and each level given to a pin, in order."""
        lines, _, self._unfinished = (self._unfinished + self._trace.read()).rpartition(b"\n")
        for address, value in _WRITE.findall(lines):
            self._write(int(address, 16), int(value, 16))
        return self._events

    def transfers(self) -> list[Transfer]:
        return [event for event in self.events() if isinstance(event, Transfer)]

    def _write(self, address: int, value: int) -> None:
        if address == _SPI_DIVIDER:  # the driver sets it before every transfer
            self._divider, self._sending = value, bytearray()
        elif address == _SPI_FIFO and self._sending is not None:
            self._sending.append(value & 0xFF)
        elif address == _SPI_CONTROL and self._sending and not value & _TRANSFER_ACTIVE:
            self._events.append(Transfer(self._divider, bytes(self._sending)))
            self._sending = None
        elif address in (_GPIO_SET, _GPIO_CLEAR):
            pins = (pin for pin in range(32) if value >> pin & 1)
            self._events += [Level(pin, address == _GPIO_SET) for pin in pins]
