"""A simulated phone camera, which films what a strip's wire carried."""

import subprocess
from dataclasses import dataclass

import numpy as np
from PIL import Image

_SHUTTER_S = 1 / 30
_ADAPTS_IN_S = 0.6
_LED_GAIN = 25  # a pixel at the bridge's own brightness for filming just fills the sensor
_ENCODED = (np.linspace(0, 1, 4096) ** (1 / 2.2) * 255).astype(np.float32)


@dataclass(frozen=True)
class Camera:
    size: tuple[int, int] = (960, 540)
    fps: int = 30
    blur: float = 1.6  # a pixel's radius in the picture, as a standard deviation
    exposure: float = 1.0  # above 1, the pixels bloom
    room: float = 0.003  # its light, as a share of white
    noise: float = 3.0  # in levels of 255
    adapts: bool = True  # automatic exposure
    drift: float = 0.0  # of the exposure, in stops
    shake: float = 0.0  # in pixels of the picture, as a standard deviation
    mirror: float = 0.0  # the brightness of a reflection in the right-hand third
    hidden: frozenset[int] = frozenset()
    seed: int = 1

    def film(self, places, wire, seconds, start=0.0):
        """Yield gray frames. `wire(moment)` gives each pixel's light, from 0 to 1."""
        chance = np.random.default_rng(self.seed)
        width, height = self.size
        room = self._room(chance)
        gains = chance.uniform(0.6, 1.2, len(places)) * _LED_GAIN * self.exposure
        grain = chance.normal(0, self.noise, (2 * height, 2 * width)).astype(np.float32)
        shown, scene, usual, gain = None, None, None, 1.0
        for number in range(round(seconds * self.fps)):
            moment = number / self.fps
            opened = start + moment + np.linspace(0, min(_SHUTTER_S, 1 / self.fps), 3)
            lit = np.mean([wire(each) for each in opened], axis=0)
            if shown is None or (lit != shown).any():
                shown, scene = lit, room + self._lights(places, lit * gains)
            if self.adapts:
                mean = float(scene.mean())
                usual = usual or float((room + self._lights(places, gains * 0.025)).mean())
                wanted = np.clip(usual / mean, 0.25, 4)
                gain *= (wanted / gain) ** (1 / self.fps / _ADAPTS_IN_S)
            exposed = self._shaken(scene, moment) * np.float32(
                4095 * gain * 2 ** (self.drift * np.sin(moment))
            )
            top, left = chance.integers(height), chance.integers(width)
            levels = _ENCODED[exposed.clip(0, 4095).astype(np.int16)]
            levels += grain[top : top + height, left : left + width]
            yield levels.clip(0, 255).astype(np.uint8)

    def motion(self, moment):
        """How the picture has moved: right, down, and turned in radians."""
        phases = np.random.default_rng(self.seed).uniform(0, 7, (3, 3))
        sway = np.sin(np.array([0.5, 1.7, 5.3]) * moment + phases) @ [1.3, 0.5, 0.2] * self.shake
        return sway[0], sway[1], sway[2] / max(self.size)

    def seen_at(self, places, moment):
        right, down, turn = self.motion(moment)
        middle = np.array(self.size) / 2
        return (places - middle - (right, down)) @ _turning(turn) + middle

    def _shaken(self, scene, moment):
        if not self.shake:
            return scene
        right, down, turn = self.motion(moment)
        middle, turning = np.array(self.size) / 2, _turning(turn)
        matrix = np.column_stack((turning, middle - turning @ middle + (right, down)))
        image = Image.fromarray(scene).transform(self.size, Image.AFFINE, matrix.ravel(), 2)
        return np.asarray(image)

    def _room(self, chance):
        """Furniture with sharp edges, and a few lamps that do not blink."""
        blocks = Image.fromarray(chance.uniform(0.2, 1.8, (9, 14)).astype(np.float32))
        room = np.array(blocks.resize(self.size, Image.NEAREST)) * np.float32(self.room)
        for place in chance.uniform(0.05, 0.95, (4, 2)) * self.size:
            _add_spot(room, place, self.blur * 2, self.room * 10)
        return room

    def _lights(self, places, levels):
        image = np.zeros(self.size[::-1], np.float32)
        for pixel in np.flatnonzero(levels):
            (x, y), level = places[pixel], levels[pixel]
            _add_spot(image, (x, y), self.blur * 8, level * 0.004)  # its glow on the wall
            if pixel not in self.hidden:
                _add_spot(image, (x, y), self.blur, level)
            if self.mirror:
                _add_spot(image, (self.size[0] - x / 2, y), self.blur, level * self.mirror)
        return image


def _turning(angle):
    return np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])


def _add_spot(image, place, radius, level):
    slices, curves = [], []
    for middle, size in zip(place[::-1], image.shape, strict=True):
        low, high = np.clip([int(middle - 4 * radius), int(middle + 4 * radius) + 2], 0, size)
        slices.append(slice(low, high))
        curves.append(np.exp(-0.5 * ((np.arange(low, high) - middle) / radius) ** 2))
    image[tuple(slices)] += np.outer(*curves) * level


def looping(slots, slot_s):
    """A wire that repeats the levels of one loop, which has a row of channels for each pixel."""
    light = np.asarray(slots)[:, :, :3].mean(axis=2) / 255
    return lambda moment: light[int(moment / slot_s) % len(light)]


def encode(frames, path, camera, *, crf=26, scale=1, upright=False):
    """Save as H.264. An `upright` phone stores its picture on its side, with a note to turn it."""
    width, height = camera.size
    filters = f"scale=iw*{scale}:ih*{scale}" + (",transpose=2" if upright else "")
    stored = path.with_stem("on-its-side") if upright else path
    command = f"""ffmpeg -v error -y -f rawvideo -pix_fmt gray -s {width}x{height} -r {camera.fps}
        -i - -vf {filters} -c:v libx264 -preset superfast -crf {crf} -g {camera.fps}
        -pix_fmt yuv420p""".split()
    with subprocess.Popen([*command, stored], stdin=subprocess.PIPE) as ffmpeg:
        for frame in frames:
            ffmpeg.stdin.write(frame.tobytes())
    assert ffmpeg.returncode == 0
    if upright:
        note = ["-c", "copy", "-metadata:s:v", "rotate=270"]
        subprocess.run(["ffmpeg", "-v", "error", "-y", "-i", stored, *note, path], check=True)
    return path
