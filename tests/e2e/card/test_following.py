"""An open card follows what changes elsewhere."""

from playwright.sync_api import expect

from scripts.devkit.process import wait_for
from tests.e2e.browser import pixels_of
from tests.e2e.support import BLACK, BLUE, RED


def test_names_given_in_home_assistant_show_until_the_card_gives_another(hass, kitchen, open_card):
    card = open_card()
    device_id = hass.ws("config/entity_registry/get", entity_id="light.counter")["device_id"]
    hass.ws("config/device_registry/update", device_id=device_id, name_by_user="Worktop")
    hass.ws("config/entity_registry/update", entity_id="light.hob", name="Cooker")
    card.edit("Cooker")
    expect(card.root.locator(".about .name")).to_have_text("Worktop · Cooker")
    expect(card.root.locator(".block.selected")).to_have_text("Cooker")

    name = card.root.get_by_label("Name", exact=True)
    name.fill("Stove")
    name.press("Enter")
    expect(card.root.locator(".about .name")).to_have_text("Worktop · Stove")
    hass.wait_for_state("light.hob", "off", friendly_name="Stove")


def test_a_card_opened_while_the_bridge_is_away_gets_its_pictures(hass, kitchen, open_card):
    kitchen.request("light/configure", light="counter", effects=["Rainbow"])
    kitchen.stop()
    hass.wait_for_state("light.counter", "unavailable")
    card = open_card()
    card.expect_status("Unavailable")
    picture = card.root.locator("canvas[data-effect=Rainbow]")
    expect(picture).to_be_in_viewport()

    kitchen.start()
    wait_for(lambda: len(set(pixels_of(picture))) > 10, "a picture")


def test_overlays_on_a_dark_light_and_layers_are_shown_and_cleared(hass, kitchen, open_card):
    card = open_card()
    kitchen.request("alert/show", light="hob", color="red")
    kitchen.request("progress/show", light="counter", id="<b>Oven</b>", value=100, color="blue")
    rows = card.root.locator(".overlay span")
    expect(rows).to_have_text(["<b>Oven</b> on Counter", "Alert on Hob"])
    card.expect_status("Off · <b>Oven</b> · Alert")
    kitchen.wait_for_pixels([BLUE] * 10 + [RED] * 8 + [BLUE] * 12)

    card.select("Sink")
    expect(rows).to_have_text(["<b>Oven</b> on Counter"])
    card.button("Clear <b>Oven</b>").click()
    kitchen.wait_for_pixels([BLACK] * 10 + [RED] * 8 + [BLACK] * 12)

    card.select("All")
    card.button("Clear Alert").click()
    kitchen.wait_for_pixels([BLACK] * 30)
    card.expect_status("Off")

    hass.call("pixelbridge.set_look", entity_id="light.counter", color="red", transition=0)
    hass.call("pixelbridge.add_layer", entity_id="light.hob", effect="Rainbow", position=2)
    row = card.root.locator(".layers span")
    expect(row).to_have_text("Layers: Rainbow")
    card.select("Sink")
    expect(row).to_be_hidden()
    card.select("All")
    card.button("Remove layers").click()
    kitchen.wait_for_pixels([RED] * 30)
    expect(row).to_be_hidden()
