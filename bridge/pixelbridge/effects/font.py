"""Turns text into pixels."""

import unicodedata
from collections.abc import Container
from functools import lru_cache

import numpy as np

from pixelbridge.effects.canvas import Numbers, read_only
from pixelbridge.effects.glyphs import SHORT, TALL

TALL_ROWS = 8
SHORT_ROWS = 5

# Characters that Unicode does not take apart into a plain letter and an accent.
_STAND_INS = {
    **dict(zip("øØłŁđĐ\u0131–—−\u2018\u2019“”„×❤", 'oOlLdDi---\'\'"""x♥', strict=True)),
    **dict(zip("ßæÆœŒþðμ", ("ss", "ae", "AE", "oe", "OE", "th", "d", "u"), strict=True)),
}


def spelled(text: str, known: Container[str]) -> str:
    """The text in `known` characters: accents dropped, capitals if need be, and "?" at worst."""
    letters = []
    for character in unicodedata.normalize("NFC", text):
        parts = character if character in known else unicodedata.normalize("NFKD", character)
        for part in parts:
            if unicodedata.category(part) not in ("Mn", "Cf"):
                for plain in _STAND_INS.get(part, part):
                    letters.append(next((c for c in (plain, plain.upper()) if c in known), "?"))
    return "".join(letters)


@lru_cache(maxsize=32)
def typeset(text: str, rows: int) -> tuple[Numbers, Numbers]:
    """Where the ink is, as `rows` rows (TALL_ROWS or SHORT_ROWS), and each column's letter."""
    glyphs = TALL if rows == TALL_ROWS else SHORT
    shapes = [glyphs[letter].split() for letter in spelled(text, glyphs) or " "]
    widths = [len(shape[0]) + 1 for shape in shapes]
    lines = (
        (shape[row] if row < len(shape) else "").ljust(width)
        for row in range(rows)
        for shape, width in zip(shapes, widths, strict=True)
    )
    ink = np.frombuffer("".join(lines).encode(), np.uint8).reshape(rows, -1) == ord("#")
    return read_only(ink), read_only(np.arange(len(shapes)).repeat(widths))
