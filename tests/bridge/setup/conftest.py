import threading
from contextlib import ExitStack, closing
from types import SimpleNamespace

import pytest
import yaml

from pixelbridge.board import detect
from pixelbridge.config.load import parse_config
from pixelbridge.process.bridge import Bridge as RunningBridge
from scripts.devkit.bridge import Bridge
from tests.bridge.board.trees import pi_tree
from tests.bridge.conftest import PROGRAM
from tests.bridge.outputs.rig import PI5, Spidev
from tests.bridge.setup.kit import Controller


@pytest.fixture
def controller():
    with ExitStack() as stack:
        yield lambda: stack.enter_context(closing(Controller()))


@pytest.fixture
def start(tmp_path, broker):
    """Starts `pixelbridge run` on a config with a broker, `allow_setup` and nothing else."""
    with ExitStack() as stack:

        def started(folder="bridge", **top):
            config = {"id": "kitchen", "allow_setup": True, **top}
            return stack.enter_context(Bridge(tmp_path / folder, PROGRAM, broker, config))

        yield started


@pytest.fixture
def pi(tmp_path, broker, watcher, monkeypatch):
    """A bridge with all its threads on a Pi 5, whose spidev and relay lines are stand-ins."""
    root = pi_tree(tmp_path, "5", bufsiz=65_536)
    spidev, relays = Spidev(monkeypatch, tmp_path), []
    spidev.source_hz = PI5.spi_source_hz

    def open_line(relay):
        line = SimpleNamespace(thread=threading.current_thread().name, states=[])
        line.set, line.close = line.states.append, lambda: line.states.append("closed")
        relays.append(line)
        return line

    monkeypatch.setattr("pixelbridge.outputs.relay.RelayLine", open_line)
    mqtt = {"port": broker.port}
    top = {"id": "kitchen", "state_dir": "state", "mqtt": mqtt, "allow_setup": True}
    bridge = RunningBridge(parse_config(yaml.safe_dump(top), tmp_path / "pi.yaml"), detect(root))
    loop = threading.Thread(target=bridge.run, name="render")
    loop.start()
    watcher.expect("status", "online")
    yield SimpleNamespace(root=root, spidev=spidev, relays=relays, devices=tmp_path)
    bridge.stop()
    loop.join()
