"""The keys of a strip that a request makes. None of them names a file."""

import json
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from pixelbridge.common.limits import MAX_SEGMENTS
from pixelbridge.config.maps import SENT_MAP
from pixelbridge.config.segments import SEGMENT, SETTING_KEYS
from pixelbridge.config.strip_keys import STRIP
from pixelbridge.values import Key, ListOf, Section, converted

StripKeys = Mapping[str, Any]  # as JSON

_USB_PORT = re.compile(r"/dev/(serial/by-id/[^/.][^/]*|tty(USB|ACM)\d+)")
_MAP = replace(STRIP.keys["map"], kind=SENT_MAP, description="Each pixel's place")
_SEGMENT = replace(SEGMENT, keys={**SEGMENT.keys, "map": _MAP, **SETTING_KEYS})

# A strip's map and segments are stored apart from it, as those of any other strip are.
STORED_KEYS = {k: key for k, key in STRIP.keys.items() if k not in ("capture", "map", "segments")}
_SENT_KEYS = STORED_KEYS | {
    "map": _MAP,
    "segments": Key(ListOf(_SEGMENT, MAX_SEGMENTS), STRIP.keys["segments"].description),
}


def sent_strip(*required: str, **more: Key) -> Section:
    """A request's keys: those of a strip, and `more`."""
    keys = {name: replace(key, required=name in required) for name, key in _SENT_KEYS.items()}
    return Section(keys | more, mistaken=STRIP.mistaken)


def as_json(given: Mapping[str, Any]) -> dict[str, Any]:
    """Valid keys with lists for their tuples, so that they read back the same."""
    plain: dict[str, Any] = json.loads(json.dumps(given))
    return plain


def stored_keys(given: Mapping[str, Any]) -> dict[str, Any]:
    return as_json({key: given[key] for key in given if key in STORED_KEYS})


def is_usb_port(device: str) -> bool:
    """Whether the bridge lists a device of that name while it is plugged in."""
    return bool(_USB_PORT.fullmatch(device))


STORED_STRIP = converted(Section(STORED_KEYS), stored_keys)
