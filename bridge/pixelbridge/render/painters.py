"""Paints one look onto a part: a solid colour, or its share of an effect."""

import math
import zlib
from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from weakref import WeakValueDictionary

import numpy as np

from pixelbridge.effects import BLACK, Canvas, Drawing, Pixels
from pixelbridge.effects.catalog import Catalog
from pixelbridge.lights.layout import Light, Part
from pixelbridge.lights.look import Look, Motion
from pixelbridge.render.colour import Drive, StripColour

OnFailure = Callable[[str, BaseException], None]


@dataclass(frozen=True, eq=False)
class Solid:
    drive: Drive

    @property
    def level(self) -> float:
        return float(self.drive.max())

    def paint(self, part: Part, now: float) -> Drive:
        return self.drive

    def is_still(self, now: float) -> bool:
        return True


@dataclass(eq=False)
class Picture:
    """An effect across one light. Parts that share it have it drawn once a frame."""

    light: str
    canvas: Canvas
    look: Look
    motion: Motion
    drawing: Drawing
    colour: StripColour
    on_failure: OnFailure

    def __post_init__(self) -> None:
        self._draw = self.drawing.on(self.canvas)
        self._drawn: tuple[float, Pixels] = math.nan, BLACK

    def at(self, now: float) -> Pixels:
        if self._drawn[0] == now:
            return self._drawn[1]
        canvas = self.canvas
        try:
            phase, elapsed = self.times(now)
            pixels = self._draw(phase, elapsed)
        except (Exception, SystemExit) as error:  # it may be the user's code
            self.on_failure(self.look.effect or "", error)
            pixels = np.zeros((canvas.width * canvas.height, 3), np.float32)
        if self.look.reverse:
            pixels = pixels.reshape(canvas.height, canvas.width, 3)[:, ::-1].reshape(-1, 3)
        self._drawn = now, pixels
        return pixels

    def times(self, now: float) -> tuple[float, float]:
        # Another bridge's clock may be a little ahead, which would start an effect in the future.
        phase, elapsed = self.motion.phase(now), now - self.motion.started
        return (phase if phase > 0 else 0.0), (elapsed if elapsed > 0 else 0.0)


@dataclass(frozen=True, eq=False)
class Running:
    picture: Picture
    level: float

    def paint(self, part: Part, now: float) -> Drive:
        drawn, spots = self.picture.at(now), part.spots[self.picture.light]
        mine = drawn[spots] if isinstance(spots, slice) else drawn.take(spots, axis=0)
        return self.picture.colour.linear(mine) * self._factor

    def is_still(self, now: float) -> bool:
        drawing = self.picture.drawing
        return drawing.duration > 0 and drawing.is_still(*self.picture.times(now))

    @cached_property
    def _factor(self) -> Drive:
        """An array, as NumPy converts a plain number anew in every call."""
        return np.full((), self.level, np.float32)


Painter = Solid | Running


class Painters:
    """Makes the painters of one strip."""

    def __init__(self, colour: StripColour, catalog: Catalog, on_failure: OnFailure) -> None:
        self.colour = colour
        self.catalog = catalog
        self._on_failure = on_failure
        self._dark = Solid(np.zeros(colour.channels, np.float32))
        self._pictures: WeakValueDictionary[Hashable, Picture] = WeakValueDictionary()

    def make(self, look: Look, motion: Motion, light: Light) -> Painter:
        if not look.on:
            return self._dark
        if look.effect is None or look.effect not in self.catalog.effects:
            return Solid(self.colour.solid(look))
        canvas = _canvas(light.width, light.height)
        key = (light.id, canvas, replace(look, brightness=0), motion)
        picture = self._pictures.get(key)
        if picture is None:
            drawing = self.catalog.effects[look.effect].prepare(
                intensity=look.intensity,
                palette=self.catalog.palettes.get(look.palette or ""),
                colors=look.colors,
                light_color=self.colour.as_effect_color(look),
                text=look.text,
                duration=look.duration,
                seed=seed_of(light.id) if motion.seed is None else motion.seed,
            )
            picture = Picture(
                light.id, canvas, look, motion, drawing, self.colour, self._on_failure
            )
            self._pictures[key] = picture
        return Running(picture, self.colour.effect_level(look.brightness))


def seed_of(name: str) -> int:
    return zlib.crc32(name.encode()) % 65_536


def is_continuous(old: Motion, new: Motion, now: float) -> bool:
    return old.seed == new.seed and math.isclose(old.phase(now), new.phase(now), abs_tol=0.02)


_canvas = lru_cache(maxsize=128)(Canvas)
