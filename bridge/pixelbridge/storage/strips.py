"""The format of strips.json, which holds the strips that requests have made."""

from collections.abc import Mapping
from pathlib import Path

from pixelbridge.common.limits import MAX_STRIPS
from pixelbridge.config.runtime_keys import STORED_STRIP, StripKeys
from pixelbridge.storage.files import StoredFile
from pixelbridge.storage.formats import Json
from pixelbridge.values import fields, list_of

STRIPS_VERSION = 1


def strips_file(folder: Path) -> StoredFile:
    return StoredFile(folder / "strips.json", STRIPS_VERSION)


def encode_strips(strips: Mapping[str, StripKeys]) -> Json:
    return {"strips": list(strips.values())}


def decode_strips(data: Json) -> dict[str, StripKeys]:
    keys = {"strips": list_of(STORED_STRIP, MAX_STRIPS)}
    return {strip["id"]: strip for strip in fields(keys, required=keys)(data)["strips"]}
