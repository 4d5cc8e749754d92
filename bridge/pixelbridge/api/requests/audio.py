"""Requests about the music."""

from dataclasses import replace

from pixelbridge import values
from pixelbridge.api.requests.base import request
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.messages import tr
from pixelbridge.config.keys import AUDIO_SETTINGS
from pixelbridge.config.model import AudioConfig
from pixelbridge.control.engine import Engine
from pixelbridge.lights.audio import with_choices
from pixelbridge.lights.events import AlbumChanged, ReportWanted
from pixelbridge.values import Values, fields

_MAX_ALBUM_COLORS = 8


def _source(engine: Engine) -> AudioConfig:
    if engine.config.audio is None:
        raise RefusedError(
            "no_audio", tr("This bridge has no source of sound. Add audio to its config.")
        )
    return engine.config.audio


@request("audio/configure", fields(AUDIO_SETTINGS))
def configure(engine: Engine, given: Values, now: float) -> None:
    chosen = given | dict.fromkeys(given.nulls)
    stored = with_choices(engine.library.audio, _source(engine), chosen)
    engine.replace_library(replace(engine.library, audio=stored), now)


@request("audio/meters", fields({}))
def start_meters(engine: Engine, given: Values, now: float) -> None:
    _source(engine)
    engine.emit(ReportWanted("meters"), now)


@request("album/set", fields({"colors": values.list_of(values.rgb, _MAX_ALBUM_COLORS)}, ["colors"]))
def set_album(engine: Engine, given: Values, now: float) -> None:
    engine.emit(AlbumChanged(given["colors"]), now)
