"""A bridge with no strips, and strips that come, change and go while it runs."""

import pytest
from homeassistant.helpers import device_registry as dr

from custom_components.pixelbridge.diagnostics import async_get_config_entry_diagnostics
from tests.integration.recorded_bridge import RECORDED
from tests.integration.test_repairs import MISSING, SET_ASIDE, dialog  # noqa: F401

LINK = {"url": "/pixelbridge/strips?bridge=kitchen"}


async def remove_strips(bridge, **info):
    states = {path: None for path in bridge.held if path.startswith("light/")}
    await bridge.retain({"info": bridge.held["info"] | {"strips": [], **info}, **states})


@pytest.mark.parametrize(("is_allowed", "advice"), [(True, "add_strip"), (False, "allow_setup")])
async def test_adding_it_and_its_dialog_lead_on_to_the_first_strip(
    hass, new_bridge, discovered, is_allowed, advice
):
    flow = await discovered("kitchen")
    await remove_strips(new_bridge, allow_setup=is_allowed)
    done = await hass.config_entries.flow.async_configure(flow["flow_id"], {})
    assert (done["description"], done["description_placeholders"]) == (advice, LINK)
    entry = done["result"]
    options = await hass.config_entries.options.async_init(entry.entry_id)
    assert (options["reason"], options["description_placeholders"]) == (advice, LINK)
    assert (await async_get_config_entry_diagnostics(hass, entry))["info"]["strips"] == []
    assert not entry.runtime_data.info.is_first_release


async def test_a_strip_comes_changes_and_goes(hass, bridge, entry, device_registry):
    def models():
        devices = dr.async_entries_for_config_entry(device_registry, entry.entry_id)
        return [it.model for it in devices if it.via_device_id]

    await remove_strips(bridge)
    assert (hass.states.async_entity_ids("light"), models()) == ([], [])

    strip = RECORDED["retained"]["info"]["strips"][0] | {"segments": [], "source": "runtime"}
    await bridge.retain({"light/counter/state": RECORDED["retained"]["light/counter/state"]})
    for changes, mode in (
        ({"pixels": 30, "chip": "ws2812b", "white": False}, "rgb"),
        ({"pixels": 60, "chip": "sk6812_rgbw", "white": True}, "rgbw"),
    ):
        await bridge.change("info", strips=[strip | changes])
        light = hass.states.get("light.counter")
        assert light.attributes["supported_color_modes"] == ["color_temp", mode]
        assert models() == ["{pixels} × {chip}".format(**changes)]
    assert entry.runtime_data.info.lights["counter"].is_runtime
    await bridge.change("info", strips=[strip | {"keys": {"host": "porch.example"}}])
    assert "porch" not in str(await async_get_config_entry_diagnostics(hass, entry))

    await remove_strips(bridge)
    assert [it for it in hass.states.async_entity_ids() if "counter" in it] == []


async def test_repairs_offer_no_place_on_it(bridge, dialog):  # noqa: F811
    await remove_strips(bridge, allow_setup=True)
    assert (await dialog(SET_ASIDE))[0]["menu_options"] == ["delete"]
    assert (await dialog(MISSING))[0]["reason"] == "add_strip"
