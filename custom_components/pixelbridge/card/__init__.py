"""Serves the dashboard card, and has every page load it."""

from homeassistant.components import frontend
from homeassistant.core import HomeAssistant

from ..panel import async_add_panel
from .bundle import async_serve_bundle
from .requests import RequestView
from .websocket import async_register_commands


async def async_register_card(hass: HomeAssistant) -> None:
    """Call once, from `async_setup`."""
    async_register_commands(hass)
    hass.http.register_view(RequestView)
    if frontend.DOMAIN not in hass.config.components:
        return
    url = await async_serve_bundle(hass)
    await async_add_panel(hass, url)
    frontend.add_extra_js_url(hass, f"{url}/pixelbridge-card.js")
