"""Makes WLED's panels, gap files and ledmaps into the keys of a map."""

from collections.abc import Sequence

import numpy as np

from pixelbridge.api.payloads import Json
from pixelbridge.config.model import Matrix
from pixelbridge.lights.geometry import Indices, fold
from pixelbridge.wled.backup import Gaps, Ledmap
from pixelbridge.wled.reasons import LeftOutError, reason
from pixelbridge.wled.settings import Panel, Settings


def matrix_keys(panel: Panel) -> Json:
    corner = f"{'bottom' if panel.bottom else 'top'}_{'right' if panel.right else 'left'}"
    size = {"width": panel.width, "height": panel.height}
    return size | {"start": corner, "vertical": panel.vertical, "serpentine": panel.serpentine}


def from_panels(settings: Settings, gaps: Sequence[int] = ()) -> Json:
    width, height = settings.grid or (0, 0)
    wiring = []
    for panel in settings.panels:
        row, column = np.divmod(fold(Matrix(**matrix_keys(panel)))[2], panel.width)
        wiring.append((row + panel.y) * width + column + panel.x)
    return _wired(width, height, np.concatenate(wiring), gaps, settings.pixels)


def from_gaps(gaps: Gaps, settings: Settings | None, matrix: Matrix | None) -> Json:
    """With no cfg.json, the light's own matrix tells the wiring."""
    if settings and settings.grid and len(gaps.cells) >= settings.grid[0] * settings.grid[1]:
        return from_panels(settings, gaps.cells)
    if matrix and len(gaps.cells) == matrix.width * matrix.height:
        return _wired(*fold(matrix), gaps.cells, len(gaps.cells))
    raise LeftOutError(reason("gaps_need_panels"))


def from_ledmap(ledmap: Ledmap, width: int | None) -> Json:
    """`width` is that of WLED's own matrix, which holds for a file that gives none."""
    count = len(ledmap.cells)
    width = ledmap.width or (-(-count // ledmap.height) if ledmap.height else width)
    if not width:
        return {"ledmap": list(ledmap.cells)}
    height = max(ledmap.height, -(-count // width))
    return {"ledmap": list(ledmap.cells), "width": width, "height": height}


def _wired(width: int, height: int, places: Indices, gaps: Sequence[int], pixels: int) -> Json:
    """`places` are in the order of the wire. A gap of -1 has no pixel, and one of 0 a dark one."""
    kinds = np.array(gaps)[places] if gaps else np.ones(len(places), int)
    numbers = np.cumsum(kinds >= 0) - 1
    is_lit = (kinds > 0) & (numbers < pixels)
    cells = np.full(width * height, -1)
    cells[places[is_lit]] = numbers[is_lit]
    return {"ledmap": cells.tolist(), "width": width, "height": height}
