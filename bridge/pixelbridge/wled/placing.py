"""Where a preset's segments lie on a light."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from pixelbridge.lights.area import Area
from pixelbridge.wled.limits import MAX_SEGMENTS
from pixelbridge.wled.presets import Preset, Segment, Span
from pixelbridge.wled.reasons import LeftOutError, Reason, reason


class Size(NamedTuple):
    width: int
    height: int = 1

    def __str__(self) -> str:
        return f"{self.width} × {self.height}" if self.height > 1 else str(self.width)


class Placed(NamedTuple):
    segment: Segment
    area: Area  # on the light
    drawn: Size  # its size on WLED


def area_of(columns: Span, rows: Span, light: Size, shape: Area) -> Area:
    """Bounds that are the light's own are left out, so a look still fits if the light grows."""
    return shape._replace(
        start=columns.start,
        length=None if columns.stop >= light.width else columns.stop - columns.start,
        top=rows.start,
        height=None if rows.stop >= light.height else rows.stop - rows.start,
    )


class Placer:
    """For the presets of one backup. `known` is WLED's size, if its settings or a map tell it."""

    def __init__(self, presets: Sequence[Preset], known: Size | None, light: Size, scale: bool):
        self._light, self._scale = light, scale
        reached = [size for each in presets if (size := _reach(each.segments))]
        grids = Counter(size for size in reached if size.height > 1)
        self._is_known = known is not None and (known.height > 1 or not grids)
        inferred = grids.most_common(1)[0][0] if grids else max(reached, default=None)
        self.wled = known if self._is_known else inferred
        self._bounds: dict[int | None, Counter[tuple[Span, Span | None]]] = {}
        for each in (segment for preset in presets for segment in preset.segments):
            if each.columns:
                self._bounds.setdefault(each.id, Counter())[each.columns, each.rows] += 1

    def place(self, preset: Preset) -> tuple[list[Placed], list[Reason]]:
        wled, light, reasons = self.wled or self._light, self._light, list[Reason]()
        own = _reach(preset.segments)
        if own and not self._is_known and own.height > wled.height:
            wled = own
        bounded = self._bounded(preset.segments, wled, reasons)
        everything = Span(0, wled.width), Span(0, wled.height)
        is_whole = all((columns, rows) == everything for _, columns, rows in bounded)
        is_whole = is_whole and all(segment.runs is None for segment, _, _ in bounded)
        is_reshaped = (wled.height > 1) != (light.height > 1)
        if is_reshaped and not is_whole:
            reasons.append(reason("reshaped"))
        scaled = light if self._scale or is_reshaped or is_whole else wled
        placed = []
        for segment, columns, rows in bounded:
            if not segment.brightness:
                continue
            drawn = Size(columns.stop - columns.start, rows.stop - rows.start)
            across = _scaled(columns, wled.width, scaled.width)
            down = _scaled(rows, wled.height, scaled.height)
            if across.stop > light.width or down.stop > light.height:
                reasons.append(reason("cut_off"))
                drawn = Size(light.width - across.start, light.height - down.start)
                drawn = Size(
                    min(drawn.width, len(range(*across))), min(drawn.height, len(range(*down)))
                )
            if min(drawn) > 0:
                offset = segment.shape.offset % drawn.width * scaled.width // wled.width
                shape = _shape(segment, offset if wled.height == 1 else 0, light)
                placed.append(Placed(segment, area_of(across, down, light, shape), drawn))
        if not placed and reason("cut_off") in reasons:
            raise LeftOutError(reason("outside"))
        return placed, reasons

    def _bounded(
        self, segments: Sequence[Segment], wled: Size, reasons: list[Reason]
    ) -> list[tuple[Segment, Span, Span]]:
        """A preset that was saved without bounds takes those that WLED happens to have."""
        found: list[tuple[Segment, Span, Span]] = []
        for place, segment in enumerate(segments):
            columns, rows = segment.columns, segment.rows
            seen = None if segment.id is None else self._bounds.get(segment.id)
            if columns is None and seen:
                columns, rows = seen.most_common(1)[0][0]
                leaves_others = len(segments) == 1 and columns != Span(0, wled.width)
                reasons += [reason("bounds_borrowed")] * (len(seen) > 1 or leaves_others)
            elif columns is None and len(segments) == 1 and not segment.id:
                columns = Span(0, wled.width)
            elif columns is None:
                columns = _scaled(Span(place, place + 1), len(segments), wled.width)
                reasons.append(reason("bounds_guessed"))
            rows = Span(rows.start, min(rows.stop, wled.height)) if rows else Span(0, wled.height)
            if columns.start < columns.stop and rows.start < rows.stop:
                found += [(each, span, rows) for each, span in _repeated(segment, columns, wled)]
            if len(found) >= MAX_SEGMENTS:
                break
        return found[:MAX_SEGMENTS]


def _reach(segments: Sequence[Segment]) -> Size | None:
    """One that repeats says nothing of where the strip ends."""
    width = max((it.columns.stop for it in segments if it.columns and not it.repeats), default=0)
    height = max((it.rows.stop for it in segments if it.rows), default=1)
    return Size(width, height) if width else None


def _repeated(segment: Segment, columns: Span, wled: Size) -> Iterator[tuple[Segment, Span]]:
    """Every other copy runs backwards."""
    length = columns.stop - columns.start
    for start in range(columns.start, wled.width, length)[: MAX_SEGMENTS if segment.repeats else 1]:
        yield segment, Span(start, min(start + length, wled.width))
        if segment.repeats:
            segment = replace(
                segment, shape=segment.shape._replace(flip_x=not segment.shape.flip_x)
            )


def _scaled(span: Span, old: int, new: int) -> Span:
    """Neighbours stay neighbours, and each keeps a pixel."""
    start, stop = ((2 * end * new + old) // (2 * old) for end in span)
    start = min(start, new - 1)
    return Span(start, max(stop, start + 1))


def _shape(segment: Segment, offset: int, light: Size) -> Area:
    shape = segment.shape._replace(offset=offset)
    if light.height > 1:
        return shape
    return shape._replace(mirror_y=False, flip_y=False, transpose=False)
