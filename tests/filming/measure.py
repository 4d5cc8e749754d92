"""Measures the decoder on rendered H.264 videos, and prints the table of docs/maps.md.

Arguments choose the conditions whose names contain them.
"""

import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np

from tests.filming import shapes
from tests.filming.camera import Camera, encode
from tests.filming.decoding import Score, build_decoder, decode, sequence

_SPARE_S = 2
_MISPLACED = 5  # pixels of the picture
_UPRIGHT = (540, 960)
_FIFTH = frozenset(n for n in range(200) if n % 25 in (7, 8, 9, 10, 18))
_HARD = {"room": 0.1, "noise": 8, "shake": 3, "drift": 0.5, "hidden": _FIFTH, "crf": 30}

# Each is a spiral of 200 pixels unless it says, with the camera's defaults.
CONDITIONS = {
    "dark room": {},
    "24 frames a second": {"fps": 24},
    "60 frames a second": {"fps": 60},
    "lit room": {"room": 0.25},
    "noise of 15 levels": {"noise": 15},
    "strong compression (CRF 38)": {"crf": 38},
    "exposure drifts by a stop each way": {"drift": 1},
    "overexposed 8 times": {"exposure": 8},
    "a fifth hidden": {"hidden": _FIFTH},
    "a fifth hidden, beside a mirror": {"hidden": _FIFTH, "mirror": 0.2, "fill": 0.5},
    "shake of 3 px": {"shake": 3},
    "shake of 8 px": {"shake": 8},
    "shake of 25 px": {"shake": 25},
    "16 by 16 grid, shake of 3 px": {"shape": shapes.rows, "count": 256, "shake": 3},
    "straight, 6 px apart, shake of 3 px": {"shape": shapes.line, "count": 144, "shake": 3},
    "straight, 4 px apart and blurred together": {"shape": shapes.line, "count": 220, "blur": 2},
    "straight, 3 px apart and blurred together": {"shape": shapes.line, "count": 300, "blur": 2},
    "straight, 6 px apart, shake of 12 px": {"shape": shapes.line, "count": 144, "shake": 12},
    "straight, 6 px apart, overexposed 8 times": {
        "shape": shapes.line,
        "count": 144,
        "exposure": 8,
    },
    "tree of 500, upright": {"shape": shapes.tree, "count": 500, "size": _UPRIGHT},
    "spiral of 2,000": {"count": 2000, "fill": 0.95},
    "lit, noisy, shaken, drifting and a fifth hidden": _HARD,
}


def measure(folder, decoder, seed, *, shape=shapes.spiral, count=200, crf=26, fill=0.9, **settings):
    camera = replace(Camera(seed=seed), **settings)
    places = shape(count, camera.size, fill)
    code, wire = sequence(folder, count)
    seconds = (2.5 + 2 * code["bits"]) * code["slot"] + _SPARE_S
    frames = camera.film(places, wire, seconds, start=np.random.default_rng(seed).uniform(0, 20))
    video, raw = encode(frames, folder / "video.mp4", camera, crf=crf), folder / "frames"
    as_gray = ["-f", "rawvideo", "-pix_fmt", "gray", raw]
    subprocess.run(["ffmpeg", "-v", "error", "-y", "-i", video, *as_gray], check=True)
    found = decode(decoder, raw, camera.size, camera.fps, code)
    if "refused" in found:
        return "refused | | | "
    score = Score.of(found, camera, places)
    is_visible = ~np.isin(np.arange(count), list(camera.hidden))
    seen, guessed = score.errors[~score.is_guessed], score.errors[score.is_guessed]
    cells = (
        f"{np.mean(~score.is_guessed[is_visible]):.1%}",
        f"{np.median(seen):.1f}, {np.quantile(seen, 0.95):.1f}",
        str(np.sum(seen > _MISPLACED)),
        f"{np.median(guessed):.1f}" if len(guessed) else "",
    )
    return " | ".join(cells)


def main(words):
    print("| Condition | Found | Error: median, 95% | Misplaced | Error of guesses |")
    print("|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        decoder = build_decoder(folder)
        for seed, (condition, settings) in enumerate(CONDITIONS.items()):
            if not words or any(word in condition for word in words):
                print(f"| {condition} | {measure(folder, decoder, seed, **settings)} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
