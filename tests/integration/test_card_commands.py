"""The card's side in Home Assistant. tests/e2e/card drives the card itself."""

import pytest
from homeassistant.setup import async_setup_component

from custom_components.pixelbridge.card import feed
from tests.integration.recorded_bridge import until
from tests.payloads.session import STEPS


class Card:
    def __init__(self, socket):
        self._socket = socket

    async def ask(self, command, entity_id="light.hob", **more):
        message = {"type": f"pixelbridge/{command}", "entity_id": entity_id, **more}
        await self._socket.send_json_auto_id(message)
        return await self._socket.receive_json()

    async def request(self, name, payload):
        return await self.ask("request", name=name, payload=payload)

    async def hear(self, key):
        """The next event that has this key."""
        while key not in (event := (await self._socket.receive_json())["event"]):
            pass
        return event

    async def leave(self, subscription):
        message = {"type": "unsubscribe_events", "subscription": subscription["id"]}
        await self._socket.send_json_auto_id(message)
        assert (await self._socket.receive_json())["success"]


@pytest.fixture
async def card(hass, bridge, hass_ws_client):
    return Card(await hass_ws_client(hass))


@pytest.fixture
async def guests_card(hass, bridge, hass_ws_client, hass_read_only_access_token):
    return Card(await hass_ws_client(hass, hass_read_only_access_token))


@pytest.fixture
async def frontend(hass):
    assert await async_setup_component(hass, "frontend", {})


async def test_the_card_is_registered_and_served(hass, frontend, bridge, hass_client):
    [url] = hass.data["frontend_extra_module_url"].urls
    client = await hass_client()
    assert "customElements" in await (await client.get(url)).text()


async def test_a_card_hears_its_strip_and_then_only_what_changes(card, bridge):
    await card.ask("subscribe")
    first = await card.hear("lights")
    assert [it["entity_id"] for it in first["lights"]] == [
        "light.counter",
        "light.sink",
        "light.hob",
    ]
    assert first["states"]["sink"]["state"] == "OFF"
    assert "Rainbow" in [effect["name"] for effect in first["effects"]]

    await bridge.change("light/sign/state", state="ON")
    await bridge.change("light/sink/state", state="ON")
    [(light, state)] = (await card.hear("states"))["states"].items()
    assert (light, state["state"]) == ("sink", "ON")
    await bridge.retain({"status": "offline"})
    assert await card.hear("online") == {"online": False}


async def test_a_card_follows_segments_and_entity_ids(card, bridge, entity_registry):
    async def names():
        return [light["entity_id"] for light in (await card.hear("lights"))["lights"]][1:]

    await bridge.go_to("rename")
    await card.ask("subscribe")
    assert await names() == ["light.sink", "light.hob", "light.shelf"]
    await bridge.go_to("form overlap")
    assert await names() == ["light.sink", "light.hob"]
    entity_registry.async_update_entity("light.sink", new_entity_id="light.tap")
    assert await names() == ["light.tap", "light.hob"]


async def test_a_card_follows_a_devices_name(card, entity_registry, device_registry):
    await card.ask("subscribe")
    await card.hear("lights")
    device_id = entity_registry.async_get("light.counter").device_id
    device_registry.async_update_device(device_id, name_by_user="Worktop")
    assert (await card.hear("lights"))["lights"][0]["name"] == "Worktop"


async def test_a_rename_on_the_card_replaces_the_names_given_in_home_assistant(
    hass, card, bridge, entity_registry, device_registry
):
    await bridge.go_to("rename")
    entity = entity_registry.async_update_entity("light.shelf", name="Larder")
    device_registry.async_update_child_device(entity.device_id, name_by_user="Pantry")
    async with bridge.expect("rename"):
        assert (await card.request("segment/update", STEPS["rename"][1]))["success"]
    assert hass.states.get("light.shelf").name == "Ledge"


async def test_a_card_is_told_when_its_strip_goes(card, bridge):
    assert (await card.ask("subscribe", "light.sign"))["success"]
    await bridge.change("info", strips=bridge.held["info"]["strips"][:1])
    assert await card.hear("ended") == {"ended": True}


async def test_a_card_is_told_when_the_entry_reloads(hass, card, entry):
    assert (await card.ask("subscribe"))["success"]
    await hass.config_entries.async_reload(entry.entry_id)
    assert await card.hear("ended") == {"ended": True}


