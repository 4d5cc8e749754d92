"""What a picture file says of its own size, read without decoding any of it.

Pillow sets memory aside for an animation as it opens it, so these come first.
"""

import struct
from collections.abc import Iterator
from typing import Literal, NamedTuple

import voluptuous as vol

from pixelbridge.common.errors import RefusedError
from pixelbridge.common.messages import sentences, tr
from pixelbridge.effects.bitmap import MAX_FILE_PIXELS, MAX_FRAME_PIXELS, MAX_FRAMES, MAX_SIDE_PX

Format = Literal["PNG", "JPEG", "GIF"]

_JPEG_FRAME_MARKERS = frozenset(range(0xC0, 0xD0)) - {0xC4, 0xC8, 0xCC}
_JPEG_SCAN_MARKER = 0xDA


class Header(NamedTuple):
    format: Format
    width: int
    height: int
    frames: int


def read_header(file: bytes) -> Header:
    """Refuses a file of another format, or one that is too large to decode."""
    if file.startswith(b"\x89PNG\r\n\x1a\n"):
        header = _png(file)
    elif file.startswith(b"\xff\xd8\xff"):
        header = _jpeg(file)
    elif file.startswith((b"GIF87a", b"GIF89a")):
        header = _gif(file)
    else:
        raise not_a_picture()
    check_size(header)
    if not all(header):
        raise damaged(header.format)
    return header


def check_size(header: Header) -> None:
    _, width, height, frames = header
    size = f"{width} × {height}"
    if max(width, height) > MAX_SIDE_PX or width * height > MAX_FRAME_PIXELS:
        problem = tr(
            "The picture has {size} pixels. The limits are {side} a side and {most} in all.",
            size=size,
            side=MAX_SIDE_PX,
            most=MAX_FRAME_PIXELS,
        )
    elif frames > MAX_FRAMES:
        problem = tr("The picture has over {most} frames.", most=MAX_FRAMES)
    elif width * height * frames > MAX_FILE_PIXELS:
        problem = tr(
            "The picture has {frames} frames of {size} pixels. The limit is {most} pixels in all.",
            frames=frames,
            size=size,
            most=MAX_FILE_PIXELS,
        )
    else:
        return
    raise RefusedError("too_large", sentences(problem, tr("Send a smaller one.")))


def not_a_picture() -> vol.Invalid:
    message = tr(
        "holds no picture that the bridge can read. Send a PNG, JPEG or GIF file in base64"
    )
    return vol.Invalid(message, ["data"])


def damaged(kind: Format) -> vol.Invalid:
    return vol.Invalid(tr("is a {kind} file that is damaged or cut short", kind=kind), ["data"])


def _png(file: bytes) -> Header:
    width = height = 0
    frames, at = 1, 8
    while at + 16 <= len(file):
        length, chunk, first, second = struct.unpack_from(">I4sII", file, at)
        if chunk == b"IDAT":
            break
        if chunk == b"IHDR":
            width, height = max(width, first), max(height, second)
        elif chunk == b"acTL":
            frames = max(frames, first)
        at += length + 12
    return Header("PNG", width, height, frames)


def _jpeg(file: bytes) -> Header:
    at = 2
    while 0 <= (at := file.find(b"\xff", at)) <= len(file) - 9:
        marker, length, height, width = struct.unpack_from(">xBHxHH", file, at)
        if marker in _JPEG_FRAME_MARKERS:
            return Header("JPEG", width, height, 1)
        if marker == _JPEG_SCAN_MARKER:
            break
        at += 1 if marker in (0x00, 0xFF) else length + 2  # those two are padding
    raise damaged("JPEG")


def _gif(file: bytes) -> Header:
    if len(file) < 13:
        raise damaged("GIF")
    width, height, flags = struct.unpack_from("<HHB", file, 6)
    frames = 0
    for right, bottom in _gif_corners(file, 13 + _palette_bytes(flags)):
        # A frame that sticks out makes the picture larger.
        width, height, frames = max(width, right), max(height, bottom), frames + 1
        if frames > MAX_FRAMES:
            break
    return Header("GIF", width, height, frames)


def _gif_corners(file: bytes, at: int) -> Iterator[tuple[int, int]]:
    """The bottom right corner of each frame."""
    while (block := file[at : at + 1]) not in (b";", b""):
        if block == b"," and at + 10 <= len(file):
            left, top, width, height, flags = struct.unpack_from("<4HB", file, at + 1)
            yield left + width, top + height
            at = _after_sub_blocks(file, at + 11 + _palette_bytes(flags))
        else:
            at = _after_sub_blocks(file, at + 2) if block == b"!" else at + 1


def _after_sub_blocks(file: bytes, at: int) -> int:
    while at < len(file) and file[at]:
        at += file[at] + 1
    return at + 1


def _palette_bytes(flags: int) -> int:
    return 6 << (flags & 7) if flags & 0x80 else 0
