"""`skip`: the dead pixels of a strip or a range."""

import re
from bisect import bisect_left
from collections.abc import Sequence
from typing import Any

import voluptuous as vol

from pixelbridge.common.limits import MAX_PIXELS
from pixelbridge.common.messages import tr
from pixelbridge.values import Kind, ListOf, Schema, integer, scalar
from pixelbridge.values.kinds import BAD, KeyPath, Problems, is_valid

PIXEL = integer(0, MAX_PIXELS - 1)

_RUN = re.compile(r"\s*(\d+)\s*(?:-|–|\.\.)\s*(\d+)\s*")


class LoneNumber(tuple[int, ...]):
    """Written as `skip: 1`, which other programs take for a count and not for a pixel."""


@scalar(type=["integer", "string"], pattern=r"^\d+( ?- ?\d+)?$", minimum=0, maximum=MAX_PIXELS - 1)
def _run(value: object) -> range:
    ends = _RUN.fullmatch(value) if isinstance(value, str) else None
    first, last = map(PIXEL, ends.groups() if ends else (value, value))
    if last < first:
        raise vol.Invalid(tr("must run upwards, as in {last}-{first}", last=last, first=first))
    return range(first, last + 1)


class Skip(Kind[tuple[int, ...]]):
    """Pixels, and runs such as `60-123` with both ends. It gives each pixel once, in order."""

    _runs = ListOf(_run, MAX_PIXELS, or_one=True)

    @property
    def schema(self) -> Schema:
        return self._runs.schema

    def read(self, value: Any, path: KeyPath, problems: Problems | None) -> Any:
        runs = self._runs.read(value, path, problems)
        if not is_valid(runs):
            return BAD
        pixels: list[int] = []
        for run in sorted(runs, key=lambda run: run.start):
            pixels += range(max(run.start, pixels[-1] + 1 if pixels else 0), run.stop)
        is_lone = len(pixels) == 1 and not isinstance(value, list | tuple)
        return LoneNumber(pixels) if is_lone else tuple(pixels)


def between(skip: Sequence[int], start: int, end: int) -> Sequence[int]:
    return skip[bisect_left(skip, start) : bisect_left(skip, end)]


def both_meanings(pixel: int) -> str:
    """The warning for a `LoneNumber`."""
    first = "[0]" if pixel == 1 else f"[0-{pixel - 1}]"
    other = (
        tr("To skip the first {pixel}, write `skip: {first}`", pixel=pixel, first=first)
        if pixel
        else tr("To skip none, cut it")
    )
    return tr(
        "`skip: {pixel}` leaves pixel {pixel} dark, counting from 0: it is not a count. "
        "{other}. If you mean that pixel, write `skip: [{pixel}]`.",
        pixel=pixel,
        other=other,
    )
