"""Diagnostics. The broker's login stays with the MQTT integration, and no bridge sends its own."""

from typing import Any

from homeassistant.components.diagnostics import async_redact_data
from homeassistant.core import HomeAssistant

from .coordinator import PixelbridgeConfigEntry

# Text on a matrix may be private, and a finding or a strip's keys may name hosts and paths.
_PRIVATE = {"text", "message", "fix", "reason", "host", "device"}
_BULKY = {"effect_details", "effect_lists", "palette_colors"}


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: PixelbridgeConfigEntry
) -> dict[str, Any]:
    coordinator = entry.runtime_data
    return async_redact_data(
        {
            "online": coordinator.online,
            "info": {key: it for key, it in coordinator.info.raw.items() if key not in _BULKY},
            "states": {light_id: state.raw for light_id, state in coordinator.states.items()},
            "audio": coordinator.audio and vars(coordinator.audio),
            "options": dict(entry.options),
            "telemetry": {strip: vars(it) for strip, it in coordinator.telemetry.items()},
        },
        _PRIVATE,
    )
