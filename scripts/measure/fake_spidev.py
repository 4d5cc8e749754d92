"""`pixelbridge run` on `driver: spi`, with only the kernel's side of spidev replaced.

The working folder stands in for the root of the machine, and a plain file for each device. A
transfer appends its start to that file, then takes as long as the wire would.
"""

import os
import struct
import sys
import time
from functools import partial
from pathlib import Path

START = struct.Struct("d")
NO_WAIT = "--no-wait"

# The length and speed in Linux's struct spi_ioc_transfer.
_TRANSFER = struct.Struct("=16xII8x")


def main() -> int:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the command does, before NumPy loads
    from Adafruit_PureIO import spi as pureio

    from pixelbridge import board, cli
    from pixelbridge.outputs import spi

    waits = NO_WAIT not in sys.argv

    def ioctl(handle: int, request: int, argument: bytes, *_: object) -> None:
        if len(argument) == _TRANSFER.size:
            start = time.monotonic()
            os.write(handle, START.pack(start))
            length, hz = _TRANSFER.unpack(argument)
            if waits:
                time.sleep(max(0.0, start + length * 8 / hz - time.monotonic()))

    pureio.ioctl = ioctl
    spi.DEVICE_FOLDER = Path.cwd() / "dev"
    board.detect = partial(board.detect, Path.cwd())
    return cli.main(["run", sys.argv[1]])


if __name__ == "__main__":
    sys.exit(main())
