"""Reads a text file however it was saved."""

import codecs
import re
from pathlib import Path

from pixelbridge.common.errors import ConfigError
from pixelbridge.common.limits import MAX_CONFIG_BYTES

# UTF-32 comes first, as its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)

# Nearly any bytes decode as Windows-1252, so these are the signs that they were something else.
_WESTERN = "ÀÁÄÅÆÇÈÉÊÍÑÓÖØÚÜßàáâãäåæçèéêëíñóôöøùúûüœ€£°§…„“”«»¡¿–—"
_NOT_WESTERN = re.compile(
    r"[ÂÃ][\xa0-\xbfŸœ–„]|â€"  # UTF-8, with a damaged byte elsewhere
    r"|ƒ.ƒ"  # Japanese kana
    rf"|(?=[^\0-\x7f\xa0]{{4}})[{_WESTERN}]{{0,3}}[^{_WESTERN}]"  # a word in another script
)


def read_text(path: Path) -> str:
    """The file's text, with no byte-order mark and with `\\n` ending every line."""
    try:
        with path.open("rb") as file:
            raw = file.read(MAX_CONFIG_BYTES + 1)
    except FileNotFoundError:
        raise ConfigError(f"{path}: there is no such file. Check the path.") from None
    except OSError as error:
        raise ConfigError(f"{path}: cannot be read: {error.strerror}.") from None
    if len(raw) > MAX_CONFIG_BYTES:
        raise ConfigError(f"{path}: is over the limit of {MAX_CONFIG_BYTES} bytes.")
    try:
        text = _decode(raw)
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise ConfigError(
            f"{path}, line {line}: is not text in UTF-8, UTF-16 or Windows-1252. "
            "Save the file as UTF-8."
        ) from None
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


def _decode(raw: bytes) -> str:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return raw.decode(encoding)
    if raw[:2].count(0) == 1:
        return raw.decode("utf-16-le" if raw[0] else "utf-16-be")
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        text = raw.decode("cp1252")
        if _NOT_WESTERN.search(text):
            raise
        return text
