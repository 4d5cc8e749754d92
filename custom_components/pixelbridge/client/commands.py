"""The bridge changes only what a command names. People expect a little more."""

from collections.abc import Mapping
from typing import Any

from homeassistant.components.light import EFFECT_OFF
from homeassistant.util.color import color_temperature_to_rgb

from ..const import LIGHT_SETTINGS
from .models import Info, LightInfo, LightState


def is_mixed(effect: str) -> bool:
    """Whether this is what a light reports while its parts differ."""
    return effect == "Mixed" or effect.startswith("Mixed (")


def made_visible(
    command: Mapping[str, Any], state: LightState | None, info: Info
) -> dict[str, Any]:
    """The command, with whatever it takes for its colour to show: "make it red" must give red."""
    result = dict(command)
    if state is None or "colors" in command or not {"color", "color_temp"} & command.keys():
        return result
    effect = command.get("effect", state.effect)
    if not info.takes_colors(effect):
        if effect != EFFECT_OFF:
            result.setdefault("effect", EFFECT_OFF)
    elif state.colors:
        first = command.get("color") or [
            round(level) for level in color_temperature_to_rgb(command["color_temp"])
        ]
        result["colors"] = [first, *state.colors[1:]]
    return result


def cleared_settings(light: LightInfo) -> dict[str, None]:
    """The keys that return a light to its config. An older bridge would refuse one it lacks."""
    return dict.fromkeys((*LIGHT_SETTINGS, "adjusts") if light.adjusts else LIGHT_SETTINGS)
