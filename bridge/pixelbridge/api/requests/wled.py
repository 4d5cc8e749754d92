"""The request that imports WLED's files."""

from typing import TYPE_CHECKING

import voluptuous as vol

from pixelbridge import values
from pixelbridge.api.payloads import Json
from pixelbridge.api.requests.base import Finish, answering, check_count, slow_request
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_LOOKS, MAX_NAME_LENGTH, MAX_PALETTES, MAX_PLAYLISTS
from pixelbridge.common.messages import tr
from pixelbridge.effects.bitmap import MAX_KEPT_BYTES, MAX_PICTURES
from pixelbridge.lights.layout import Layout, Light
from pixelbridge.lights.library import Library
from pixelbridge.values import Values, fields, quoted
from pixelbridge.wled.limits import MAX_FILES, MAX_PREFIX_LENGTH, MAX_PRESETS, MAX_REQUEST_BYTES

if TYPE_CHECKING:
    from pixelbridge.setup.workbench import Workbench
    from pixelbridge.wled.plan import Plan
    from pixelbridge.wled.surroundings import Snapshot

_MOST_PLANS = 3  # off the thread that renders, while the library keeps changing
_FILE_NAME = values.text(4096)
_FILE = {
    "type": "object",
    "properties": {"name": _FILE_NAME.schema, "text": {"type": "string"}},
    "required": ["text"],
}
# The checks of what may be a file never quote it, as a cfg.json holds logins.
_CONTENT = values.Scalar(lambda value: value, {"type": ["string", "object", "array"]})
_BESIDE = ("presets", "config", "palettes", "maps")
_OPTIONS = {
    "scale": values.boolean,
    "replace": values.boolean,
    "prefix": values.text(MAX_PREFIX_LENGTH),
    "skip": values.list_of(values.text(MAX_NAME_LENGTH), MAX_PRESETS + MAX_FILES),
}


@values.scalar(type="array", items=_FILE, maxItems=MAX_FILES)
def _files(value: object) -> list[tuple[str, object]]:
    if not isinstance(value, list) or not all(
        isinstance(it, dict) and "text" in it for it in value
    ):
        raise vol.Invalid(tr('must be a list of files, each with "name" and "text"'))
    return [
        (_FILE_NAME(each.get("name") or f"file {number}"), each["text"])
        for number, each in enumerate(value[: MAX_FILES + 1], 1)
    ]


def _beside(key: str, value: object) -> list[tuple[str, object]]:
    """`palettes` and `maps` hold one file, a list of them, or each under its name or number."""
    if key in ("palettes", "maps"):
        word = "palette" if key == "palettes" else "ledmap"
        if isinstance(value, list) and all(isinstance(it, str | dict | list) for it in value):
            return [(f"{word}{number}", each) for number, each in enumerate(value)]
        if isinstance(value, dict) and not value.keys() & {"palette", "map"}:
            return [(word * name.isdigit() + _FILE_NAME(name), it) for name, it in value.items()]
    return [(key, value)]


def _read(given: Values) -> Values:
    """Part of checking the keys, which keeps it off the thread that renders."""
    from pixelbridge.wled.backup import File, read_backup
    from pixelbridge.wled.proposal import proposals

    files = [each for key in _BESIDE if key in given for each in _beside(key, given.pop(key))]
    files += given.pop("files", ())
    if not files:
        raise vol.Invalid(tr('is missing. Give the text of presets.json, or "files"'), ["presets"])
    given["backup"] = read_backup(File(*each) for each in files)
    given["config"] = proposals(given["backup"])
    return given


_KEYS = fields(
    {
        "light": values.identifier,
        **dict.fromkeys(_BESIDE, _CONTENT),
        "files": _files,
        "dry_run": values.boolean,
        **_OPTIONS,
    }
)


@slow_request("wled/import", values.converted(_KEYS, _read), MAX_REQUEST_BYTES)
def import_files(bench: "Workbench", given: Values) -> Finish:
    from pixelbridge.wled.plan import without_light
    from pixelbridge.wled.surroundings import Snapshot

    engine, is_dry_run = bench.engine, given.get("dry_run", False)
    answer = {"dry_run": is_dry_run, "config": given["config"], "refusal": None}
    if not given["backup"].needs_light:
        return answering(without_light(given["backup"]) | answer)
    for _ in range(_MOST_PLANS):
        before: Snapshot = bench.call(lambda _: Snapshot.of(engine))
        planned = _planned(before, given)
        if is_dry_run or bench.call(lambda _: Snapshot.of(engine)).is_same(before):
            break

    def finish(now: float) -> Json:
        if is_dry_run:
            return answer | planned.report
        # Only here can nothing else change the library, so a last plan has to hold up a frame.
        latest = Snapshot.of(engine)
        library, report = planned if latest.is_same(before) else _planned(latest, given)
        if library is not latest.library:
            engine.replace_library(library, now)
            for key in engine.player.running:
                if (playlist := library.playlists[key]) != latest.library.playlists[key]:
                    engine.start_playlist(playlist, now, adjusted=True)
        return answer | report

    return finish


def _planned(before: "Snapshot", given: Values) -> "Plan":
    from pixelbridge.wled.plan import Options, plan

    options = Options(**given.pick(*_OPTIONS))
    planned = plan(given["backup"], before, _light(before.layout, given), options)
    try:
        _check_room(planned.library)
    except RefusedError as error:
        if not given.get("dry_run"):
            raise
        # With the report, the user can choose what to leave out.
        planned.report["refusal"] = {"code": error.code, "message": str(error)}
    return planned


def _light(layout: Layout, given: Values) -> Light:
    strips = layout.strips
    if "light" not in given and len(strips) != 1:
        hint = tr(", such as {name}", name=quoted(next(iter(strips)))) if strips else ""
        raise vol.Invalid(tr("is missing. Name the light to import to") + hint, ["light"])
    return layout.light(given.get("light") or next(iter(strips)))


def _check_room(library: Library) -> None:
    check_count(len(library.looks), MAX_LOOKS, tr("saved looks"))
    check_count(len(library.playlists), MAX_PLAYLISTS, tr("playlists"))
    check_count(len(library.palettes), MAX_PALETTES, tr("saved palettes"))
    check_count(len(library.pictures), MAX_PICTURES, tr("pictures"))
    kept_bytes = sum(each.frames.nbytes for each in library.pictures.values())
    check_count(kept_bytes, MAX_KEPT_BYTES, tr("bytes of pictures"))
