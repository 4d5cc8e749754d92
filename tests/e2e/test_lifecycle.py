"""Devices that come, go and come back, with and without the integration."""

import os
import re
import signal

from scripts.devkit.process import wait_for
from tests.e2e.house import KITCHEN, entity, picture, put_in_area, say
from tests.e2e.support import BLUE, RED


def lights(hass):
    """Each light's platform, by entity id."""
    entities = hass.ws("config/entity_registry/list")
    return {it["entity_id"]: it["platform"] for it in entities if it["entity_id"][:6] == "light."}


def kitchen_lights(platform):
    return dict.fromkeys(("light.counter", "light.sink", "light.hob"), platform)


def offered(hass):
    return [flow["context"].get("unique_id") for flow in hass.ws("config_entries/flow/progress")]


def remove_entry(hass, bridge):
    hass.rest("DELETE", f"/api/config/config_entries/entry/{bridge.entry_id}")


def test_what_is_deleted_stays_gone_after_a_restart(hass, start_bridge):
    shed = start_bridge({"strips": [{"id": "bench", "pixels": 4}]})
    shed.stop()
    remove_entry(hass, shed)

    kitchen = start_bridge(KITCHEN)
    hass.wait_for_state("light.hob", "off")
    hass.call("pixelbridge.create_segment", name="Shelf", strip="light.counter", start=8, length=4)
    hass.ws("config/device_registry/remove", device_id=entity(hass, "light.shelf")["device_id"])

    kitchen.stop()
    kitchen.start()
    hass.restart()
    hass.wait_for_state("light.hob", "off")
    # Once a bridge that came later is on offer, whatever was retained earlier has been seen.
    later = start_bridge({"strips": [{"id": "porch", "pixels": 4}]}, add=False)
    wait_for(lambda: later.id in offered(hass), "discovery")
    assert shed.id not in offered(hass)
    assert lights(hass) == kitchen_lights("pixelbridge")


def test_a_segment_put_back_in_the_config_has_its_id_area_and_voice_names(hass, start_bridge):
    bridge = start_bridge(KITCHEN)
    hass.wait_for_state("light.sink", "off")
    area_id = put_in_area(hass, "light.sink", "Scullery")
    changes = {"new_entity_id": "light.tap", "aliases": ["Basin"]}
    hass.ws("config/entity_registry/update", entity_id="light.sink", **changes)
    hass.wait_for_state("light.tap", "off")

    strip = bridge.config["strips"][0]
    segments = strip["segments"]
    for strip["segments"] in (segments[1:], segments):
        bridge.write_config()
        os.kill(bridge.pid, signal.SIGHUP)
        wait_for(
            lambda: ("light.tap" in lights(hass)) == (strip["segments"] is segments), "the tap"
        )

    hass.wait_for_state("light.tap", "off")
    say(hass, "set the basin to red")
    bridge.wait_for_pixels(picture(sink=RED))
    hass.call("light.turn_on", area_id=area_id, rgb_color=BLUE)
    bridge.wait_for_pixels(picture(sink=BLUE))


def test_an_rgb_strip_offers_colour_temperature_to_its_dialog_and_to_google(hass, start_bridge):
    start_bridge(KITCHEN)
    bounds = {"min_color_temp_kelvin": 2000, "max_color_temp_kelvin": 6500}
    hass.wait_for_state(
        "light.counter", "off", supported_color_modes=["color_temp", "rgb"], **bounds
    )
    sync = {"requestId": "1", "inputs": [{"intent": "action.devices.SYNC"}]}
    devices = hass.rest("POST", "/api/google_assistant", sync)["payload"]["devices"]
    [counter] = [device for device in devices if device["id"] == "light.counter"]
    assert counter["attributes"]["colorTemperatureRange"] == {
        "temperatureMinK": 2000,
        "temperatureMaxK": 6500,
    }


def test_standard_discovery_works_alone_and_never_doubles_a_light(hass, start_bridge):
    bridge = start_bridge(KITCHEN | {"mqtt": {"discovery": True}}, add=False)
    hass.wait_for_state("light.sink", "off")
    hass.call("light.turn_on", entity_id="light.sink", rgb_color=RED)
    bridge.wait_for_pixels(picture(sink=RED))
    hass.wait_for_state("light.sink", "on", rgb_color=list(RED))
    hass.wait_for_state("light.counter", "on")
    assert lights(hass) == kitchen_lights("mqtt")

    bridge.entry_id = hass.add_bridge(bridge.id)
    assert lights(hass) == kitchen_lights("pixelbridge")

    remove_entry(hass, bridge)
    wait_for(lambda: lights(hass) == kitchen_lights("mqtt"), "standard discovery to return")

    bridge.stop()
    bridge.config["mqtt"]["discovery"] = False
    bridge.start()
    wait_for(lambda: not lights(hass), "its topics to be cleared")


def test_adding_a_bridge_that_is_offline_replaces_its_standard_lights(hass, start_bridge):
    bridge = start_bridge(KITCHEN | {"mqtt": {"discovery": True}}, add=False)
    wait_for(lambda: lights(hass) == kitchen_lights("mqtt"), "standard discovery")
    bridge.stop()
    hass.wait_for_state("light.sink", "unavailable")

    hass.add_bridge(bridge.id)
    assert lights(hass) == kitchen_lights("pixelbridge")
    devices = hass.ws("config/device_registry/list")
    assert [it for it in devices if any(kind == "mqtt" for kind, _ in it["identifiers"])] == []

    bridge.start()
    hass.wait_for_state("light.sink", "off")
    hass.call("light.turn_on", entity_id="light.sink", rgb_color=RED)
    bridge.wait_for_pixels(picture(sink=RED))
    assert lights(hass) == kitchen_lights("pixelbridge")


def test_the_log_holds_no_warning_about_us(hass, start_bridge):
    logged = len(hass.log())
    bridge = start_bridge(KITCHEN)
    hass.wait_for_state("light.sink", "off")
    hass.call("light.turn_on", entity_id="light.sink", effect="Rainbow")
    hass.call("pixelbridge.save_look", name="Bright")
    hass.call("pixelbridge.create_segment", name="Shelf", strip="light.counter", start=8, length=4)
    say(hass, "make sink slower")
    hass.rest("GET", f"/api/diagnostics/config_entry/{bridge.entry_id}")
    hass.rest("POST", f"/api/config/config_entries/entry/{bridge.entry_id}/reload")
    bridge.kill()
    hass.wait_for_state("light.sink", "unavailable")
    remove_entry(hass, bridge)

    log = hass.log()
    complaints = re.findall(r"^.* (?:WARNING|ERROR) .*$", log[logged:], re.MULTILINE)
    assert [line for line in complaints if "We found a custom integration" not in line] == []
    # A deprecation is logged only the first time, which may have been in an earlier test.
    assert re.findall(r"^.*(?:Detected|deprecated).*pixelbridge.*$", log, re.MULTILINE) == []
