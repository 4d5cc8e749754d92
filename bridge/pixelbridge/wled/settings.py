"""What cfg.json says about the pixels. It also holds network names and logins.

Only numbers and switches are taken from it, each by its name, so none of those can get out.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

from pixelbridge.common.errors import RefusedError
from pixelbridge.common.limits import MAX_PIXELS
from pixelbridge.common.messages import tr
from pixelbridge.wled.lenient import inside, listed, number, switch, whole
from pixelbridge.wled.limits import MAX_MAP_PLACES, MAX_OUTPUTS, MAX_PANELS

_WITH_WHITE = {18, 19, 21, 28, 29, 30, 31, 32, 34, 41, 42, 44, 45, 46, 88, 89}
_NO_OVERRIDE = 255
_MOST_MA = 1_000_000

# Every key that is read, for `stripped`. A list stands for a list of such objects.
_READ: dict[str, Any] = {
    "vid": None,
    "hw": {
        "led": {
            **dict.fromkeys(("maxpwr", "ledma", "rgbwm", "cct", "cb", "rev")),
            "ins": [
                dict.fromkeys(("len", "type", "order", "rev", "skip", "maxpwr", "ledma", "rgbwm"))
            ],
            "matrix": {"panels": [dict.fromkeys("xywhbrvs")]},
        },
        "relay": {"pin": None},
        "com": [{"len": None}],
    },
    "light": {"scale-bri": None, "gc": dict.fromkeys(("bri", "col"))},
    "if": {"live": dict.fromkeys(("rlm", "no-gc"))},
}


class Output(NamedTuple):
    pixels: int
    type: int
    order: int
    reverse: bool
    skip: int  # pixels before the first, which stay dark
    max_current_ma: int
    led_ma: int  # 255 stands for a WS2815


class Panel(NamedTuple):
    x: int
    y: int
    width: int
    height: int
    bottom: bool
    right: bool
    vertical: bool
    serpentine: bool


@dataclass(frozen=True)
class Settings:
    version: int | None
    outputs: tuple[Output, ...]
    panels: tuple[Panel, ...]
    max_current_ma: int  # of all outputs together. 0 is none.
    gamma: float
    brightness_gamma: float
    brightness_share: float
    auto_white: int  # 0 none, 1 brighter, 2 accurate, 3 dual, 4 max
    cct_blend: float  # how far both whites may be lit at once, from 0 to 1
    tints_by_cct: bool
    maps_streams: bool
    corrects_streams: bool
    has_relay: bool
    overrides_order: bool  # some pixels have another colour order than their output

    @property
    def pixels(self) -> int:
        return sum(each.pixels for each in self.outputs)

    @property
    def has_white(self) -> bool:
        return any(each.type in _WITH_WHITE for each in self.outputs)

    @property
    def grid(self) -> tuple[int, int] | None:
        if not self.panels:
            return None
        return max(p.x + p.width for p in self.panels), max(p.y + p.height for p in self.panels)


def is_settings(data: dict[str, Any]) -> bool:
    return isinstance(inside(data, "hw").get("led"), dict)


def stripped(value: object, keys: object = _READ) -> Any:
    """The file with nothing but the numbers and switches that are read. That is safe to send."""
    if isinstance(keys, dict):
        given = inside(value)
        return {key: stripped(given[key], keys[key]) for key in keys if key in given}
    if isinstance(keys, list):
        return [stripped(each, keys[0]) for each in listed(value)[: MAX_PANELS + 1]]
    return value if isinstance(value, bool) else number(value)


def read_settings(data: dict[str, Any]) -> Settings:
    data = stripped(data)
    led, light, live = data["hw"]["led"], inside(data, "light"), inside(data, "if", "live")
    given = [each for each in led.get("ins", ()) if whole(each.get("len"), 0)]
    panels = inside(led, "matrix").get("panels", ())
    auto_white = whole(led.get("rgbwm"), _NO_OVERRIDE)
    if auto_white == _NO_OVERRIDE:
        auto_white = max((whole(each.get("rgbwm"), 0) for each in given), default=0)
    settings = Settings(
        whole(data.get("vid"), 0, 0, 10**9) or None,
        tuple(_output(each, led) for each in given),
        tuple(_panel(each) for each in panels if whole(each.get("w"), 0) * whole(each.get("h"), 0)),
        whole(led.get("maxpwr"), 0, 0, _MOST_MA),
        _gamma(inside(light, "gc").get("col"), 2.8),
        _gamma(inside(light, "gc").get("bri"), 1.0),
        whole(light.get("scale-bri"), 100, 1) / 100,
        auto_white,
        whole(led.get("cb"), 0, 0, 100) / 100,
        switch(led.get("cct")),
        switch(live.get("rlm"), True),
        not switch(live.get("no-gc"), True),
        whole(inside(data, "hw", "relay").get("pin"), -1, -1) >= 0,
        any(whole(each.get("len"), 0) for each in data["hw"].get("com", ())),
    )
    width, height = settings.grid or (0, 0)
    sizes = (
        (len(given), MAX_OUTPUTS, tr("outputs")),
        (len(panels), MAX_PANELS, tr("panels")),
        (sum(each.pixels + each.skip for each in settings.outputs), MAX_PIXELS, tr("pixels")),
        (
            max(width * height, sum(p.width * p.height for p in settings.panels)),
            MAX_MAP_PLACES,
            tr("places in their matrix"),
        ),
    )
    for count, most, things in sizes:
        if count > most:
            raise RefusedError(
                "too_large",
                tr("The settings have over {most} {things}, the limit.", most=most, things=things),
            )
    return settings


def _gamma(value: object, default: float) -> float:
    return min(max(round(float(number(value) or default), 2), 1.0), 4.0)


def _output(given: dict[str, Any], led: dict[str, Any]) -> Output:
    """Older versions keep some keys in `led`, for all outputs at once."""
    return Output(
        whole(given["len"], 0, 0, MAX_PIXELS + 1),
        whole(given.get("type"), 22) & 0x7F,  # the top bit asks for a refresh while off
        whole(given.get("order"), 0),
        switch(given.get("rev")) != switch(led.get("rev")),
        1 if given.get("skip") is True else whole(given.get("skip"), 0),
        whole(given.get("maxpwr"), 0, 0, _MOST_MA),
        whole(given.get("ledma", led.get("ledma")), 0),
    )


def _panel(given: dict[str, Any]) -> Panel:
    x, y, width, height = (whole(given.get(key), 0, 0, MAX_PIXELS) for key in "xywh")
    bottom, right, vertical, serpentine = (switch(given.get(key)) for key in "brvs")
    return Panel(x, y, width, height, bottom, right, vertical, serpentine)
