"""Following all bridges at once, for what the integration offers only once."""

from weakref import WeakSet

from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED, ConfigEntry
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import DOMAIN
from ..coordinator import Coordinator, Signal


@callback
def async_loaded_bridges(hass: HomeAssistant) -> list[Coordinator]:
    return [entry.runtime_data for entry in hass.config_entries.async_loaded_entries(DOMAIN)]


@callback
def async_follow_bridges(hass: HomeAssistant, listener: CALLBACK_TYPE) -> None:
    """Calls the listener whenever a bridge is loaded or unloaded, or its `info` changes."""
    followed: WeakSet[Coordinator] = WeakSet()

    @callback
    def on_entry_change(_change: object, entry: ConfigEntry) -> None:
        if entry.domain != DOMAIN:
            return
        for bridge in async_loaded_bridges(hass):
            if bridge not in followed:
                followed.add(bridge)
                bridge.entry.async_on_unload(bridge.async_listen(Signal.INFO, listener))
        listener()

    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, on_entry_change)
