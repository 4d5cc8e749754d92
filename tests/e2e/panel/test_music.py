"""The panel's page of music. The sound is the demo's loop."""

import re

from playwright.sync_api import expect

from scripts.devkit.demo_music import write_loop
from tests.e2e.house import KITCHEN
from tests.e2e.support import BLACK


def test_the_meters_move_and_the_delay_is_set_by_eye(hass, panel, start_bridge, tmp_path):
    write_loop(tmp_path / "loop.wav")
    audio = {"source": "file", "path": str(tmp_path / "loop.wav"), "detect": False}
    bridge = start_bridge(KITCHEN | {"audio": audio})
    page = panel.open("music", bridge)
    level, status = page.get_by_role("meter", name="Level"), page.get_by_role("status")
    expect(level).not_to_have_attribute("aria-valuenow", "0")
    expect(status).to_have_text("Music is playing")

    panel.press(panel.field("Sensitivity"), "ArrowRight")
    hass.wait_for_state("number.kitchen_sensitivity", "51")
    panel.press(panel.button("Test on Counter"))
    bridge.wait_for_pixels(lambda pixels: max(pixels[0]) > 100)
    panel.press(panel.button("Light is early"))
    panel.page.keyboard.press("Enter")
    hass.wait_for_state("number.kitchen_light_delay", "40")
    panel.field("Milliseconds").fill("300")
    panel.button("Light is late").click()
    hass.wait_for_state("number.kitchen_light_delay", "280")
    panel.audit("music")
    expect(page).to_contain_text(re.compile(r"\d+ bpm"))

    panel.field("Detect music").click()
    hass.wait_for_state("switch.kitchen_detect_music", "on")
    panel.field("Listening").click()
    expect(status).to_have_text("Not listening")
    expect(level).to_have_attribute("aria-valuenow", "0")
    panel.tab("Alerts").click()
    expect(panel.main).to_contain_text("Nothing covers")
    bridge.wait_for_pixels([BLACK] * 12)
