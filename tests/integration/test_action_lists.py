"""The action editor's lists. tests/e2e/test_action_editor.py opens them in the browser."""

import json

from homeassistant.const import EVENT_SERVICE_REGISTERED
from homeassistant.helpers.service import async_get_all_descriptions
from pytest_homeassistant_custom_component.common import async_capture_events

from tests.integration.recorded_bridge import RecordedBridge


async def described(hass):
    return (await async_get_all_descriptions(hass))["pixelbridge"]


async def offered(hass, action, *path):
    """None for a text field."""
    field = (await described(hass))[action]
    for name in path:
        field = (field if "fields" in field else field["selector"]["object"])["fields"][name]
    if select := field["selector"].get("select"):
        assert select["custom_value"]
        return select["options"]
    return None


async def test_the_lists_follow_the_bridges(hass, bridge, add):
    assert await offered(hass, "start_playlist", "playlist") is None
    events = async_capture_events(hass, EVENT_SERVICE_REGISTERED)
    await bridge.change("info", version="9.9")
    assert not events
    await bridge.go_to("start playlist")
    assert len(events) == 1
    assert await offered(hass, "start_playlist", "playlist") == ["Party"]
    assert "Dinner" in await offered(hass, "save_playlist", "steps", "look")

    shed = RecordedBridge(hass, "shed")
    await shed.start()
    entry = await add(shed)
    await hass.config_entries.async_reload(entry.entry_id)
    await shed.change("info", playlists=[{"id": it, "name": it} for it in ("Party", "calm")])
    assert await offered(hass, "stop_playlist", "playlist") == ["calm", "Party"]
    await hass.config_entries.async_unload(entry.entry_id)
    assert await offered(hass, "stop_playlist", "playlist") == ["Party"]


async def test_each_field_lists_what_it_takes(hass, bridge):
    await bridge.change(
        "info",
        palettes=["Ocean", "Harbour"],
        own_palettes={"Harbour": ["navy", "white"]},
        pictures=[{"name": "Heart"}],
        looks=[{"id": "a", "name": "Dinner"}, {"id": "b", "name": "Before loan 0123456789ab"}],
    )
    effects = bridge.held["info"]["effects"]
    assert await offered(hass, "set_look", "effect") == ["off", *effects]
    assert await offered(hass, "set_layers", "layers", "effect") == ["off", *effects]
    assert await offered(hass, "borrow_lights", "effect") == [*effects, "Dinner"]
    assert await offered(hass, "alert", "controls", "palette") == ["Default", "Harbour", "Ocean"]
    assert await offered(hass, "delete_palette", "palette") == ["Harbour"]
    assert await offered(hass, "show_picture", "picture") == ["Heart"]
    assert await offered(hass, "recall_look", "look") == ["Dinner"]
    assert await offered(hass, "save_look", "name") is None
    actions = await described(hass)
    assert actions["export_looks"]["fields"]["looks"]["selector"]["select"]["multiple"]
    assert actions["export_looks"]["response"] == {"optional": False}
    assert actions["set_look"]["target"]["entity"] == [
        {"integration": "pixelbridge", "domain": ["light"]}
    ]


async def test_they_are_text_fields_again_once_the_last_bridge_has_gone(hass, entry):
    assert "Rainbow" in await offered(hass, "set_look", "effect")
    await hass.config_entries.async_unload(entry.entry_id)
    assert await offered(hass, "set_look", "effect") is None
    assert '"Sunrise"' not in json.dumps(await described(hass))
