"""The bridge's coded sequence, and the panel's decoder under Node."""

import json
import subprocess
from dataclasses import dataclass

import numpy as np

from scripts.devkit.paths import ENVS, ROOT
from tests.bridge.rig import Rig, strip
from tests.filming.camera import looping


def sequence(folder, count, **keys):
    """The answer to `map/code`, and the wire of a bridge that shows that code."""
    bridge = Rig(folder, strip(count, dither=False, **keys))
    code = bridge.do("map/code", light="strip")
    bridge.do("map/film", light="strip")
    bridge.wait(code["slot"] / 2)
    slots = 2 + 2 * code["bits"]
    return code, looping(bridge.film(slots * code["slot"], slots), code["slot"])


def build_decoder(folder):
    source = ROOT / "frontend/src/pages/layout/decoder/find-pixels.ts"
    esbuild, built = ENVS / "javascript/node_modules/.bin/esbuild", folder / "decoder.mjs"
    options = ["--bundle", "--format=esm", "--log-level=error", f"--outfile={built}"]
    subprocess.run([esbuild, source, *options], check=True)
    return built


def decode(decoder, path, size, fps, code):
    """`path` holds raw gray frames."""
    job = {"decoder": str(decoder), "path": str(path), "fps": fps, "code": code}
    job["width"], job["height"] = size
    command = ["node", ROOT / "tests/filming/decode.mjs"]
    return json.loads(subprocess.check_output(command, input=json.dumps(job), text=True))


@dataclass
class Score:
    is_guessed: np.ndarray
    errors: np.ndarray  # of each pixel, in pixels of the picture

    @classmethod
    def of(cls, found, camera, places, scale=1):
        got = (np.array([(it["x"], it["y"]) for it in found["places"]]) + 0.5) / scale - 0.5
        true = camera.seen_at(places, int(found["at"] * camera.fps) / camera.fps)
        is_guessed = np.array([it["isGuessed"] for it in found["places"]])
        return cls(is_guessed, np.hypot(*(got - true).T))
