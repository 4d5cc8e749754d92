"""Editing segments on the card."""

import pytest
from playwright.sync_api import expect

from scripts.devkit.api import Api, ApiError
from scripts.devkit.process import wait_for
from tests.e2e.support import BLACK, BLUE, RED
from tests.e2e.viewing import tab_to

PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "is_mobile": True}


def segments(hass):
    with hass.websocket() as websocket:
        websocket.command("pixelbridge/subscribe", entity_id="light.counter")
        _strip, *lights = websocket.event()["lights"]
    return {it["name"]: (it["start"], it["start"] + it["length"] - 1) for it in lights}


def wait_for_segments(hass, **expected):
    wait_for(lambda: segments(hass) == {"Sink": (0, 9), **expected}, f"segments {expected}")


def drag_path(card, handle, pixels):
    box = card.slider(handle).bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    pitch = card.root.locator(".bar").bounding_box()["width"] / 30
    return [{"x": x + pixels * pitch * step / 4, "y": y} for step in range(5)]


def drag(card, handle, pixels):
    start, *path = drag_path(card, handle, pixels)
    card.page.mouse.move(**start)
    card.page.mouse.down()
    for point in path:
        card.page.mouse.move(**point)
    card.page.mouse.up()


def test_a_dragged_edge_pushes_its_neighbour_but_stops_at_one_from_the_config(
    hass, kitchen, open_card
):
    card = open_card()
    card.edit("Hob")
    drag(card, "Last pixel of Hob", 3)
    wait_for_segments(hass, Hob=(10, 20), Shelf=(21, 24))
    drag(card, "First pixel of Hob", 2)
    wait_for_segments(hass, Hob=(12, 20), Shelf=(21, 24))

    hass.call("light.turn_on", entity_id="light.hob", rgb_color=RED)
    hass.call("light.turn_on", entity_id="light.shelf", rgb_color=BLUE)
    kitchen.wait_for_pixels([BLACK] * 12 + [RED] * 9 + [BLUE] * 4 + [BLACK] * 5)

    drag(card, "First pixel of Hob", -8)
    wait_for_segments(hass, Hob=(10, 20), Shelf=(21, 24))
    card.select("Sink")
    expect(card.root.get_by_text("set in the bridge's config file")).to_be_visible()
    expect(card.root.get_by_role("slider")).to_have_count(0)


def test_segments_are_resized_added_renamed_and_deleted_by_keyboard(hass, kitchen, open_card):
    card = open_card()
    keyboard = card.page.keyboard
    card.button("Edit segments").press("Enter")
    card.button("Shelf", "Light").press("Enter")
    handle = card.slider("Last pixel of Shelf")
    tab_to(handle)
    keyboard.press("ArrowRight")
    keyboard.press("ArrowRight")
    wait_for_segments(hass, Hob=(10, 17), Shelf=(18, 26))
    expect(handle).to_be_focused()
    expect(handle).to_have_attribute("aria-valuenow", "26")

    card.button("Add segment").press("Enter")
    expect(card.root.get_by_label("Name of the new segment")).to_be_focused()
    keyboard.type("Corner")
    keyboard.press("Enter")
    wait_for_segments(hass, Hob=(10, 17), Shelf=(18, 26), Corner=(27, 29))
    expect(card.button("Add segment")).to_be_disabled()

    first = card.root.get_by_label("First pixel", exact=True)
    first.fill("3")
    first.press("Enter")
    wait_for_segments(hass, Hob=(10, 17), Shelf=(18, 18), Corner=(19, 29))
    expect(first).to_have_value("19")

    card.button("Delete").press("Enter")
    card.button("Really delete?").press("Enter")
    wait_for_segments(hass, Hob=(10, 17), Shelf=(18, 18))