async def test_frames_are_asked_for_only_while_a_card_watches(card, bridge, monkeypatch):
    monkeypatch.setattr(feed, "PREVIEW_RENEWAL_S", 0.01)
    bridge.reply = {"status": "ok"}
    subscription = await card.ask("preview")
    await until(lambda: bridge.requests.count(("preview/start", {})) > 1)
    await bridge.publish("preview", {"strips": {"counter": "/wAA", "sign": "AP8A"}})
    assert await card.hear("strips") == {"strips": {"counter": "/wAA"}}

    await card.leave(subscription)
    await bridge.settle()
    asked = len(bridge.requests)
    for _ in range(5):
        await bridge.settle()
    assert len(bridge.requests) == asked


async def test_controls_and_segments_reach_the_bridge(card, bridge):
    async with bridge.expect("hob speed"):
        assert (await card.request("lights/set", {"lights": {"hob": {"speed": 160}}}))["success"]
    async with bridge.expect("create"):
        answer = await card.request("segment/create", STEPS["create"][1])
    assert answer["result"]["id"] == "shelf"


async def test_a_picture_is_passed_on(card, bridge):
    bridge.reply = {"status": "ok", "width": 1, "height": 1, "data": "/wAA"}
    assert (await card.request("effect/picture", {"effect": "Blink"}))["result"]["data"] == "/wAA"
    assert bridge.requests == [("effect/picture", {"effect": "Blink"})]


async def test_a_refusal_carries_the_bridges_reason(card, bridge):
    async with bridge.expect("form overlap"):
        answer = await card.request("segment/create", STEPS["form overlap"][1])
    assert "overlaps" in answer["error"]["message"]


@pytest.mark.parametrize("command", ["subscribe", "preview"])
async def test_a_light_that_is_not_ours_is_not_found(card, command):
    assert (await card.ask(command, "light.stranger"))["error"]["code"] == "not_found"


async def test_a_guest_may_watch_but_change_nothing(guests_card, bridge):
    for name, payload in [
        ("lights/set", {"lights": {"hob": {"speed": 1}}}),
        ("alert/clear", {"light": "hob", "id": "door"}),
        ("look/recall", {"look": "dinner"}),
        ("segment/delete", {"id": "hob"}),
    ]:
        assert (await guests_card.request(name, payload))["error"]["code"] == "unauthorized"
    assert bridge.requests == []
    assert (await guests_card.ask("subscribe"))["success"]


async def test_the_released_commands_still_reach_the_bridge(card, bridge):
    bridge.reply = {"status": "ok"}
    for command, more in [
        ("adjust", {"controls": {"speed": 1}}),
        ("picture", {"effect": "Blink"}),
        ("segment", {"action": "delete", "segment": {"id": "hob"}}),
        ("clear_overlay", {"overlay": "door"}),
    ]:
        assert (await card.ask(command, **more))["success"]
    cleared = {"light": "hob", "id": "door"}
    assert bridge.requests == [
        ("lights/set", {"lights": {"hob": {"speed": 1}}}),
        ("effect/picture", {"effect": "Blink"}),
        ("segment/delete", {"id": "hob"}),
        *((f"{kind}/clear", cleared) for kind in ("alert", "progress", "pixels")),
    ]


async def test_a_request_too_large_for_a_websocket_goes_by_http(hass_client, card, bridge):
    bridge.reply = {"status": "ok"}
    payload = {"data": "x" * 5_000_000}
    message = {"entity_id": "light.hob", "name": "backup/restore", "payload": payload}
    response = await (await hass_client()).post("/api/pixelbridge/request", json=message)
    assert response.status == 200
    assert bridge.requests == [("backup/restore", payload)]


async def test_only_an_admin_may_set_strips_up_or_take_a_backup(
    hass, hass_client, hass_read_only_access_token, bridge
):
    [entry] = hass.config_entries.async_entries("pixelbridge")
    client = await hass_client(hass_read_only_access_token)
    for address in {"entity_id": "light.hob"}, {"entry_id": entry.entry_id}:
        for name in "strip/create", "setup/options", "backup/export", "audio/meters":
            response = await client.post("/api/pixelbridge/request", json=address | {"name": name})
            assert (await response.json())["code"] == "unauthorized"
    assert bridge.requests == []


async def test_a_guest_changes_nothing_by_the_released_commands(
    guests_card, bridge, expected_warnings
):
    expected_warnings.append("[")  # Home Assistant logs each refusal under the connection's number
    for command, more in [
        ("adjust", {"controls": {"speed": 1}}),
        ("clear_overlay", {"overlay": "door"}),
        ("segment", {"action": "delete", "segment": {"id": "hob"}}),
    ]:
        assert (await guests_card.ask(command, **more))["error"]["code"] == "unauthorized"
    assert bridge.requests == []
