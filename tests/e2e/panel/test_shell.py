"""The panel's frame: the sidebar, its tabs, and the choice of a bridge."""

from playwright.sync_api import expect

from scripts.devkit.process import wait_for
from tests.e2e.browser import pixels_of
from tests.e2e.support import RED

DESK = {"name": "Study", "strips": [{"id": "desk", "name": "Desk", "pixels": 8}]}
ATTIC = {"name": "Attic", "strips": [{"id": "beam", "pixels": 4}, {"id": "eaves", "pixels": 4}]}


def test_the_live_view_stays_in_sight_on_every_page(panel, start_bridge):
    bridge = start_bridge(DESK)
    bridge.request("lights/set", lights={"desk": {"state": "ON", "color": "red"}})
    panel.open("effects", bridge)
    leds = panel.root.locator("pixelbridge-stage .leds")
    for tab in panel.root.get_by_role("navigation").get_by_role("link").all():
        tab.click()
        expect(tab).to_have_attribute("aria-current", "page")
        panel.main.evaluate("main => main.scrollTo(0, main.scrollHeight)")
        expect(leds).to_be_in_viewport()
    wait_for(lambda: pixels_of(leds) == [RED] * 8, "the live view")
    panel.audit("shell")


def test_the_address_keeps_the_bridge_and_the_light(panel, hass, start_bridge):
    study, attic = start_bridge(DESK), start_bridge(ATTIC)
    panel.open("backup", study)
    panel.root.get_by_role("combobox", name="Bridge").select_option(label="Attic")
    light = panel.root.get_by_role("combobox", name="Light")
    light.select_option("eaves")
    expect(panel.page).to_have_url(f"{hass.url}/pixelbridge/backup?bridge={attic.id}&light=eaves")
    panel.go_to(f"/pixelbridge/backup?bridge={attic.id}&light=beam")
    expect(light).to_have_value("beam")
    panel.page.go_back()
    expect(light).to_have_value("eaves")

    hass.rest("DELETE", f"/api/config/config_entries/entry/{attic.entry_id}")
    expect(panel.main).to_contain_text("This bridge has been removed")
    panel.button("Open Study").click()
    expect(panel.root.get_by_role("switch", name="Desk")).to_be_visible()


def test_it_follows_the_users_language(panel, start_bridge):
    panel.open("effects", start_bridge(DESK))
    panel.speak("de")
    expect(panel.tab("Ebenen")).to_be_visible()
