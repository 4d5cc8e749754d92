"""WLED's Scrolling Text shows the segment's name, in which tokens such as #TIME are filled in."""

import re

from pixelbridge.wled.table_segment import Segment

_MAX_NAME_LENGTH = 64  # WLED's own limit
_LETTER_PX = 6
_UNNAMED = "#MON #DD, #YYYY #TIME"
# As a Clock's pattern, with the longer tokens first. A 0 after one asks for leading zeros.
_TOKENS = {
    "DATE": "%-d.%-m.%Y",
    "DDMM": "%-d.%-m",
    "MMDD": "%-m/%-d",
    "TIME": "%-H:%M:%S",
    "HHMM": "%-H:%M",
    "YYYY": "%Y",
    "MONL": "%B",
    "DDDD": "%A",
    "MON": "%b",
    "DAY": "%a",
    "YY": "%y",
    "HH": "%-H",
    "MM": "%-M",
    "SS": "%-S",
    "MO": "%-m",
    "DD": "%-d",
}
_TOKEN = re.compile(f"#({'|'.join(_TOKENS)})(0?)", re.IGNORECASE | re.ASCII)


def sign_keys(segment: Segment) -> dict[str, object]:
    """The effect and its text. As in WLED, words that fit stand still."""
    printable = "".join(c if c.isprintable() else " " for c in segment.name[:_MAX_NAME_LENGTH])
    text = printable.strip() or _UNNAMED
    keys: dict[str, object] = {"reverse": True} if segment.options[2] else {}
    if _TOKEN.search(text):
        return keys | {"effect": "Clock", "text": _TOKEN.sub(_pattern, text.replace("%", "%%"))}
    fits = segment.is_matrix and len(text) * _LETTER_PX <= segment.length_px
    return keys | {"effect": "Text" if fits else "Scrolling Text", "text": text}


def _pattern(token: re.Match[str]) -> str:
    pattern = _TOKENS[token[1].upper()]
    return pattern.replace("%-", "%") if token[2] else pattern
