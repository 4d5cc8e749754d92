"""What covers a light for a while, without touching the look beneath."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_OVERLAYS
from pixelbridge.common.messages import tr
from pixelbridge.lights.look import Look, Motion
from pixelbridge.values import Rgbww

STREAM_PRIORITY = 10
FLASH_PRIORITY = 60


@dataclass(frozen=True)
class Alert:
    look: Look
    motion: Motion


@dataclass(frozen=True)
class Progress:
    value: float  # 0 to 100
    color: Rgbww
    palette: str | None
    background: Rgbww | None
    brightness: int


@dataclass(frozen=True)
class StatusPixels:
    colors: Mapping[int, Rgbww]
    brightness: int


@dataclass(frozen=True)
class CodedPixels(StatusPixels):
    """Status pixels that blink their numbers to a camera. They are listed and cleared alike."""

    started: float


@dataclass(frozen=True, eq=False)
class StreamFrame:
    protocol: str
    levels: NDArray[np.uint8]  # a row of three or four channels for each spot of the picture


Content = Alert | Progress | StatusPixels | StreamFrame


@dataclass(frozen=True, eq=False)
class Overlay:
    light: str
    id: str
    content: Content
    priority: int
    until: float = math.inf

    @property
    def effect(self) -> str | None:
        return self.content.look.effect if isinstance(self.content, Alert) else None

    @property
    def is_opaque(self) -> bool:
        return isinstance(self.content, Alert | StreamFrame | CodedPixels)


class Overlays:
    def __init__(self) -> None:
        self._all: dict[tuple[type, str, str], Overlay] = {}

    def __iter__(self) -> Iterator[Overlay]:
        """From the bottom to the top."""
        return iter(sorted(self._all.values(), key=lambda overlay: overlay.priority))

    @property
    def next_end(self) -> float:
        return min([overlay.until for overlay in self._all.values()]) if self._all else math.inf

    def get(self, kind: type, light_id: str, overlay_id: str) -> Overlay | None:
        return self._all.get((kind, light_id, overlay_id))

    def check_room(self, overlays: list[Overlay]) -> None:
        # Streams are few and fixed by the config, so a pile of alerts never locks one out.
        keys = {*self._all, *map(_key, overlays)}
        if sum(kind is not StreamFrame for kind, _, _ in keys) > MAX_OVERLAYS:
            raise RefusedError(
                "limit_reached",
                tr("A bridge shows at most {most} overlays. Clear some.", most=MAX_OVERLAYS),
            )

    def add(self, overlay: Overlay) -> None:
        self.check_room([overlay])
        # Two streams on one light would flicker if each new frame went on top.
        if not isinstance(overlay.content, StreamFrame):
            self._all.pop(_key(overlay), None)
        self._all[_key(overlay)] = overlay

    def remove(self, matches: Callable[[Overlay], bool]) -> list[Overlay]:
        return [self._all.pop(key) for key, found in list(self._all.items()) if matches(found)]


def _key(overlay: Overlay) -> tuple[type, str, str]:
    return type(overlay.content), overlay.light, overlay.id
