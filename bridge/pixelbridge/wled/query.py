"""Turns a preset's `win`, a query of WLED's HTTP API, into the JSON that means the same."""

import colorsys
import re
from typing import Any

from pixelbridge.wled.lenient import number, whole

_SEGMENT_KEYS = {
    "SS": "id",
    "S": "start",
    "S2": "stop",
    "GP": "grp",
    "SP": "spc",
    "SB": "bri",
    "RV": "rev",
    "MI": "mi",
    "SW": "on",
    "FX": "fx",
    "SX": "sx",
    "IX": "ix",
    "FP": "pal",
    "X1": "c1",
    "X2": "c2",
    "X3": "c3",
    "M1": "o1",
    "M2": "o2",
    "M3": "o3",
}
_MOST_LENGTH = 2_000


def from_query(query: str) -> dict[str, Any]:
    words = re.split(r"[&?]", query[:_MOST_LENGTH])
    given = {key.strip(): value.strip() for key, _, value in (w.partition("=") for w in words)}
    segment: dict[str, Any] = {ours: given[k] for k, ours in _SEGMENT_KEYS.items() if k in given}
    if any(each is not None for each in _colours(given)):
        segment["col"] = _colours(given)
    state: dict[str, Any] = {"seg": segment} if segment else {}
    if "A" in given:
        state["bri"] = given["A"]
    if "T" in given:
        state["on"] = {"0": False, "1": True}.get(given["T"], "t")
    if (milliseconds := number(given.get("TT"))) is not None:
        state["transition"] = milliseconds / 100
    if "PL" in given or "M" in given:
        state["ps"] = given.get("PL", given.get("M"))
    if "ND" in given or given.get("NL", "0") != "0":
        state["nl"] = {"on": True}
    return state


def _colours(given: dict[str, str]) -> list[object]:
    colours: list[object] = [None, None, None]
    for slot, suffix in enumerate(("", "2")):
        if any(channel + suffix in given for channel in "RGBW"):
            colours[slot] = [given.get(channel + suffix) for channel in "RGBW"]
    if "HU" in given:
        hue, saturation = whole(given["HU"], 0, 0, 65_535) / 65_536, whole(given.get("SA"), 255)
        levels = colorsys.hsv_to_rgb(hue, saturation / 255, 255)
        colours["H2" in given] = [round(level) for level in levels]
    if "K" in given:
        colours["K2" in given] = number(given["K"])
    for slot, key in enumerate(("CL", "C2", "C3")):
        if found := re.fullmatch(r"[hH#]([0-9a-fA-F]{1,8})|(\d{1,10})", given.get(key, "")):
            packed = int(found[1], 16) if found[1] else int(found[2])
            colours[slot] = [packed >> shift & 255 for shift in (16, 8, 0, 24)]
    if "SR" in given:
        colours[given["SR"] == "1"] = "r"
    return colours
