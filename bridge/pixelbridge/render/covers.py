"""Paints overlays over a strip's frame."""

from collections.abc import Callable, Mapping

import numpy as np

from pixelbridge.lights.layout import Light, Part, PartKey
from pixelbridge.lights.overlays import Alert, Overlay, Progress, StatusPixels, StreamFrame
from pixelbridge.lights.state import Appearance
from pixelbridge.render.colour import FULL, LIGHTNESS_GAMMA, Drive
from pixelbridge.render.painters import Painters

# Paints onto a frame at a moment, and says whether it is moving.
Cover = Callable[[Drive, float], bool]


def make_cover(
    overlay: Overlay,
    light: Light,
    strip_id: str,
    painters: Painters,
    beneath: Mapping[PartKey, Appearance],
) -> Cover:
    parts = [part for part in light.parts if part.key.strip == strip_id]
    match overlay.content:
        case Alert() as alert:
            return _alert(alert, light, parts, painters)
        case StreamFrame() as stream:
            return _stream(stream, light, parts, painters, beneath)
        case Progress() as progress:
            return _stencil(*_progress(progress, light, painters), light, parts)
        case StatusPixels() as pixels:
            return _stencil(*_status_pixels(pixels, light, painters), light, parts)


def _alert(alert: Alert, light: Light, parts: list[Part], painters: Painters) -> Cover:
    painter = painters.make(alert.look, alert.motion, light)

    def cover(frame: Drive, now: float) -> bool:
        for part in parts:
            frame[part.pixels] = painter.paint(part, now)
        return not painter.is_still(now)

    return cover


def _stream(
    stream: StreamFrame,
    light: Light,
    parts: list[Part],
    painters: Painters,
    beneath: Mapping[PartKey, Appearance],
) -> Cover:
    drive = painters.colour.raw(stream.levels)

    def cover(frame: Drive, now: float) -> bool:
        for part in parts:
            look = beneath[part.key].look
            if look.on:
                dimmer = np.float32(painters.colour.effect_level(look.brightness) / FULL)
                frame[part.pixels] = drive[part.spots[light.id]] * dimmer
        return False

    return cover


def _stencil(paint: Drive, opacity: Drive, light: Light, parts: list[Part]) -> Cover:
    """A still picture, through which the frame shows where it is not opaque."""
    pieces = [
        (part.pixels, paint[part.spots[light.id]], 1 - opacity[part.spots[light.id]])
        for part in parts
    ]

    def cover(frame: Drive, now: float) -> bool:
        for pixels, painted, clear in pieces:
            frame[pixels] = frame[pixels] * clear + painted
        return False

    return cover


def _progress(progress: Progress, light: Light, painters: Painters) -> tuple[Drive, Drive]:
    colour = painters.colour
    column = np.tile(np.arange(light.width, dtype=np.float32), light.height)
    covered = np.clip(progress.value / 100 * light.width - column, 0, 1)
    # The pixel at the edge looks as bright as it is covered.
    opacity = (covered[:, None] ** LIGHTNESS_GAMMA).astype(np.float32)
    if palette := painters.catalog.palettes.get(progress.palette or ""):
        along = column / np.float32(max(light.width - 1, 1))
        level = np.float32(colour.effect_level(progress.brightness))
        bar = colour.linear(palette.ramp(along)) * level
    else:
        bar = colour.of(progress.color, progress.brightness)
    if progress.background is None:
        return bar * opacity, opacity
    background = colour.of(progress.background, progress.brightness)
    return bar * opacity + background * (1 - opacity), np.ones_like(opacity)


def _status_pixels(pixels: StatusPixels, light: Light, painters: Painters) -> tuple[Drive, Drive]:
    size = light.width * light.height
    paint = np.zeros((size, painters.colour.channels), np.float32)
    opacity = np.zeros((size, 1), np.float32)
    drives = {c: painters.colour.of(c, pixels.brightness) for c in set(pixels.colors.values())}
    shown = [spot for spot in pixels.colors if spot < size]  # the light may have shrunk since
    if shown:
        paint[shown] = [drives[pixels.colors[spot]] for spot in shown]
        opacity[shown] = 1
    return paint, opacity
