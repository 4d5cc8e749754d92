"""A bridge on a Pi 5, of which only the files and the kernel's side of SPI are made up."""

import threading
from contextlib import contextmanager

from pixelbridge.board import detect
from pixelbridge.config import load_config
from pixelbridge.outputs.virtual_chain import decode
from pixelbridge.process.bridge import Bridge as RunningBridge
from scripts.devkit.bridge import Bridge
from scripts.devkit.process import wait_for
from tests.bridge.board.trees import pi_tree
from tests.bridge.outputs.rig import PI5, Spidev, strip_of


class Pi(Bridge):
    def __init__(self, folder, broker, monkeypatch, **config):
        super().__init__(folder, None, broker, {"allow_setup": True, **config})
        self.root = pi_tree(self.folder, "5", bufsiz=65_536)
        self.spidev = Spidev(monkeypatch, self.folder)
        self.spidev.source_hz = PI5.spi_source_hz

    @contextmanager
    def running(self):
        self.write_config()
        bridge = RunningBridge(load_config(self.config_path), detect(self.root))
        loop = threading.Thread(target=bridge.run, name="render")
        loop.start()
        try:
            yield self
        finally:
            bridge.stop()
            loop.join()

    def pixels(self, order):
        """What a strip with that colour order shows after the last transfer."""
        decoded = decode(
            *wait_for(lambda: self.spidev.transfers, "a frame")[-1], strip_of(order=order).chip
        )
        return [*map(tuple, decoded.pixels.tolist())]

    def wait_for_pixels(self, expected, order):
        matches = expected if callable(expected) else expected.__eq__
        try:
            wait_for(lambda: matches(self.pixels(order)), "the pixels")
        except TimeoutError:
            raise AssertionError(f"The strip shows {self.pixels(order)}") from None
