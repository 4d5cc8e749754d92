"""The layers above a strip's looks: streams, alerts, progress bars and status pixels."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from pixelbridge.lights.appearance import appearance_of
from pixelbridge.lights.geometry import map_order
from pixelbridge.lights.layout import Light, Part
from pixelbridge.lights.overlays import (
    Alert,
    CodedPixels,
    Content,
    Progress,
    StatusPixels,
    StreamFrame,
)
from pixelbridge.lights.state import seed_of
from pixelbridge.render.colour import LIGHTNESS_GAMMA, Drive, StripColour
from pixelbridge.render.fades import Fade, MakeLayer
from pixelbridge.render.orders import along
from pixelbridge.render.passes import Surface
from pixelbridge.render.plan import Plan
from pixelbridge.render.swept_plan import AnyPlan


class OverlayLayer(NamedTuple):
    paint: Callable[[Drive, float, AnyPlan], None]  # onto a frame, at a moment, above those looks
    still_at: float = -math.inf


def overlay_layer(
    content: Content, light: Light, part: Part, surface: Surface, make: MakeLayer
) -> OverlayLayer:
    """`part` is all of the light that lies on the strip."""
    match content:
        case Alert():
            return _alert(content, light, part, surface, make)
        case StreamFrame():
            return _stream(surface.colour.raw(content.levels[part.spots[light.id]]), part)
        case Progress():
            return _stencil(*_progress(content, light, surface), light, part)
        case CodedPixels():
            return _coded(content, light, part, surface.colour)
        case StatusPixels():
            return _stencil(*_status_pixels(content, light, surface.colour), light, part)


def _alert(
    alert: Alert, light: Light, part: Part, surface: Surface, make: MakeLayer
) -> OverlayLayer:
    catalog = surface.sources.catalog
    layer = make(appearance_of(alert.look, alert.motion, light.id, seed_of(light.id), catalog))
    packed = Part(part.key, part.count, slice(0, part.count), part.spots)
    own = surface._replace(pixels=part.count)
    plan = Plan(own, [(packed, Fade(layer))], np.zeros(part.count, np.intp), make, 0.0)

    def paint(frame: Drive, now: float, beneath: AnyPlan) -> None:
        frame[part.pixels] = plan.paint(now)

    return OverlayLayer(paint, plan.still_at)


def _stream(drive: Drive, part: Part) -> OverlayLayer:
    """It takes the place of the looks, at their brightness, so it follows their fades."""

    def paint(frame: Drive, now: float, beneath: AnyPlan) -> None:
        frame[part.pixels] = drive * beneath.dimmers()[part.pixels]

    return OverlayLayer(paint)


def _coded(pixels: CodedPixels, light: Light, part: Part, colour: StripColour) -> OverlayLayer:
    from pixelbridge.lights import filming

    slots = filming.lit_in_slots(len(map_order(light.config)))
    lit = slots[:, filming.map_rows(light, part.key.strip), None]
    drive = colour.of(pixels.colors[0], pixels.brightness)

    def paint(frame: Drive, now: float, beneath: AnyPlan) -> None:
        frame[part.pixels] = drive * lit[int((now - pixels.started) / filming.SLOT_S) % len(lit)]

    return OverlayLayer(paint, math.inf)


def _stencil(picture: Drive, opacity: Drive, light: Light, part: Part) -> OverlayLayer:
    """A still picture, through which the frame shows where it is not opaque."""
    painted, clear = picture[part.spots[light.id]], 1 - opacity[part.spots[light.id]]

    def paint(frame: Drive, now: float, beneath: AnyPlan) -> None:
        frame[part.pixels] = frame[part.pixels] * clear + painted

    return OverlayLayer(paint)


def _progress(progress: Progress, light: Light, surface: Surface) -> tuple[Drive, Drive]:
    colour = surface.colour
    column, width = light.canvas.column, light.width
    if light.space:
        width = max(light.space.grid.width, light.space.grid.height)
        column = along(light.space) * np.float32(width - 1)
    covered = np.clip(progress.value / 100 * width - column, 0, 1)
    # The pixel at the edge looks as bright as it is covered.
    opacity = (covered[:, None] ** LIGHTNESS_GAMMA).astype(np.float32)
    if palette := surface.sources.catalog.palettes.get(progress.palette or ""):
        place = column / np.float32(max(width - 1, 1))
        level = np.float32(colour.effect_level(progress.brightness))
        bar = colour.linear(palette.ramp(place)) * level
    else:
        bar = colour.of(progress.color, progress.brightness)
    if progress.background is None:
        return bar * opacity, opacity
    background = colour.of(progress.background, progress.brightness)
    return bar * opacity + background * (1 - opacity), np.ones_like(opacity)


def _status_pixels(pixels: StatusPixels, light: Light, colour: StripColour) -> tuple[Drive, Drive]:
    size = light.width * light.height
    paint = np.zeros((size, colour.channels), np.float32)
    opacity = np.zeros((size, 1), np.float32)
    drives = {c: colour.of(c, pixels.brightness) for c in set(pixels.colors.values())}
    shown = [spot for spot in pixels.colors if spot < size]  # the light may have shrunk since
    if shown:
        paint[shown] = [drives[pixels.colors[spot]] for spot in shown]
        opacity[shown] = 1
    return paint, opacity
