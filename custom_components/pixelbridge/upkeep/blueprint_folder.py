"""HACS installs only the integration's folder, so the blueprints are copied out of it."""

import shutil
from pathlib import Path

from homeassistant.core import HomeAssistant

from ..const import DOMAIN, LOGGER

_SHIPPED = Path(__file__).parents[1] / "blueprints"


def _copy_once(folder: Path) -> None:
    # Once it exists, the folder is the user's: edits stay, and what they delete stays deleted.
    if not folder.exists():
        shutil.copytree(_SHIPPED, folder)


async def async_offer_blueprints(hass: HomeAssistant) -> None:
    """Call once Home Assistant has started: it adds its own examples only to a missing folder."""
    if "automation" not in hass.config.components:
        return
    folder = Path(hass.config.path("blueprints", "automation", DOMAIN))
    try:
        await hass.async_add_executor_job(_copy_once, folder)
    except OSError as error:
        LOGGER.warning("The blueprints could not be copied to %s: %s", folder, error)
