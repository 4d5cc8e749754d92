"""What the bridge itself says, in the language of the user or of the house."""

import pytest
from playwright.sync_api import expect

from scripts.devkit.api import ApiError

DESK = {"name": "Desk", "strips": [{"id": "desk", "chip": "ws2812e", "pixels": 8}]}


def test_the_bridges_advice_findings_and_refusals_are_in_german(panel, hass, start_bridge):
    bridge = start_bridge(DESK)
    page = panel.open("strips", bridge)
    (bridge.folder / "state/library.json.new").mkdir(parents=True)

    hass.ws("config/core/update", language="de")
    try:
        with pytest.raises(ApiError, match="Die Änderung gilt, bis die Bridge beendet wird"):
            hass.call("pixelbridge.save_look", name="Dusk")
    finally:
        hass.ws("config/core/update", language="en")

    expect(page).to_contain_text("library.json cannot be saved")
    panel.speak("de")
    expect(page).to_contain_text("library.json lässt sich nicht speichern")
    panel.press(panel.button("desk prüfen"))
    expect(page).to_contain_text("Es ist keine Stromgrenze gesetzt")
    panel.audit("languages")

    panel.open("looks", bridge)
    panel.field("Name").fill("Morgen")
    panel.page.keyboard.press("Enter")
    expect(panel.main).to_contain_text("Die Änderung gilt, bis die Bridge beendet wird")
