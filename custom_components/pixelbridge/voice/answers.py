"""What an intent says back, in the language of the request."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import intent

from ..errors import async_in_words
from .languages import language_of


def answer(request: intent.Intent, key: str, **placeholders: str) -> str:
    return language_of(request.language).answer(key, **placeholders)


def refusal(request: intent.Intent, key: str, **placeholders: str) -> intent.IntentHandleError:
    return intent.IntentHandleError(answer(request, key, **placeholders))


@asynccontextmanager
async def async_spoken_errors(request: intent.Intent) -> AsyncIterator[None]:
    try:
        yield
    except Unauthorized as error:
        raise refusal(request, "not_allowed") from error
    except HomeAssistantError as error:
        message = await async_in_words(request.hass, error, language_of(request.language).code)
        raise intent.IntentHandleError(message.rstrip(".")) from error
