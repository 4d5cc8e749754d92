"""Requests for making a map with a camera."""

from pixelbridge import values
from pixelbridge.api.payloads import Json
from pixelbridge.api.requests.base import request
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.messages import sentences, tr
from pixelbridge.control.engine import Engine
from pixelbridge.lights.geometry import map_order
from pixelbridge.lights.layout import Light
from pixelbridge.lights.overlays import CodedPixels, Overlay
from pixelbridge.values import Rgbww, Values, fields, identifier, quoted

_MOST_PIXELS = 4_096  # more than a video can tell apart
_ID = "filming"
_PRIORITY = 100
_WHITE: Rgbww = (255, 255, 255, 0)
_BRIGHTNESS = 64  # a camera sees brighter pixels as one blur
_DURATION_S = 180

_FILM = fields(
    {"light": identifier, "brightness": values.level(1), "duration": values.number(1, 3600)},
    ["light"],
)


@request("map/film", _FILM)
def film(engine: Engine, given: Values, now: float) -> Json:
    light = engine.layout.light(given["light"])
    colors = dict.fromkeys(range(_pixel_count(light)), _WHITE)
    # Asked again, it keeps its step, so a video that is being made stays good.
    old = engine.overlays.get(CodedPixels, light.id, _ID)
    started = old.content.started if old and isinstance(old.content, CodedPixels) else now
    pixels = CodedPixels(colors, given.get("brightness", _BRIGHTNESS), started)
    until = now + given.get("duration", _DURATION_S)
    engine.show(Overlay(light.id, _ID, pixels, _PRIORITY, until))
    # Two at once would spoil the video, and together change twice as often.
    engine.clear(lambda each: isinstance(each.content, CodedPixels) and each.light != light.id)
    return {"id": _ID}


@request("map/code", fields({"light": identifier}, ["light"]))
def code(engine: Engine, given: Values, now: float) -> Json:
    from pixelbridge.lights import filming

    light = engine.layout.light(given["light"])
    count = _pixel_count(light)
    shown = {row for strip_id in light.whole for row in filming.map_rows(light, strip_id).tolist()}
    words = [word if row in shown else None for row, word in enumerate(filming.code_words(count))]
    return {"slot": filming.SLOT_S, "bits": filming.word_bits(count), "words": words}


def _pixel_count(light: Light) -> int:
    if (count := len(map_order(light.config))) > _MOST_PIXELS:
        message = tr(
            "{name} has {count} pixels, but at most {most} can be filmed.",
            name=quoted(light.id),
            count=count,
            most=_MOST_PIXELS,
        )
        raise RefusedError("limit_reached", sentences(message, tr("Film its segments one by one.")))
    return count
