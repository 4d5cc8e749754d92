"""The forms for a segment and for a light's settings, and their answers as requests."""

from collections.abc import Iterable, Mapping
from typing import Any

import probatio as pb
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import section
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.selector import Selector, selector

from ..client.commands import cleared_settings
from ..client.models import Feature, Info, LightInfo
from ..const import LIGHT_SETTINGS, ON_EXIT, POWER_ON, TRANSITION_SETTINGS
from ..errors import RefusedError, async_in_words
from .markdown import escaped

PLACE_ERRORS = ("overlap", "out_of_range")
_CORNERS = ("top_left", "top_right", "bottom_left", "bottom_right")
_SWITCH = selector({"boolean": {}})
_TEXT = selector({"text": {}})
_SECONDS = selector(
    {"number": {"min": 0, "max": 86_400, "step": 0.1, "unit_of_measurement": "s", "mode": "box"}}
)
_SETTINGS = (*LIGHT_SETTINGS, *TRANSITION_SETTINGS)
_PIXEL_LIST = {"text": {"type": "number", "multiple": True}}
_LAYOUT = {"mirror": False, "grouping": 1, "spacing": 0, "offset": 0}


def _number(least: int) -> dict[str, Any]:
    return {"number": {"min": least, "step": 1, "mode": "box"}}


def _choice(options: Iterable[Any], **config: Any) -> Selector[Any]:
    return selector({"select": {"options": list(options), "mode": "dropdown", **config}})


def _labelled(names: Mapping[str, str]) -> list[dict[str, str]]:
    return [{"value": key, "label": name} for key, name in names.items()]


def errors_of(error: HomeAssistantError) -> tuple[dict[str, str], str]:
    """A form's errors for a request that failed, and the reason that they quote."""
    if isinstance(error, RefusedError):
        return {"base": error.code if error.code in PLACE_ERRORS else "refused"}, error.reason
    return {"base": "failed"}, str(error)


async def async_errors_of(
    hass: HomeAssistant, error: HomeAssistantError
) -> tuple[dict[str, str], str]:
    """The same, with our own reasons in the house's language. A flow is not told its user's."""
    errors, reason = errors_of(error)
    if not isinstance(error, RefusedError):
        reason = (await async_in_words(hass, error, hass.config.language)).rstrip(".")
    return errors, reason


def _taken(info: Info) -> dict[str, list[tuple[int, int, str]]]:
    """By strip, the first pixel, last pixel and name of each segment's ranges, in order."""
    taken: dict[str, list[tuple[int, int, str]]] = {strip.id: [] for strip in info.strips}
    for light in info.lights.values():
        for part in () if light.is_strip else light.raw["ranges"]:
            last = part["start"] + part["length"] - 1
            taken.setdefault(part["strip"], []).append((part["start"], last, light.name))
    return {strip_id: sorted(ranges) for strip_id, ranges in taken.items()}


def layout_text(info: Info) -> str:
    """A Markdown list of the pixels that each strip has, and those that are taken."""
    taken = _taken(info)
    return "\n".join(
        f"- **{escaped(strip.name)}** 0–{strip.pixels - 1}"
        + "".join(f" · {escaped(name)} {first}–{last}" for first, last, name in taken[strip.id])
        for strip in info.strips
    )


def longest_gap(info: Info) -> dict[str, Any]:
    """The longest free stretch of any strip, as a form's answers. Empty if there is none."""
    taken = _taken(info)
    gaps: list[dict[str, Any]] = []
    for strip in info.strips:
        start = 0
        for first, last, _ in (*taken[strip.id], (strip.pixels, strip.pixels, "")):
            if first > start:
                gaps.append({"strip": strip.id, "start": start, "length": first - start})
            start = last + 1
    return max(gaps, key=lambda gap: gap["length"], default={})


def place_form(info: Info, *, named: bool) -> pb.Schema:
    """One range of pixels: for a new segment if `named`, or else for one that has its shape."""
    strips = _labelled({strip.id: strip.name for strip in info.strips})
    place: dict[pb.Marker, Any] = {
        pb.Required("strip"): _choice(strips),
        pb.Required("start"): selector(_number(0)),
        pb.Required("length"): selector(_number(1)),
    }
    if named:
        return pb.Schema({pb.Required("name"): _TEXT, **place})
    return pb.Schema({**place, pb.Optional("as_line", default=False): _SWITCH})


def light_picker(lights: Iterable[LightInfo]) -> pb.Schema:
    return pb.Schema({pb.Required("light"): _choice(_labelled({it.id: it.name for it in lights}))})


