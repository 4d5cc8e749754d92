"""Reads a strip's pixels back from the bytes that were on its wire."""

import json
from base64 import b64decode
from pathlib import Path

from pixelbridge.chips.library import load_chips
from pixelbridge.outputs.virtual_chain import decode

from .model import Pixel

CHIP = "ws2812e"


def last_pixels(capture: Path) -> list[Pixel]:
    """Those of the last whole transfer, or none before the first."""
    *transfers, _being_written = capture.read_bytes().rsplit(b"\n", 2)
    if not transfers:
        return []
    last = json.loads(transfers[-1])
    levels = decode(b64decode(last["data"]), last["hz"], load_chips()[CHIP]).pixels
    return list(map(tuple, levels.tolist()))
