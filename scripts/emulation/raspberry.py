"""A Pi 3 in QEMU. The host plays its firmware, and reads config.txt at every boot."""

import re
import shutil
import socket
import subprocess
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from .machine import Machine
from .pins import Pins

_SPI = "/soc/spi@7e204000"
_GPIO = "/soc/gpio@7e200000"
_FREE_PHANDLE = "1000"
# USB, Bluetooth and the Wi-Fi chip's MMC.
_UNUSED = "/soc/usb@7e980000", "/soc/serial@7e201000/bluetooth", "/soc/mmc@7e300000"


class Pi(Machine):
    cmdline = "root=/dev/mmcblk0p2 console=ttyS1 panic=-1 isolcpus=1-3 mitigations=off quiet"

    def hardware(self) -> Sequence[str | Path]:
        self._make_device_tree()
        return [
            *("qemu-system-aarch64", "-machine", "raspi3b", "-dtb", "board.dtb"),
            *("-drive", f"file={self.card.path.name},format=raw,if=sd,cache=unsafe"),
            *("-monitor", "unix:monitor.sock,server=on,wait=off", "-D", "registers.log"),
        ]

    @contextmanager
    def watching(self) -> Iterator[Pins]:
        """Traces register writes. Every word sent to the SD card is one, so keep this short."""
        with (self.folder / "registers.log").open("rb") as trace:
            trace.seek(0, 2)
            self._trace("on")
            try:
                yield Pins(trace)
            finally:
                self._trace("off")

    def _trace(self, state: str) -> None:
        with socket.socket(socket.AF_UNIX) as monitor:
            monitor.connect(str(self.folder / "monitor.sock"))
            monitor.sendall(f"trace-event memory_region_ops_write {state}\n".encode())
            answer = b""
            while answer.count(b"(qemu)") < 2 and (more := monitor.recv(4096)):
                answer += more

    def _make_device_tree(self) -> None:
        tree = shutil.copy(self.guest / "board.dtb", self.folder)

        def put(kind: str, node: str, name: str, *values: str) -> None:
            subprocess.run(["fdtput", "-pt", kind, tree, node, name, *values], check=True)

        put("x", "/system", "linux,revision", "a02082")
        for node in _UNUSED:
            put("s", node, "status", "disabled")
        lines = list(_lines_for_a_pi_3(self.card.boot_file("config.txt")))
        numbers = dict(re.findall(r"^(\w+)=(\d+)$", "\n".join(lines), re.MULTILINE))
        for name, value in numbers.items():
            put("s", "/config-txt", name, value)  # for the stand-in of vcgencmd
        if "dtparam=spi=on" in lines:
            gpio = subprocess.check_output(["fdtget", "-tx", tree, _GPIO, "phandle"], text=True)
            subprocess.run(["fdtput", "-d", tree, _SPI, "dmas", "dma-names"], check=True)
            put("s", _SPI, "status", "okay")
            # QEMU's own core clock is always 400 MHz.
            put("s", "/core-clock", "compatible", "fixed-clock")
            put("u", "/core-clock", "#clock-cells", "0")
            put("u", "/core-clock", "clock-frequency", f"{numbers.get('core_freq', 400)}000000")
            put("u", "/core-clock", "phandle", _FREE_PHANDLE)
            put("u", _SPI, "clocks", _FREE_PHANDLE)
            put("x", _SPI, "cs-gpios", gpio.strip(), "8", "1")
            put("s", f"{_SPI}/spidev@0", "compatible", "rohm,dh2228fv")
            put("u", f"{_SPI}/spidev@0", "reg", "0")
            put("u", f"{_SPI}/spidev@0", "spi-max-frequency", "125000000")


def _lines_for_a_pi_3(config_txt: str) -> Iterator[str]:
    applies = True
    for line in config_txt.splitlines():
        if line.startswith("["):
            applies = line in ("[all]", "[pi3]")
        elif applies:
            yield line