def segment_form(info: Info) -> pb.Schema:
    strips = _labelled({strip.id: strip.name for strip in info.strips})
    more_ranges = {
        "multiple": True,
        "translation_key": "range",
        "fields": {
            "strip": {"required": True, "selector": {"select": {"options": strips}}},
            "start": {"required": True, "selector": _number(0)},
            "length": {"required": True, "selector": _number(1)},
            "reverse": {"selector": {"boolean": {}}},
            "skip": {"selector": _PIXEL_LIST},
        },
    }
    layout = {
        pb.Optional("mirror"): _SWITCH,
        pb.Optional("grouping"): selector(_number(1)),
        pb.Optional("spacing"): selector(_number(0)),
        pb.Optional("offset"): selector({"number": {"step": 1, "mode": "box"}}),
        pb.Optional("skip"): selector(_PIXEL_LIST),
        pb.Optional("more_ranges"): selector({"object": more_ranges}),
    }
    matrix = {
        pb.Optional("width"): selector(_number(1)),
        pb.Optional("height"): selector(_number(1)),
        pb.Optional("serpentine", default=True): _SWITCH,
        pb.Optional("vertical", default=False): _SWITCH,
        pb.Optional("start", default="top_left"): _choice(_CORNERS, translation_key="corner"),
        pb.Optional("rotation", default="0"): _choice(("0", "90", "180", "270")),
    }
    return pb.Schema(
        {
            pb.Required("name"): _TEXT,
            pb.Required("strip", default=strips[0]["value"]): _choice(strips),
            pb.Required("start"): selector(_number(0)),
            pb.Required("length"): selector(_number(1)),
            pb.Optional("reverse", default=False): _SWITCH,
            pb.Optional("layout"): section(pb.Schema(layout), {"collapsed": True}),
            pb.Optional("matrix"): section(pb.Schema(matrix), {"collapsed": True}),
        }
    )


def segment_answers(segment: LightInfo) -> dict[str, Any]:
    """What the form holds for a segment as it stands."""
    raw = segment.raw
    first, *more = (
        {**part, "skip": [str(pixel) for pixel in part["skip"]]} for part in raw["ranges"]
    )
    matrix = raw.get("matrix") or {}
    return {
        "name": segment.name,
        **{key: first[key] for key in ("strip", "start", "length")},
        "reverse": raw.get("reverse", False),
        "layout": {
            **{key: raw.get(key, default) for key, default in _LAYOUT.items()},
            "skip": first["skip"],
            "more_ranges": more,
        },
        "matrix": {**matrix, "rotation": str(matrix.get("rotation", 0))},
    }


def segment_request(answers: Mapping[str, Any], segment: LightInfo | None) -> dict[str, Any]:
    if segment:  # A section that was left out stays as it is.
        answers = segment_answers(segment) | dict(answers)
    layout = answers.get("layout", {})
    matrix = answers.get("matrix", {})
    first = {key: answers[key] for key in ("strip", "start", "length")}
    first["skip"] = [pixel for pixel in layout.get("skip", ()) if pixel.strip()]
    if segment:  # The form has no field for it.
        first["reverse"] = segment.raw["ranges"][0].get("reverse", False)
    return {
        **({"id": segment.id} if segment else {}),
        "name": answers["name"],
        "ranges": [first, *layout.get("more_ranges", ())],
        "reverse": answers["reverse"],
        **{key: layout.get(key, default) for key, default in _LAYOUT.items()},
        "matrix": matrix if {"width", "height"} & matrix.keys() else None,
    }


def settings_form(info: Info, light: LightInfo) -> pb.Schema:
    effects = dict.fromkeys((*light.favourites, *info.effects_for(light), *info.looks.values()))
    fields: dict[pb.Marker, Any] = {
        pb.Optional("effects"): _choice(effects, multiple=True),
        pb.Required("power_on"): _choice(POWER_ON, translation_key="power_on"),
        pb.Optional("power_on_look"): _choice(info.looks.values(), custom_value=True),
        pb.Required("on_exit"): _choice(ON_EXIT, translation_key="on_exit"),
        pb.Optional("sync_group"): _TEXT,
        pb.Optional("accept_streams", default=light.accept_streams): _SWITCH,
    }
    if Feature.TRANSITION_STYLES in info.features:
        style = _choice(info.transition_styles, translation_key="transition_style")
        fields |= {
            pb.Optional("transition_style"): style,
            pb.Optional("transition_on"): _SECONDS,
            pb.Optional("transition_style_off"): style,
            pb.Optional("transition_off"): _SECONDS,
            pb.Optional("transition_steps"): selector(_number(2)),
        }
    return pb.Schema(fields | {pb.Optional("reset", default=False): _SWITCH})


def settings_answers(info: Info, light: LightInfo) -> dict[str, Any]:
    answers = {key: light.raw[key] for key in _SETTINGS if light.raw.get(key) is not None}
    if (look := answers.get("power_on_look", "")) in info.looks:
        answers["power_on_look"] = info.looks[look]
    return answers


def settings_request(answers: Mapping[str, Any], info: Info, light: LightInfo) -> dict[str, Any]:
    """Only what was changed, so that the config file keeps its say over the rest."""
    if answers["reset"]:
        return {"light": light.id, **cleared_settings(light)}
    blank: dict[str, Any] = {"effects": [], "power_on_look": None, "sync_group": ""}
    before, after = blank | settings_answers(info, light), blank | dict(answers)
    changed = {key: after.get(key) for key in _SETTINGS if after.get(key) != before.get(key)}
    return {"light": light.id, **changed}
