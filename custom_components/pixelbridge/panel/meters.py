"""Passes the music's meters to the panel. They pass no entity or event, so nothing records them."""

import asyncio
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

import probatio as pb
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.const import ERR_NOT_FOUND
from homeassistant.components.websocket_api.decorators import require_admin, websocket_command
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util.json import json_loads

from ..card.feed import PREVIEW_RENEWAL_S, Json
from ..coordinator import Coordinator, Signal
from ..errors import RefusedError
from ..targets import async_coordinator

_MOST_BYTES = 1024
_PERCENT = pb.All(int, pb.Range(0, 100))
_AMOUNT = pb.Any(None, pb.All(pb.Any(int, float), pb.Range(min=0)))
_METERS = pb.Schema(
    {"level": _PERCENT, "bands": [_PERCENT], "bpm": _AMOUNT, "beats": _AMOUNT},
    required=True,
    extra=pb.REMOVE_EXTRA,
)


@require_admin
@websocket_command({"type": "pixelbridge/meters", pb.Required("entry_id"): str})
@callback
def follow_meters(hass: HomeAssistant, connection: ActiveConnection, msg: dict[str, Any]) -> None:
    try:
        coordinator = async_coordinator(hass, msg["entry_id"])
    except HomeAssistantError as error:
        connection.send_error(msg["id"], ERR_NOT_FOUND, str(error))
        return
    connection.send_result(msg["id"])
    send, entry = partial(connection.send_event, msg["id"]), coordinator.entry
    stops: list[Callable[[], object]] = [
        coordinator.async_listen(Signal.SOUND_METERS, partial(_pass_on, coordinator, send)),
        # A reload makes a new coordinator.
        entry.async_on_state_change(partial(send, {"ended": True})),
        entry.async_create_background_task(
            hass, _keep_asking(coordinator, send), "ask for the music's meters"
        ).cancel,
    ]

    def stop() -> None:
        for each in stops:
            each()

    connection.subscriptions[msg["id"]] = stop


def _pass_on(coordinator: Coordinator, send: Callable[[Json], None]) -> None:
    if len(coordinator.sound_meters) <= _MOST_BYTES:
        with suppress(ValueError, pb.Invalid):  # The next comes in a tenth of a second.
            send(_METERS(json_loads(coordinator.sound_meters)))


async def _keep_asking(coordinator: Coordinator, send: Callable[[Json], None]) -> None:
    while True:
        try:
            await coordinator.async_request("audio/meters")
        except HomeAssistantError as error:  # The panel shows that the bridge is away.
            if isinstance(error, RefusedError) and error.code == "unknown_request":
                send({"unsupported": True})
        await asyncio.sleep(PREVIEW_RENEWAL_S)
