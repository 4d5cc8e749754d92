"""The settings of one WLED segment that decide its picture."""

from dataclasses import dataclass

Rgbw = tuple[int, int, int, int]

_FIRST_COLOR: Rgbw = (255, 160, 0, 0)  # what a new WLED shows
_USUAL_PIXELS = 60


@dataclass(frozen=True)
class Segment:
    """The fields have WLED's names: effect, speed slider, intensity slider and palette."""

    fx: int
    sx: int = 128
    ix: int = 128
    pal: int = 0
    colors: tuple[Rgbw, ...] = ()
    custom: tuple[int | None, int | None, int | None] = (None, None, None)
    options: tuple[bool, bool, bool] = (False, False, False)
    name: str = ""
    is_matrix: bool = False
    pixels: int = 0
    version: int | None = None  # WLED's vid

    def color(self, slot: int) -> Rgbw:
        colors = self.colors or (_FIRST_COLOR,)
        return colors[slot] if slot < len(colors) else (0, 0, 0, 0)

    def is_lit(self, slot: int) -> bool:
        return any(self.color(slot))

    @property
    def length_px(self) -> int:
        """The length of a line, or the side of a matrix if it were square."""
        pixels = self.pixels if self.pixels > 0 else _USUAL_PIXELS
        return round(pixels**0.5) if self.is_matrix else pixels
