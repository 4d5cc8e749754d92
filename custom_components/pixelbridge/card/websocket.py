"""The websocket commands of the card and the panel."""

from collections.abc import Callable
from functools import partial

from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.const import ERR_NOT_FOUND
from homeassistant.components.websocket_api.decorators import websocket_command
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError, Unauthorized

from ..coordinator import Coordinator
from .access import ADDRESS, async_addressed
from .feed import Json, PreviewFeed, Send, StripFeed
from .light_commands import async_register_light_commands
from .requests import request_by_websocket


@callback
def async_register_commands(hass: HomeAssistant) -> None:
    for command in (_subscribe, _preview, request_by_websocket):
        async_register_command(hass, command)
    async_register_light_commands(hass)


def _open_feed(
    connection: ActiveConnection,
    msg: Json,
    make_feed: Callable[[Coordinator, str | None, Send], StripFeed | PreviewFeed],
) -> None:
    try:
        coordinator, strip_id = async_addressed(connection.hass, connection.user, msg)
    except Unauthorized:
        raise
    except HomeAssistantError as error:
        # Raising would log an error each time that a card retries.
        connection.send_error(msg["id"], ERR_NOT_FOUND, str(error))
        return
    connection.send_result(msg["id"])
    send = partial(connection.send_event, msg["id"])
    feed = make_feed(coordinator, strip_id, send)
    connection.subscriptions[msg["id"]] = feed.stop


@websocket_command({"type": "pixelbridge/subscribe", **ADDRESS})
@callback
def _subscribe(hass: HomeAssistant, connection: ActiveConnection, msg: Json) -> None:
    _open_feed(connection, msg, StripFeed)


@websocket_command({"type": "pixelbridge/preview", **ADDRESS})
@callback
def _preview(hass: HomeAssistant, connection: ActiveConnection, msg: Json) -> None:
    _open_feed(connection, msg, PreviewFeed)
