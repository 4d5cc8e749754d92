"""Anyone on the broker can publish on our topics. No payload may raise, or wedge the entry."""

import copy
import json
import logging

import pytest
from homeassistant.exceptions import HomeAssistantError

from custom_components.pixelbridge import coordinator
from tests.integration.recorded_bridge import RECORDED, held_before

NOT_JSON_OBJECTS = [b"{", b"\xff\xfe", b"null", b"[]", b"NaN", b'"x"', b"[" * 100_000]
ODD_VALUES = [None, True, -1, 0.5, 1e300, 10**30, "", "x" * 300, "a/#\n", [], [None], {}, {"": []}]


def places(value, path=()):
    """The path to each value in a payload, with a list's first entry standing for the rest."""
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value[:1])):
            yield (*path, key)
            yield from places(value[key], (*path, key))


def variants(payload):
    """The payload with each value in turn left out, and replaced by each odd one."""
    for *parents, last in places(payload):
        for odd in [..., *ODD_VALUES]:
            holder = variant = copy.deepcopy(payload)
            for key in parents:
                holder = holder[key]
            if odd is ...:
                del holder[last]
            else:
                holder[last] = odd
            yield json.dumps(variant)


@pytest.fixture(autouse=True)
def quiet(expected_warnings, caplog):
    caplog.set_level(logging.WARNING)
    # The second is the MQTT integration's own, as it looks for bridges on `info`.
    expected_warnings.extend(["Ignoring a message", "Can't decode payload"])


async def assert_still_works(hass, bridge, call):
    for path, payload in bridge.held.items():
        await bridge.publish(path, payload)
    async with bridge.expect("hob rainbow"):
        await call("light.turn_on", "light.hob", effect="Rainbow")
    assert hass.states.get("light.hob").attributes["effect"] == "Rainbow"


async def test_garbage_on_any_topic_is_ignored_with_one_warning(hass, bridge, call, caplog):
    for path in ("status", "info", "light/hob/state", "telemetry", "preview", "light", "x/y"):
        for payload in NOT_JSON_OBJECTS:
            await bridge.publish(path, payload)
    await bridge.publish("info", b" " * 5_000_000)
    assert caplog.text.count("Ignoring a message on 'pixelbridge/kitchen/info'") == 1
    await assert_still_works(hass, bridge, call)


async def test_any_value_of_a_state_or_of_telemetry_may_be_wrong(hass, bridge, call):
    payloads = {
        "light/sink/state": held_before("first colour")["light/sink/state"],
        "light/counter/state": held_before("counter rainbow")["light/counter/state"],
        "telemetry": RECORDED["telemetry"],
    }
    for path, payload in payloads.items():
        await bridge.publish_all(path, variants(payload))
    await assert_still_works(hass, bridge, call)


async def test_any_value_of_info_may_be_wrong(hass, bridge, call, expected_warnings):
    expected_warnings.append("Entity ")  # "... is updating its capabilities too often"
    info = held_before("start playlist")["info"]
    info["effect_details"] = {"Blink": info["effect_details"]["Blink"]}
    info["strips"][0]["segments"][1:] = info["strips"][1:] = []
    info["findings"] = [{"id": "x", "severity": "warning", "message": "Hot", "fix": "Cool it"}]
    await bridge.publish_all("info", variants(info))
    await bridge.publish("info", info | {"strips": info["strips"] * 2})
    await assert_still_works(hass, bridge, call)


async def test_a_garbled_answer_counts_as_silence(bridge, call, monkeypatch):
    monkeypatch.setattr(coordinator, "ANSWER_TIMEOUT_S", 0.2)
    bridge.reply = {"status": ["ok"]}
    with pytest.raises(HomeAssistantError, match="did not answer"):
        await call("light.turn_on", "light.hob")


async def test_states_of_unknown_lights_cannot_fill_memory(hass, bridge, entry, call, monkeypatch):
    monkeypatch.setattr(coordinator.payloads, "MAX_LIGHTS", 10)
    for number in range(20):
        await bridge.publish(f"light/stranger{number}/state", bridge.held["light/hob/state"])
    assert len(entry.runtime_data.states) == 10
    await assert_still_works(hass, bridge, call)
