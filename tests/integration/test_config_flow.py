import pytest
from homeassistant.components import mqtt
from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers.service_info.mqtt import MqttServiceInfo

from custom_components.pixelbridge.client import retained
from tests.integration.recorded_bridge import RecordedBridge, until


async def by_hand(hass, bridge_id):
    form = await hass.config_entries.flow.async_init("pixelbridge", context={"source": "user"})
    return await hass.config_entries.flow.async_configure(form["flow_id"], {"bridge_id": bridge_id})


async def reconfigure(hass, entry):
    return await hass.config_entries.flow.async_init(
        "pixelbridge", context={"source": "reconfigure", "entry_id": entry.entry_id}
    )


def waiting(hass):
    return hass.config_entries.flow.async_progress_by_handler("pixelbridge")


async def test_a_discovered_bridge_is_added_with_one_click(hass, new_bridge, discovered):
    flow = await discovered("kitchen")
    assert flow["context"]["title_placeholders"] == {"name": "Kitchen"}
    done = await hass.config_entries.flow.async_configure(flow["flow_id"], {})
    assert (done["title"], done["data"]) == ("Kitchen", {"bridge_id": "kitchen"})
    assert done["result"].state is ConfigEntryState.LOADED


async def test_an_added_bridge_is_not_offered_again_but_the_next_is(hass, bridge, discovered):
    await bridge.change("info", version="9.9")
    await RecordedBridge(hass, "shed").start()
    await discovered("shed")
    assert len(waiting(hass)) == 1
    assert (await by_hand(hass, "kitchen"))["reason"] == "already_configured"


async def test_a_forgotten_bridge_is_no_longer_offered(hass, new_bridge, discovered):
    await discovered("kitchen")
    await new_bridge.retain({"info": None})
    await until(lambda: not waiting(hass))


@pytest.mark.parametrize(
    ("bridge_id", "payload", "reason"),
    [
        ("kitchen", "{", "invalid_discovery_info"),
        ("kitchen", '{"protocol": 1}', "invalid_discovery_info"),
        ("not an id", '{"protocol": 2}', "invalid_discovery_info"),
        ("kitchen", '{"protocol": 2}', "wrong_protocol"),
    ],
)
async def test_what_is_no_bridge_of_ours_is_not_offered(
    hass, mqtt_entry, bridge_id, payload, reason
):
    message = MqttServiceInfo(f"pixelbridge/{bridge_id}/info", payload, 0, True, "", 0)
    result = await hass.config_entries.flow.async_init(
        "pixelbridge", context={"source": "mqtt"}, data=message
    )
    assert result["reason"] == reason


async def test_each_mistake_in_adding_by_hand_can_be_put_right(hass, new_bridge, discovered):
    await discovered("kitchen")
    await mqtt.async_publish(hass, "pixelbridge/future/info", '{"protocol": 2}', retain=True)
    result = await hass.config_entries.flow.async_init("pixelbridge", context={"source": "user"})
    assert result["data_schema"].schema["bridge_id"].config["options"] == ["kitchen"]
    for bridge_id, error in {
        "a/#": "invalid_id",
        "Kitchen": "not_found",
        "future": "wrong_protocol",
    }.items():
        result = await hass.config_entries.flow.async_configure(
            result["flow_id"], {"bridge_id": bridge_id}
        )
        assert result["errors"] == {"bridge_id": error}
    result = await hass.config_entries.flow.async_configure(
        result["flow_id"], {"bridge_id": " kitchen "}
    )
    assert result["result"].unique_id == "kitchen"
    assert waiting(hass) == []


async def test_adding_needs_the_mqtt_integration(hass):
    result = await hass.config_entries.flow.async_init("pixelbridge", context={"source": "user"})
    assert result["reason"] == "mqtt_required"


async def test_adding_needs_the_broker(hass, mqtt_entry, broker, expected_warnings):
    expected_warnings.extend(["Error returned from MQTT", "Disconnected from MQTT"])
    broker.stop()
    await until(lambda: not mqtt.is_connected(hass))
    assert (await by_hand(hass, "kitchen"))["errors"] == {"bridge_id": "no_broker"}


async def test_a_changed_bridge_id_keeps_devices_and_entities(
    hass, bridge, entry, discovered, entity_registry, call
):
    before = {it.entity_id: it.device_id for it in entity_registry.entities.values()}
    await bridge.retain({"status": "offline"})
    renamed = RecordedBridge(hass, "galley")
    await renamed.start()
    await discovered("galley")

    form = await reconfigure(hass, entry)
    form = await hass.config_entries.flow.async_configure(form["flow_id"], {"bridge_id": "typo"})
    assert form["errors"] == {"bridge_id": "not_found"}
    done = await hass.config_entries.flow.async_configure(form["flow_id"], {"bridge_id": "galley"})
    await renamed.settle()

    assert (done["reason"], entry.unique_id) == ("reconfigure_successful", "galley")
    assert {it.entity_id: it.device_id for it in entity_registry.entities.values()} == before
    assert waiting(hass) == []
    assert await retained.async_read(hass, "kitchen") == {}
    async with renamed.expect("hob rainbow"):
        await call("light.turn_on", "light.hob", effect="Rainbow")


async def test_reconfiguring_cannot_take_another_entrys_bridge(hass, bridge, entry, add):
    other = RecordedBridge(hass, "shed")
    await other.start()
    await add(other)
    for bridge_id, reason in (
        ("shed", "already_configured"),
        ("kitchen", "reconfigure_successful"),
    ):
        form = await reconfigure(hass, entry)
        done = await hass.config_entries.flow.async_configure(
            form["flow_id"], {"bridge_id": bridge_id}
        )
        await bridge.settle()
        assert (done["reason"], entry.unique_id) == (reason, "kitchen")
