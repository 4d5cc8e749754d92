"""Released websocket commands, from before `pixelbridge/request`. Each names a light's entity."""

from collections.abc import Awaitable

import probatio
from homeassistant.auth.permissions.const import POLICY_CONTROL, POLICY_READ
from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.const import ERR_HOME_ASSISTANT_ERROR, ERR_NOT_FOUND
from homeassistant.components.websocket_api.decorators import (
    async_response,
    require_admin,
    websocket_command,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import config_validation as cv

from ..targets import Target, async_resolve_light
from .feed import Json
from .requests import async_ask

_ENTITY = probatio.Required("entity_id")
_CONTROLS = probatio.In(
    ["speed", "intensity", "palette", "colors", "text", "duration", "music", "picture"]
)


@callback
def async_register_light_commands(hass: HomeAssistant) -> None:
    for command in (_picture, _adjust, _clear_overlay, _segment):
        async_register_command(hass, command)


def _target(connection: ActiveConnection, msg: Json, policy: str) -> Target | None:
    """The message's light. If there is none, the message has been answered."""
    if not connection.user.permissions.check_entity(msg["entity_id"], policy):
        raise Unauthorized(entity_id=msg["entity_id"], permission=policy)
    try:
        return async_resolve_light(connection.hass, msg["entity_id"])
    except HomeAssistantError as error:
        # Raising would log an error at each try.
        connection.send_error(msg["id"], ERR_NOT_FOUND, str(error))
        return None


async def _relay(connection: ActiveConnection, msg: Json, requests: Awaitable[Json]) -> None:
    try:
        answer = await requests
    except HomeAssistantError as error:
        connection.send_error(msg["id"], ERR_HOME_ASSISTANT_ERROR, str(error))
    else:
        connection.send_result(msg["id"], answer)


@websocket_command(
    {"type": "pixelbridge/picture", _ENTITY: cv.entity_id, probatio.Required("effect"): str}
)
@async_response
async def _picture(hass: HomeAssistant, connection: ActiveConnection, msg: Json) -> None:
    if target := _target(connection, msg, POLICY_READ):
        request = target.coordinator.async_request("effect/picture", {"effect": msg["effect"]})
        await _relay(connection, msg, request)


@websocket_command(
    {
        "type": "pixelbridge/adjust",
        _ENTITY: cv.entity_id,
        probatio.Required("controls"): {_CONTROLS: object},
    }
)
@async_response
async def _adjust(hass: HomeAssistant, connection: ActiveConnection, msg: Json) -> None:
    if target := _target(connection, msg, POLICY_CONTROL):
        lights = {target.light_id: msg["controls"]}
        request = target.coordinator.async_request("lights/set", {"lights": lights})
        await _relay(connection, msg, request)


@websocket_command(
    {"type": "pixelbridge/clear_overlay", _ENTITY: cv.entity_id, probatio.Required("overlay"): str}
)
@async_response
async def _clear_overlay(hass: HomeAssistant, connection: ActiveConnection, msg: Json) -> None:
    if target := _target(connection, msg, POLICY_CONTROL):
        await _relay(connection, msg, _async_clear(target, msg["overlay"]))


async def _async_clear(target: Target, overlay_id: str) -> Json:
    # A light's state gives the ids of its overlays, but not their kinds.
    for kind in ("alert", "progress", "pixels"):
        which = {"light": target.light_id, "id": overlay_id}
        await target.coordinator.async_request(f"{kind}/clear", which)
    return {}


@require_admin
@websocket_command(
    {
        "type": "pixelbridge/segment",
        _ENTITY: cv.entity_id,
        probatio.Required("action"): probatio.In(["create", "update", "delete"]),
        probatio.Required("segment"): dict,
    }
)
@async_response
async def _segment(hass: HomeAssistant, connection: ActiveConnection, msg: Json) -> None:
    if target := _target(connection, msg, POLICY_CONTROL):
        request = async_ask(target.coordinator, f"segment/{msg['action']}", msg["segment"])
        await _relay(connection, msg, request)
