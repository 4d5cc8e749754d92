"""The sequence that a light shows to a camera, from which the panel finds each pixel's place.

It is a loop of equal slots: all pixels on, all off, and then each bit of every pixel's code word,
followed by its opposite. A camera therefore compares two slots and needs no fixed exposure.
"""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from pixelbridge.lights.geometry import Indices, map_order
from pixelbridge.lights.layout import Light, as_indices

SLOT_S = 0.35  # under three changes a second, which is half of what WCAG 2 allows
_CHECK_BITS = 8
_POLYNOMIAL = 0x12F  # a CRC under which any two words differ in four bits or more
_LEAST_NUMBER_BITS = 4
_GOLDEN = 0.618


def word_bits(count: int) -> int:
    return max((count - 1).bit_length(), _LEAST_NUMBER_BITS) + _CHECK_BITS


@lru_cache(maxsize=8)
def code_words(count: int) -> tuple[int, ...]:
    size = 1 << (word_bits(count) - _CHECK_BITS)
    # Scattered numbers light about half of the pixels in every slot, so the exposure stays put.
    numbers = (row * (int(size * _GOLDEN) | 1) % size for row in range(count))
    # With the count in the check, a video of a light of another length is not taken for this one.
    return tuple(number << _CHECK_BITS | (_crc(number) ^ _crc(count)) for number in numbers)


def _crc(number: int) -> int:
    rest = number << _CHECK_BITS
    while (excess := rest.bit_length() - _POLYNOMIAL.bit_length()) >= 0:
        rest ^= _POLYNOMIAL << excess
    return rest


def lit_in_slots(count: int) -> NDArray[np.bool_]:
    """A row for each slot, with a column for each pixel."""
    words = np.array(code_words(count))
    slots = [np.ones(count, bool), np.zeros(count, bool)]
    for bit in range(word_bits(count)):
        is_set = (words >> bit & 1).astype(bool)
        slots += is_set, ~is_set
    return np.array(slots)


def map_rows(light: Light, strip_id: str) -> Indices:
    """The row that a map has for each pixel of `light.whole` on that strip."""
    rows = {pixel: row for row, pixel in enumerate(map_order(light.config))}
    pixels = as_indices(light.whole[strip_id].pixels).tolist()
    return np.array([rows[strip_id, pixel] for pixel in pixels], np.intp)
