"""Editing a light's layers, and what a scene keeps of them. tests/e2e looks at the pixels."""

import asyncio

import pytest
from homeassistant.exceptions import ServiceValidationError
from homeassistant.setup import async_setup_component

from tests.integration.recorded_bridge import held_before, until

SPARKS = {"effect": "Blink", "blend": "add"}


def sent(bridge):
    return [payload["lights"] for name, payload in bridge.requests if name == "lights/set"]


async def test_a_layer_goes_on_top_or_replaces_or_leaves_a_position(bridge, call):
    await bridge.go_to("clear layers")
    bridge.reply = {"status": "ok"}
    [rainbow] = bridge.held["light/counter/state"]["layers"]
    await call("pixelbridge.add_layer", "light.counter", **SPARKS, transition=1)
    await call("pixelbridge.add_layer", "light.counter", text="Hi", position=1)
    await call("pixelbridge.clear_layers", "light.counter", position=1)
    await call("pixelbridge.set_layers", "light.counter", layers=[rainbow])
    assert sent(bridge) == [
        {"counter": {"layers": [rainbow, SPARKS], "transition": 1}},
        {"counter": {"layers": [{"effect": "Text", "text": "Hi", "blend": "over"}]}},
        {"counter": {"layers": []}},
        {"counter": {"layers": [rainbow]}},
    ]


async def test_a_layer_keeps_its_position_whatever_comes_and_goes_below_it(bridge, call):
    bridge.reply, blank = {"status": "ok"}, {"effect": "off", "opacity": 0}
    red = {"color": "red"}
    for action, data, expected in [
        ("add_layer", SPARKS | {"position": 3}, [blank, blank, SPARKS]),
        ("add_layer", SPARKS | {"position": 3}, [blank, blank, SPARKS]),
        ("add_layer", red | {"position": 1}, [red, blank, SPARKS]),
        ("clear_layers", {"position": 1}, [blank, blank, SPARKS]),
        ("clear_layers", {"position": 5}, [blank, blank, SPARKS]),
        ("clear_layers", {"position": 3}, []),
        ("add_layer", red | {"position": 8}, [*[blank] * 7, red]),
    ]:
        await call(f"pixelbridge.{action}", "light.sign", **data)
        assert sent(bridge)[-1] == {"sign": {"layers": expected}}
        await bridge.change("light/sign/state", layers=expected)
    with pytest.raises(ServiceValidationError, match="room for 8 layers"):
        await call("pixelbridge.add_layer", "light.sign", **red)


async def test_a_layer_shows_its_palette_and_its_letters_do_not_hide_the_look(hass, bridge, call):
    bridge.reply = {"status": "ok"}
    hass.states.async_set("sensor.battery", "50")
    for light, data, effect, blend in [
        ("sign", {"palette": "Ocean"}, "Gradient", None),
        ("sign", {"effect": "clock"}, "clock", "over"),
        ("sign", {"text": "Hi", "blend": "mask"}, "Text", "mask"),
        ("sign", {"entity": "sensor.battery"}, "Text", "over"),
        ("sink", {"entity": "sensor.battery"}, "Percent", "over"),
    ]:
        await call("pixelbridge.add_layer", f"light.{light}", **data)
        [layer] = sent(bridge)[-1][light]["layers"]
        assert (layer["effect"], layer.get("blend")) == (effect, blend)


async def test_an_action_on_a_light_group_reaches_our_lights_in_it(hass, bridge, call):
    bridge.reply = {"status": "ok"}
    groups = {"all": ["light.kitchen", "light.sign", "light.bulb"]}
    groups["kitchen"] = ["light.counter", "light.sink", "light.all"]
    for name, members in groups.items():
        hass.states.async_set(f"light.{name}", "on", {"entity_id": members})
    await call("pixelbridge.set_layers", "light.all", layers=[SPARKS])
    assert sent(bridge) == [{it: {"layers": [SPARKS]} for it in ("counter", "sign")}]


async def test_a_light_that_is_borrowed_for_a_colour_has_no_layers_above_it(bridge, call):
    bridge.reply = {"status": "ok"}
    await call("pixelbridge.borrow_lights", "light.sign", id="alarm", color="red")
    assert sent(bridge)[-1]["sign"]["layers"] == []


