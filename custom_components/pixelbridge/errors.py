"""Errors that reach the user, in their language."""

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError
from homeassistant.helpers.translation import async_get_translations

from .const import DOMAIN

# Codes that tell of trouble on the bridge. Every other one means that the request was wrong.
_FAULTS = {"busy", "effect_failed", "internal_error"}


class RefusedError(ServiceValidationError):
    """The bridge turned a request down, and changed nothing."""

    def __init__(self, bridge: str, code: str, reason: str) -> None:
        super().__init__(
            translation_domain=DOMAIN,
            translation_key="refused",
            translation_placeholders={"bridge": bridge, "reason": reason},
        )
        self.code = code
        self.reason = reason


def failure(key: str, **placeholders: str) -> HomeAssistantError:
    """An error that is no fault of the caller's."""
    return HomeAssistantError(
        translation_domain=DOMAIN, translation_key=key, translation_placeholders=placeholders
    )


def mistake(key: str, **placeholders: str) -> ServiceValidationError:
    """An error in what the caller asked for."""
    return ServiceValidationError(
        translation_domain=DOMAIN, translation_key=key, translation_placeholders=placeholders
    )


def from_response(bridge: str, code: str, reason: str) -> HomeAssistantError:
    if code == "not_saved":
        return failure("not_saved", bridge=bridge, reason=reason)
    if code in _FAULTS:
        return failure("bridge_fault", bridge=bridge, reason=reason)
    return RefusedError(bridge, code, reason)


async def async_in_words(hass: HomeAssistant, error: HomeAssistantError, language: str) -> str:
    """`str` gives an error in English, whoever is to read it."""
    domain = error.translation_domain or DOMAIN
    strings = await async_get_translations(hass, language, "exceptions", [domain])
    template = strings.get(f"component.{domain}.exceptions.{error.translation_key}.message")
    return template.format(**error.translation_placeholders or {}) if template else str(error)
