"""The panel's frame: the sidebar, its tabs, and the choice of a bridge."""

from playwright.sync_api import expect

from scripts.devkit.process import wait_for
from tests.e2e.browser import pixels_of
from tests.e2e.support import RED

DESK = {"name": "Study", "strips": [{"id": "desk", "name": "Desk", "pixels": 8}]}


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


def test_it_follows_the_users_language(panel, start_bridge):
    panel.open("effects", start_bridge(DESK))
    panel.speak("de")
    expect(panel.tab("Ebenen")).to_be_visible()
