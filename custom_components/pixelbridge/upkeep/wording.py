"""An error's message in a given language. `str()` of one is always English."""

from contextlib import suppress

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.translation import async_get_translations


async def async_message(hass: HomeAssistant, error: HomeAssistantError, language: str) -> str:
    if domain := error.translation_domain:
        messages = await async_get_translations(hass, language, "exceptions", [domain])
        with suppress(KeyError):
            message = messages[f"component.{domain}.exceptions.{error.translation_key}.message"]
            return message.rstrip(".").format_map(error.translation_placeholders or {})
    return str(error)
