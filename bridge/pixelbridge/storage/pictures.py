"""The format of pictures.json. It holds pixels, not files, so that a restart needs no Pillow."""

import binascii
import math
import zlib

import numpy as np
import voluptuous as vol

from pixelbridge import values
from pixelbridge.common.messages import tr
from pixelbridge.effects.bitmap import (
    MAX_FRAMES,
    MAX_KEPT_PIXELS,
    MAX_PICTURES,
    MAX_SIDE_PX,
    Bitmap,
    Levels,
)
from pixelbridge.storage.formats import Json
from pixelbridge.values import fields, list_of

PICTURES_VERSION = 1

_LONGEST_DELAY_MS = 65_535_000  # that an animated PNG can hold


def encode_picture(picture: Bitmap) -> Json:
    _, rows, columns, _ = picture.frames.shape
    packed = zlib.compress(picture.frames.tobytes())
    return {
        "name": picture.name,
        "width": picture.width,
        "height": picture.height,
        "crisp": picture.is_crisp,
        "delays_ms": picture.delays_ms,
        "columns": columns,
        "rows": rows,
        "pixels": binascii.b2a_base64(packed, newline=False).decode(),
    }


def decode_pictures(data: Json, room_bytes: float = math.inf) -> dict[str, Bitmap]:
    def counted(value: object) -> Bitmap:
        nonlocal room_bytes
        picture = _picture(value)
        if (room_bytes := room_bytes - picture.frames.nbytes) < 0:
            raise vol.Invalid(tr("is one more than a bridge has room for"))
        return picture

    keys = {"pictures": list_of(counted, MAX_PICTURES)}
    return {picture.name: picture for picture in fields(keys, required=keys)(data)["pictures"]}


def _picture(value: object) -> Bitmap:
    keys = {
        "name": values.name,
        **dict.fromkeys(("width", "height", "columns", "rows"), values.integer(1, MAX_SIDE_PX)),
        "crisp": values.boolean,
        "delays_ms": values.ListOf(values.integer(1, _LONGEST_DELAY_MS), MAX_FRAMES, least=1),
        "pixels": values.Scalar(str, {}),
    }
    found = fields(keys, required=keys)(value)
    delays_ms = found["delays_ms"]
    frames = _unpacked(found["pixels"], (len(delays_ms), found["rows"], found["columns"]))
    return Bitmap(found["name"], found["width"], found["height"], frames, delays_ms, found["crisp"])


def _unpacked(text: str, shape: tuple[int, int, int]) -> Levels:
    size = 3 * min(math.prod(shape), MAX_KEPT_PIXELS)
    unpacker = zlib.decompressobj()
    try:
        content = unpacker.decompress(binascii.a2b_base64(text), size + 1)
        if unpacker.eof:  # which is where the checksum is
            return np.frombuffer(content, np.uint8).reshape(*shape, 3)
    except (ValueError, zlib.error):
        pass
    raise vol.Invalid(tr("must be the pixels of every frame"), ["pixels"])
