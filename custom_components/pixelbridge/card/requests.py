"""Passes a browser's request to a bridge: by websocket, or by HTTP if it is too large for that."""

from http import HTTPStatus
from typing import Any

import probatio
from aiohttp import web
from homeassistant.auth.models import User
from homeassistant.components.http.const import KEY_HASS_USER
from homeassistant.components.http.data_validator import RequestDataValidator
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import async_response, websocket_command
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers.http import KEY_HASS, HomeAssistantView

from .. import errors
from ..coordinator import Coordinator
from ..upkeep.names import async_use_bridge_name
from .access import ADDRESS, async_addressed, async_may_request
from .feed import Json

_REQUEST: dict[Any, Any] = {
    **ADDRESS,
    probatio.Required("name"): probatio.Match(r"^[a-z_]{1,32}(/[a-z_]{1,32})?\Z"),  # for a topic
    probatio.Optional("payload", default=dict): dict,
    probatio.Optional("language", default="en"): probatio.Match(r"^[a-z]{2}\Z"),
}


async def async_ask(
    coordinator: Coordinator, name: str, payload: Json, language: str | None = None
) -> Json:
    """A segment's new name also replaces one that it was given in Home Assistant."""
    answer = await coordinator.async_request(name, payload, language=language)
    if name == "segment/update" and payload.get("name"):
        async_use_bridge_name(coordinator, str(payload.get("id")))
    return answer


async def _async_pass_on(hass: HomeAssistant, user: User, message: Json) -> tuple[bool, Json]:
    """Whether it worked, and the answer or else a `code` and a `message`."""
    name, payload, language = message["name"], message["payload"], message["language"]
    try:
        coordinator, _ = async_addressed(hass, user, message)
        if not async_may_request(coordinator, user, name, payload):
            raise Unauthorized(user_id=user.id)
        return True, await async_ask(coordinator, name, payload, language)
    except errors.RefusedError as error:
        return False, {"code": error.code, "message": error.reason}
    except Unauthorized:
        text = await errors.async_in_words(hass, errors.mistake("admin_only"), language)
        return False, {"code": "unauthorized", "message": text}
    except HomeAssistantError as error:
        text = await errors.async_in_words(hass, error, language)
        return False, {"code": error.translation_key or "failed", "message": text}


@websocket_command({"type": "pixelbridge/request", **_REQUEST})
@async_response
async def request_by_websocket(
    hass: HomeAssistant, connection: ActiveConnection, msg: Json
) -> None:
    worked, answer = await _async_pass_on(hass, connection.user, msg)
    if worked:
        connection.send_result(msg["id"], answer)
    else:
        connection.send_error(msg["id"], answer["code"], answer["message"])


class RequestView(HomeAssistantView):
    url = "/api/pixelbridge/request"
    name = "api:pixelbridge:request"

    @RequestDataValidator(probatio.Schema(_REQUEST))
    async def post(self, request: web.Request, data: Json) -> web.Response:
        worked, answer = await _async_pass_on(request.app[KEY_HASS], request[KEY_HASS_USER], data)
        return self.json(answer, HTTPStatus.OK if worked else HTTPStatus.BAD_REQUEST)
