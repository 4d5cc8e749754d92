"""The panel's page of alerts."""

import re

from playwright.sync_api import expect

from tests.e2e.house import KITCHEN, picture
from tests.e2e.support import BLACK, BLUE, GREEN, RED, install_bridge
from tests.support.released import released_or_skip

MARKUP = "<b>Oven</b>"


def test_all_that_covers_the_lights_is_listed_and_cleared(panel, start_bridge):
    bridge = start_bridge(KITCHEN)
    page = panel.open("alerts", bridge, light="hob")
    rows = page.get_by_role("listitem")
    expect(page).to_contain_text("Nothing covers your lights")
    panel.field("Seconds").fill("600")
    panel.press(panel.button("Show on Hob"))
    bridge.wait_for_pixels(picture(hob=RED))
    expect(rows).to_have_text([re.compile(r"Alert on Hob.*min.*left", re.DOTALL)])

    bridge.request("progress/show", light="counter", id=MARKUP, value=25, color="blue")
    bridge.request("pixels/show", light="sink", pixels={0: "lime"})
    expect(rows.last).to_contain_text(f"25% · ID: {MARKUP} · until cleared")
    expect(rows.nth(1)).to_contain_text("1 pixel")
    panel.audit("alerts")
    bridge.request("progress/show", light="counter", id=MARKUP, value=100, color="blue")
    expect(rows.last).to_contain_text("100%")

    panel.press(panel.button("Clear Alert on Hob (test)"))
    bridge.wait_for_pixels([GREEN] + [BLUE] * 11)
    panel.button("Clear all").click()
    bridge.wait_for_pixels([BLACK] * 12)
    expect(rows).to_have_count(0)

    panel.tab("Music").click()
    expect(panel.main).to_contain_text("audio: {source: alsa}")


def test_the_released_bridge_has_looks_playlists_and_alerts(panel, start_bridge, tmp_path):
    program = install_bridge(tmp_path / "venv", released_or_skip(tmp_path / "released"))
    bridge = start_bridge(KITCHEN, program=program)
    bridge.request("lights/set", lights={"counter": {"state": "ON", "color": "blue"}})
    panel.open("looks", bridge)
    panel.button("Save").click()
    expect(panel.main.locator("pixelbridge-look-picture ha-icon")).to_be_attached()
    bridge.request("lights/set", lights={"counter": {"state": "OFF"}})
    panel.tab("Playlists").click()
    panel.button("Add Look 1").click()
    panel.button("Save").press("Enter")
    panel.button("Start Playlist 1").click()
    panel.tab("Alerts").click()
    panel.button("Show on Counter").press("Enter")
    bridge.wait_for_pixels([RED] * 12)
    panel.button("Clear test").click()
    bridge.wait_for_pixels([BLUE] * 12)
