"""Serves the dashboard card, and has every page load it."""

import hashlib
from pathlib import Path

from homeassistant.components import frontend
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant

from ..panel import async_add_panel
from .bundle import async_serve_bundle
from .requests import RequestView
from .websocket import async_register_commands

_FOLDER = Path(__file__).parents[1] / "frontend"


async def async_register_card(hass: HomeAssistant) -> None:
    """Call once, from `async_setup`."""
    async_register_commands(hass)
    hass.http.register_view(RequestView)
    if frontend.DOMAIN not in hass.config.components:
        return
    await async_add_panel(hass, await async_serve_bundle(hass))
    # The modules import each other by relative path, so the version goes in the folder's name.
    # A browser may then keep them for good, and never mixes old with new.
    url = f"/pixelbridge_card/{await hass.async_add_executor_job(_fingerprint)}"
    await hass.http.async_register_static_paths([StaticPathConfig(url, str(_FOLDER))])
    frontend.add_extra_js_url(hass, f"{url}/pixelbridge-card.js")


def _fingerprint() -> str:
    modules = b"".join(path.read_bytes() for path in sorted(_FOLDER.glob("*.js")))
    return hashlib.sha256(modules).hexdigest()[:12]
