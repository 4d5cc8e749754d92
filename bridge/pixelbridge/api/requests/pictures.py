"""Requests about pictures."""

import binascii
import re
from collections.abc import Mapping
from dataclasses import replace

import voluptuous as vol

from pixelbridge import values
from pixelbridge.api.payloads import Json
from pixelbridge.api.requests.base import check_count, request
from pixelbridge.common.errors import RefusedError
from pixelbridge.common.messages import sentences, tr
from pixelbridge.control.engine import Engine
from pixelbridge.effects.bitmap import MAX_FILE_BYTES, MAX_KEPT_BYTES, MAX_PICTURES, Bitmap
from pixelbridge.values import Values, did_you_mean, fields, folded, quoted

MAX_REQUEST_BYTES = 6_000_000  # the largest file in base64, with room for line breaks

_DATA_URI = r"(?i)\s*data:[^,]{0,200};base64,"


@values.scalar(type="string", contentEncoding="base64", minLength=1)
def _file(value: object) -> bytes:
    """Base64 in either alphabet, with or without padding, line breaks and a `data:` prefix."""
    if not isinstance(value, str):
        raise vol.Invalid(tr("must be the content of a PNG, JPEG or GIF file in base64"))
    prefix = re.match(_DATA_URI, value)
    letters = value[prefix.end() if prefix else 0 :].encode(errors="replace")
    letters = letters.translate(bytes.maketrans(b"-_", b"+/"), b" \t\r\n").rstrip(b"=")
    if (size := len(letters) * 3 // 4) > MAX_FILE_BYTES:
        message = tr(
            "The picture has {size} bytes, and the limit is {most}.", size=size, most=MAX_FILE_BYTES
        )
        raise RefusedError("too_large", sentences(message, tr("Send a smaller one.")))
    try:
        return binascii.a2b_base64(letters + b"=" * (-len(letters) % 4), strict_mode=True)
    except binascii.Error:
        raise vol.Invalid(
            tr(
                "is not base64. Send the content of a PNG, JPEG or GIF file, not a path or an "
                "address"
            )
        ) from None


def _decoded(given: Values) -> Values:
    """Part of checking the keys, which keeps it off the thread that renders."""
    from pixelbridge.effects.bitmap_headers import read_header

    header = read_header(given["data"])
    try:
        from pixelbridge.effects.bitmap_decoding import decoded
    except ImportError as error:
        from pixelbridge.board.software import extra_fix

        message = tr(
            "Pictures need Pillow, which does not load ({error}). {fix}",
            error=error,
            fix=extra_fix("pictures"),
        )
        raise RefusedError("no_pillow", message) from None
    return Values(picture=decoded(given["name"], given["data"], header))


_SAVE = fields({"name": values.name, "data": _file}, ["name", "data"])


@request("picture/save", values.converted(_SAVE, _decoded), MAX_REQUEST_BYTES)
def save(engine: Engine, given: Values, now: float) -> Json:
    picture: Bitmap = given["picture"]
    pictures = {**_others(engine.library.pictures, picture.name), picture.name: picture}
    check_count(len(pictures), MAX_PICTURES, tr("pictures"))
    kept_bytes = sum(each.frames.nbytes for each in pictures.values())
    check_count(kept_bytes, MAX_KEPT_BYTES, tr("bytes of pictures"))
    engine.replace_library(replace(engine.library, pictures=pictures), now)
    return picture.details


@request("picture/delete", fields({"picture": values.name, "name": values.name}))
def delete(engine: Engine, given: Values, now: float) -> None:
    name, pictures = given.get("picture") or given.get("name"), engine.library.pictures
    if name is None:
        raise vol.Invalid(tr("is missing"), ["picture"])
    others = _others(pictures, name)
    if len(others) == len(pictures):
        hint = did_you_mean(name, pictures)
        raise RefusedError(
            "unknown_picture", tr("There is no picture {name}.", name=quoted(name)) + hint
        )
    engine.replace_library(replace(engine.library, pictures=others), now)


def _others(pictures: Mapping[str, Bitmap], name: str) -> dict[str, Bitmap]:
    return {other: each for other, each in pictures.items() if folded(other) != folded(name)}
