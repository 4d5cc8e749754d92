import sys
from contextlib import ExitStack
from functools import partial
from pathlib import Path

import pytest

from tests.bridge.live import Watcher
from tests.bridge.rig import Rig
from tests.e2e.support import CapturedBridge
from tests.support.broker import Broker

PROGRAM = Path(sys.executable).with_name("pixelbridge")


@pytest.fixture
def rig(tmp_path):
    return partial(Rig, tmp_path)


@pytest.fixture
def broker(tmp_path):
    with Broker(tmp_path / "broker") as started:
        yield started


@pytest.fixture
def watcher(broker):
    with Watcher(broker) as watching:
        yield watching


@pytest.fixture
def make_bridge(tmp_path, broker):
    """Makes `pixelbridge run` on captured virtual strips, started unless told otherwise."""
    with ExitStack() as stack:

        def make(*strips, folder="bridge", start=True, **top):
            config = {"id": "kitchen", "strips": list(strips), **top}
            bridge = CapturedBridge(tmp_path / folder, PROGRAM, broker, config)
            stack.callback(bridge.stop)
            if start:
                bridge.start()
            return bridge

        yield make
