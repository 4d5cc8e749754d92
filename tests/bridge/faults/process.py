"""What the tests of faults, storage and security need of a bridge's process."""

import os
import signal
import subprocess
import sys

from tests.bridge.conftest import PROGRAM
from tests.support.broker import wait_for


def strip(strip_id="counter", pixels=4, **more):
    return {"id": strip_id, "pixels": pixels, **more}


def launch(bridge, *, prelude="", env=None, under=()):
    """Starts it without waiting for `online`. `prelude` is Python that runs first."""
    bridge.write_config()
    code = f"{prelude}\nfrom pixelbridge.cli import main\nraise SystemExit(main())"
    command = [*under, sys.executable, "-c", code, "run", bridge.config_path]
    bridge._launch(command, os.environ | (env or {}))
    return bridge


def exit_status(bridge):
    return bridge._process.wait(60)


def logged(bridge, words, times=1):
    try:
        wait_for(lambda: bridge.log().count(words) >= times, words)
    except TimeoutError:
        raise AssertionError(f"{words!r} is not in:\n{bridge.log()}") from None


def reload(bridge):
    reloads = bridge.log().count("Reloaded")
    bridge.write_config()
    os.kill(bridge.pid, signal.SIGHUP)
    logged(bridge, "Reloaded", reloads + 1)


def command(name, bridge, *arguments):
    """Runs another of the program's commands on this bridge's config."""
    bridge.write_config()
    words = [PROGRAM, name, bridge.config_path, *arguments]
    return subprocess.run(words, capture_output=True, text=True, timeout=60)


def finding_ids(info):
    return {finding["id"] for finding in info["findings"]}
