"""The music's meters on their way to the panel."""

import pytest
from homeassistant.setup import async_setup_component

from tests.integration.recorded_bridge import until

METERS = {"level": 65, "bands": [90, 70, 40, 35, 30, 20, 25, 10], "bpm": 124, "beats": 412.37}


@pytest.fixture
def follow(hass, bridge, hass_ws_client):
    async def follow(*token):
        socket = await hass_ws_client(hass, *token)
        [entry] = hass.config_entries.async_entries("pixelbridge")
        await socket.send_json_auto_id({"type": "pixelbridge/meters", "entry_id": entry.entry_id})
        return socket, await socket.receive_json()

    return follow


@pytest.fixture(autouse=True)
async def frontend(hass):
    assert await async_setup_component(hass, "frontend", {})


async def test_they_reach_an_admin_and_not_the_event_bus(hass, bridge, follow):
    bridge.reply = {"status": "ok"}
    socket, _ = await follow()
    await until(lambda: ("audio/meters", {}) in bridge.requests)
    events = []
    hass.bus.async_listen("*", events.append)
    await bridge.publish_all("meters", ["{", [1], METERS | {"level": "<b>"}, METERS | {"new": 1}])
    assert (await socket.receive_json())["event"] == METERS
    assert events == []


async def test_a_guest_is_refused(bridge, follow, hass_read_only_access_token, expected_warnings):
    expected_warnings.append("[")  # Home Assistant logs the refusal after the connection's number.
    _, answer = await follow(hass_read_only_access_token)
    assert (answer["error"]["code"], bridge.requests) == ("unauthorized", [])


async def test_the_panel_is_told_of_a_bridge_that_has_none(bridge, follow):
    bridge.reply = {"status": "error", "code": "unknown_request", "message": "No such request."}
    socket, _ = await follow()
    assert (await socket.receive_json())["event"] == {"unsupported": True}