async def test_a_layer_over_parts_that_differ_keeps_the_layers_of_each(bridge, call):
    await bridge.go_to("value")
    bridge.reply = {"status": "ok"}
    [band], across = bridge.held["light/sink/state"]["layers"], SPARKS | {"across": "counter"}
    await call("pixelbridge.add_layer", "light.counter", **SPARKS)
    assert sent(bridge) == [
        {
            "counter": {"layers": [SPARKS], "except": ["sink", "hob"]},
            "sink": {"layers": [band, across]},
            "hob": {"layers": [across]},
        }
    ]
    await bridge.change("light/sink/state", layers=None)
    with pytest.raises(ServiceValidationError, match="parts of Sink have different layers"):
        await call("pixelbridge.add_layer", "light.sink", **SPARKS)


async def test_two_layers_added_at_once_both_stay(bridge, call):
    adding = asyncio.gather(
        *(call("pixelbridge.add_layer", "light.sign", color=it) for it in ("red", "blue"))
    )
    for count in 1, 2:
        await until(lambda count=count: len(bridge.requests) == count)
        await bridge.answer({"light/sign/state": sent(bridge)[-1]["sign"]})
    await adding
    assert sent(bridge)[-1] == {"sign": {"layers": [{"color": "red"}, {"color": "blue"}]}}


async def test_only_a_scene_that_holds_a_whole_look_removes_layers(hass, bridge, call):
    assert await async_setup_component(hass, "scene", {})
    await bridge.go_to("value")
    bridge.reply = {"status": "ok"}
    for stored, is_removed in [
        ({"effect": "off", "brightness": 9}, True),
        ({"effect": "Rainbow", "picture": {"version": 1, "controls": {"speed": 9}}}, True),
        ({"brightness": 9}, False),
        ({"effect": "Dinner"}, False),  # a saved look
    ]:
        bridge.requests.clear()
        await call("scene.apply", entities={"light.sink": {"state": "on", **stored}})
        await bridge.settle()
        [commands] = sent(bridge)
        assert commands["sink"].get("layers") == ([] if is_removed else None), stored


async def test_layers_are_in_an_attribute_that_the_recorder_leaves_out(hass, bridge):
    await bridge.go_to("value")
    state, layers = (
        hass.states.get("light.sink"),
        held_before("value")["light/sink/state"]["layers"],
    )
    assert state.attributes["picture"]["controls"] == {"layers": layers}
    assert "picture" in state.state_info["unrecorded_attributes"]


async def test_a_scene_does_without_a_palette_or_picture_that_has_been_deleted(hass, bridge, call):
    assert await async_setup_component(hass, "scene", {})
    bridge.reply, gone = {"status": "ok"}, {"palette": "Harbour", "picture": "Dot"}
    controls = gone | {"speed": 9, "layers": [SPARKS | gone, SPARKS | {"palette": "ocean"}]}
    stored = {"state": "on", "picture": {"version": 1, "controls": controls}}
    await call("scene.apply", entities={"light.sign": stored})
    await bridge.settle()
    layers = [SPARKS, SPARKS | {"palette": "ocean"}]
    assert sent(bridge) == [{"sign": {"state": "ON", "speed": 9, "layers": layers}}]


async def test_a_scene_that_only_brings_the_brightness_back_keeps_base_layers(hass, bridge, call):
    assert await async_setup_component(hass, "scene", {})
    await bridge.go_to("value")
    bridge.reply, layers = {"status": "ok"}, [SPARKS | {"base": True}]
    await bridge.change("light/sink/state", layers=layers, brightness=200)
    await bridge.settle()
    await call("scene.create", scene_id="kept", snapshot_entities=["light.sink"])
    await bridge.change("light/sink/state", layers=layers, brightness=9)
    await bridge.settle()
    bridge.requests.clear()
    await call("scene.turn_on", "scene.kept")
    await bridge.settle()
    [commands] = sent(bridge)
    assert (commands["sink"]["brightness"], commands["sink"].get("layers")) == (200, layers)
