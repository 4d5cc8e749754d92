"""Puts the panel in the sidebar, for admins."""

from homeassistant.components.panel_custom import async_register_panel
from homeassistant.components.websocket_api import async_register_command
from homeassistant.core import HomeAssistant

from ..const import DOMAIN
from .bridges import follow_bridges
from .meters import follow_meters


async def async_add_panel(hass: HomeAssistant, bundle_url: str) -> None:
    async_register_command(hass, follow_bridges)
    async_register_command(hass, follow_meters)
    await async_register_panel(
        hass,
        frontend_url_path=DOMAIN,
        webcomponent_name="pixelbridge-panel",
        sidebar_title="Pixelbridge",
        sidebar_icon="mdi:led-strip-variant",
        module_url=f"{bundle_url}/panel.js",
        require_admin=True,
    )