def test_a_segment_is_named_before_it_is_made_and_inherits_nothing(hass, kitchen, open_card):
    card = open_card()
    card.button("Edit segments").click()
    name = card.root.get_by_label("Name of the new segment")
    card.button("Add segment").click()
    name.fill("Unwanted")
    name.press("Escape")
    expect(card.button("Add segment")).to_be_focused()

    card.button("Add segment").click()
    expect(name).to_have_value("")
    name.fill("Pantry")
    card.button("Add").click()
    hass.wait_for_state("light.pantry", "off")
    hass.ws("config/entity_registry/update", entity_id="light.pantry", name="Larder")
    renaming = card.root.get_by_label("Name", exact=True)
    expect(renaming).to_have_value("Larder")
    renaming.fill("Store")
    renaming.press("Enter")
    hass.wait_for_state("light.pantry", "off", friendly_name="Store")
    card.button("Delete").click()
    card.button("Really delete?").click()
    wait_for_segments(hass, Hob=(10, 17), Shelf=(18, 24))

    card.button("Add segment").click()
    name.fill("Fridge")
    name.press("Enter")
    hass.wait_for_state("light.fridge", "off", friendly_name="Fridge")
    hass.call("light.turn_on", entity_id="light.fridge", rgb_color=RED)
    kitchen.wait_for_pixels([BLACK] * 25 + [RED] * 5)


def test_the_card_fits_a_phone_and_a_finger_drags_an_edge(hass, kitchen, open_card):
    card = open_card(**PHONE)
    assert card.root.evaluate("card => card.scrollWidth") <= 360
    card.button("Shelf", "Light").tap()
    card.button("Edit segments").tap()

    touch = card.page.context.new_cdp_session(card.page)
    start, *path = drag_path(card, "Last pixel of Shelf", 4)
    touch.send("Input.dispatchTouchEvent", {"type": "touchStart", "touchPoints": [start]})
    for point in path:
        touch.send("Input.dispatchTouchEvent", {"type": "touchMove", "touchPoints": [point]})
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    wait_for_segments(hass, Hob=(10, 17), Shelf=(18, 28))


def test_a_refusal_is_shown_and_the_form_goes_back(hass, kitchen, open_card):
    card = open_card()
    card.edit("Hob")
    name = card.root.get_by_label("Name", exact=True)
    name.fill("")
    name.press("Enter")
    expect(card.page.locator("ha-toast")).to_contain_text("name")
    expect(name).to_have_value("Hob")


def test_someone_who_is_no_admin_switches_lights_but_cannot_change_segments(
    hass, kitchen, open_card, guest
):
    card = open_card(login=guest)
    card.select("Hob")
    card.button("Red").click()
    card.wait_for_pixels([BLACK] * 10 + [RED] * 8 + [BLACK] * 12)
    expect(card.button("Edit segments")).to_have_count(0)

    api = Api(hass.url, hass.log_in(*guest)["access_token"])
    for action, segment in {
        "create": {"name": "New", "strip": "counter", "start": 26, "length": 2},
        "update": {"id": "hob", "length": 2},
        "delete": {"id": "hob"},
    }.items():
        request = {"name": f"segment/{action}", "payload": segment}
        with pytest.raises(ApiError, match="unauthorized"):
            api.ws("pixelbridge/request", entity_id="light.hob", **request)
    assert segments(hass) == {"Sink": (0, 9), "Hob": (10, 17), "Shelf": (18, 24)}


def test_names_are_shown_as_text(kitchen, open_card):
    markup = "<img src=x><b>Hob</b> &amp;"
    kitchen.request("segment/update", id="hob", name=markup)
    card = open_card(config={"name": "<i>Counter</i>"})
    card.edit(markup)
    expect(card.root.locator(".name")).to_have_text(f"<i>Counter</i> · {markup}")
    expect(card.root.locator(".block.selected")).to_have_text(markup)
    expect(card.root.get_by_label("Name", exact=True)).to_have_value(markup)
    expect(card.root.locator("img, b, i")).to_have_count(0)
