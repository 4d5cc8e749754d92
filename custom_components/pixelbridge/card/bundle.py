"""Serves the files that the card and the panel are built into."""

import hashlib
from pathlib import Path

from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant

_FOLDER = Path(__file__).parents[1] / "bundle"


async def async_serve_bundle(hass: HomeAssistant) -> str:
    """Returns the folder's URL."""
    # The modules import each other by relative path, so the version goes in the folder's name.
    # A browser may then keep them for good, and never mixes old with new.
    url = f"/pixelbridge_card/{await hass.async_add_executor_job(_fingerprint)}"
    await hass.http.async_register_static_paths([StaticPathConfig(url, str(_FOLDER))])
    return url


def _fingerprint() -> str:
    files = b"".join(path.read_bytes() for path in sorted(_FOLDER.glob("*.js*")))
    return hashlib.sha256(files).hexdigest()[:12]
