"""Tells the panel which bridges there are to choose from."""

from typing import Any

from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import require_admin, websocket_command
from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigEntryState,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import CONF_BRIDGE_ID, DOMAIN


@require_admin
@websocket_command({"type": "pixelbridge/bridges"})
@callback
def follow_bridges(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    def send() -> None:
        entries = hass.config_entries.async_entries(
            DOMAIN, include_ignore=False, include_disabled=False
        )
        connection.send_event(msg["id"], {"bridges": [_describe(entry) for entry in entries]})

    @callback
    def on_change(_change: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN:
            send()

    connection.subscriptions[msg["id"]] = async_dispatcher_connect(
        hass, SIGNAL_CONFIG_ENTRY_CHANGED, on_change
    )
    connection.send_result(msg["id"])
    send()


def _describe(entry: ConfigEntry) -> dict[str, Any]:
    is_loaded = entry.state is ConfigEntryState.LOADED
    return {
        "entry_id": entry.entry_id,
        "bridge_id": entry.data[CONF_BRIDGE_ID],
        "title": entry.title,
        "has_strips": is_loaded and bool(entry.runtime_data.info.lights),
    }
