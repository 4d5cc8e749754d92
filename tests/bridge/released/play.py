"""Plays scenes on the released test rig, against whichever bridge is on the path.

Usage: play.py OUTPUT.npz, with the released tree as the working folder.
"""

import sys
import tempfile
from pathlib import Path

import numpy as np

sys.path.insert(0, ".")

from tests.bridge.rig import Rig, strip

MATRIX = {"width": 8, "height": 6}
SEGMENTS = [
    ("a", 0, 10),
    {"id": "b", "start": 12, "length": 15, "reverse": True, "mirror": True},
    {"id": "c", "start": 30, "length": 18, "grouping": 2, "offset": 3, "skip": [33]},
]
STRIPS = {
    "line": strip(60),
    "limited": strip(144, max_current_ma=700, white_balance="datasheet"),
    "rgbw": strip(30, chip="sk6812-rgbw", gamma=2.8),
    "matrix": strip(48, matrix=MATRIX, dither=False),
}
CONTROLS = {"speed": 170, "intensity": 230, "palette": "Ocean", "colors": ["red", "#00ff80"]}
USERS_EFFECT = """
from pixelbridge.effects import PALETTE, SPEED, Frame, Intensity, Pixels, dim, effect, peak

@effect("Searchlight", "Chase", controls=(SPEED, Intensity("Width"), PALETTE))
def searchlight(frame: Frame) -> Pixels:
    beam = peak(frame.x - frame.swing(4), frame.between(0.05, 0.5)) * frame.noise(4, 1)
    return dim(frame.palette.ramp(frame.x), beam)
"""
LOOKS = [
    [("strip", {"color": color, "brightness": brightness})]
    for color in ("white", "orange", "#102080", [10, 0, 0, 200])
    for brightness in (60, 128, 255)
] + [
    [("strip", {"color_temp": 2700})],
    [("strip", {"color_temp": 6000, "brightness": 90})],
    [("strip", {"color": "navy"}), ("a", {"color": "red"}), ("b", {"effect": "Fire"})],
    [("strip", {"effect": "Rainbow"}), ("b", {"brightness": 70}), ("c", {"state": "OFF"})],
    [("a", {"effect": "Comet", "reverse": True}), ("c", {"effect": "Twinkle"})],
    [("strip", {"effect": "Searchlight", "color": "lime"})],
]
OVERLAYS = {
    "alert/show": {"light": "b", "effect": "Blink", "color": "red"},
    "progress/show": {"light": "strip", "value": 37.5, "palette": "Ice"},
    "pixels/show": {"light": "c", "pixels": {"1": "lime"}},
}


def film(rig, steps_s=(0.13, 0.9, 2.4, 11)):
    frames = []
    for step_s in steps_s:
        rig.wait(step_s)
        frames.append(rig.levels())
    return frames


def effects(folder):
    for shape, config in STRIPS.items():
        for name in Rig(folder, config).info()["effects"]:
            for label, controls in ("default", {"color": "orange"}), ("controls", CONTROLS):
                rig = Rig(folder, config)
                rig.on("strip", effect=name, brightness=200, **controls)
                yield f"effect {name}, {label}, {shape}", film(rig)


def looks(folder):
    for chip in "ws2812e", "sk6812-rgbw":
        config = strip(60, SEGMENTS, chip=chip)
        for number, commands in enumerate(LOOKS):
            rig = Rig(folder, config, effects_dir=".")
            for light, command in commands:
                rig.set(light, **{"state": "ON", **command})
            yield f"look {number}, {chip}", film(rig)
            for request, keys in OVERLAYS.items():
                rig.do(request, **keys)
            yield f"overlays on look {number}, {chip}", film(rig)
            rig.do("alert/clear")
            rig.on("strip", "#40c0ff", effect="off", brightness=180, transition=4)
            yield f"fade from look {number}, {chip}", film(rig, (0.5, 1, 2, 1))


with tempfile.TemporaryDirectory() as scratch:
    (Path(scratch) / "searchlight.py").write_text(USERS_EFFECT)
    np.savez(sys.argv[1], **dict([*effects(Path(scratch)), *looks(Path(scratch))]))
