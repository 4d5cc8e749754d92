"""Installing the bridge as a user would, and reading its pixels back from the wire."""

import json
import os
import subprocess
from base64 import b64decode

from pixelbridge.chips.library import load_chips
from pixelbridge.outputs.virtual_chain import decode
from scripts.devkit.bridge import Bridge
from scripts.devkit.paths import ENVS, ROOT
from scripts.devkit.process import wait_for

RED, GREEN, BLUE, BLACK = (255, 0, 0), (0, 255, 0), (0, 0, 255), (0, 0, 0)
_TAIL_BYTES = 1_000_000  # more than two captured frames of any strip in these tests


def run(*command, cwd=None):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def install_bridge(folder, source):
    """Install `source` with its own dependencies only, and return the `pixelbridge` program."""
    run("uv", "venv", "--no-project", "--python", ENVS / "bridge-dev/bin/python", folder)
    pins = ROOT / "locks/demo.txt"
    run("uv", "pip", "install", "--python", folder, "--constraints", pins, source, cwd=folder)
    return folder / "bin/pixelbridge"


class CapturedBridge(Bridge):
    """A bridge whose strips are virtual and captured. A strip's chip is ws2812e unless it says."""

    entry_id = None  # of its config entry, once it has been added to Home Assistant

    def write_config(self):
        for strip in self.config["strips"]:
            strip.setdefault("chip", "ws2812e")
            strip.update(driver="virtual", capture=f"{strip['id']}.jsonl")
        super().write_config()

    def pixels(self, strip_id=None):
        """What the last transfer left on a strip (by default the first), as tuples."""
        strip = next(s for s in self.config["strips"] if strip_id in (None, s["id"]))
        transfer = wait_for(lambda: self._last_transfer(strip["capture"]), "a first frame")
        decoded = decode(b64decode(transfer["data"]), transfer["hz"], load_chips()[strip["chip"]])
        assert decoded.faults == []
        return [tuple(pixel) for pixel in decoded.pixels.tolist()]

    def wait_for_pixels(self, expected, strip_id=None):
        """Wait until the pixels equal a list, or satisfy a function, and return them."""
        matches = expected if callable(expected) else expected.__eq__

        def matching():
            pixels = self.pixels(strip_id)
            return matches(pixels) and pixels

        try:
            return wait_for(matching, "the pixels")
        except TimeoutError:
            raise AssertionError(f"The strip shows {self.pixels(strip_id)}") from None

    def _last_transfer(self, name):
        path = self.folder / name
        if not path.exists():
            return None
        with path.open("rb") as capture:
            capture.seek(max(0, capture.seek(0, os.SEEK_END) - _TAIL_BYTES))
            *whole_lines, _being_written = capture.read().rsplit(b"\n", 2)
        return json.loads(whole_lines[-1]) if whole_lines else None
