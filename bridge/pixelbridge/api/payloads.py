"""Reads and writes JSON payloads, within the limits."""

import json
from typing import Any

from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_NESTING
from pixelbridge.common.messages import tr

Json = dict[str, Any]


def encode(data: Json) -> bytes:
    return json.dumps(data, separators=(",", ":")).encode()


def as_text(payload: bytes, max_bytes: int) -> str:
    if len(payload) > max_bytes:
        raise RefusedError(
            "too_large",
            tr("The payload is over the limit of {max_bytes} bytes.", max_bytes=max_bytes),
        )
    try:
        return payload.decode(json.detect_encoding(payload)).strip()
    except UnicodeDecodeError:
        raise RefusedError("invalid_json", tr("The payload is not UTF-8 text.")) from None


def decode(text: str) -> object:
    too_deep = RefusedError(
        "too_large", tr("The payload is nested more than {most} deep.", most=MAX_NESTING)
    )
    try:
        data: object = json.loads(text)
    except RecursionError:
        raise too_deep from None
    except ValueError as error:
        raise RefusedError(
            "invalid_json", tr("The payload is not JSON: {error}.", error=error)
        ) from None
    level = [data]
    for _ in range(MAX_NESTING + 1):
        nests = [value for value in level if isinstance(value, dict | list)]
        if not nests:
            return data
        level = [v for nest in nests for v in (nest.values() if isinstance(nest, dict) else nest)]
    raise too_deep
