"""The page of a light's layers, and of how it comes on and goes off."""

import json
import re

from playwright.sync_api import expect

from scripts.devkit.process import wait_for
from tests.e2e.panel.fields import enter
from tests.e2e.support import BLACK, BLUE, GREEN, RED

MARKUP = "<b>Left</b>"
SEGMENTS = [
    {"id": "left", "name": MARKUP, "start": 0, "length": 4},
    {"id": "right", "name": "Right", "start": 4, "length": 4},
]
DESK = {"strips": [{"id": "desk", "name": "Desk", "pixels": 8, "segments": SEGMENTS}]}
# Two moves in one tick, so that neither can have seen the other's echo.
MOVE_BOTH = """editor => {
  for (const [at, slider] of editor.shadowRoot.querySelectorAll("pixelbridge-slider").entries()) {
    const input = slider.shadowRoot.querySelector("input");
    input.value = [40, 60][at];
    input.dispatchEvent(new Event("input"));
  }
}"""


def command(bridge, light, **keys):
    bridge.request("lights/set", lights={light: keys})


def layers_of(bridge, light):
    with bridge.listen(f"light/{light}/state") as (_, states):
        bridge.request("announce")
        return json.loads(states.get(timeout=30))["layers"]


def test_layers_are_added_blended_placed_reordered_and_removed(panel, start_bridge):
    bridge = start_bridge(DESK)
    command(bridge, "desk", color="red")
    page = panel.open("layers", bridge)
    rows = page.get_by_role("listitem")

    panel.press(panel.button("Add a colour"))
    enter(panel.field("Colour (hex)"), "00f")
    panel.press(page.get_by_role("slider", name="Opacity"), "End")
    bridge.wait_for_pixels([BLUE] * 8)
    panel.press(page.locator("summary"))
    enter(panel.field("Start"), "2")
    enter(panel.field("Length"), "50 %")
    bridge.wait_for_pixels([RED] * 2 + [BLUE] * 4 + [RED] * 2)
    enter(panel.field("Gap between groups"), "1")
    panel.field("Blend").select_option("add")
    bridge.wait_for_pixels([RED] * 2 + [(255, 0, 255), RED] * 2 + [RED] * 2)
    panel.field("Blend").select_option("normal")

    panel.press(panel.button("Add an effect"))
    panel.dialog.get_by_role("searchbox").fill("gradient")
    panel.press(panel.button("Gradient"))
    panel.audit("layers-add")
    bridge.request("palette/save", name="Lime", colors=["lime"])
    panel.press(panel.button("Add"))
    rows.first.get_by_role("searchbox").fill("lime")
    panel.button("Lime").click()
    bridge.wait_for_pixels([GREEN] * 8)
    rows.first.get_by_role("button").first.press("ArrowDown")
    striped = [GREEN] * 2 + [BLUE, GREEN] * 2 + [GREEN] * 2
    bridge.wait_for_pixels(striped)
    panel.audit("layers")

    panel.press(panel.button("Remove Gradient"))
    bridge.wait_for_pixels([RED] * 2 + [BLUE, RED] * 2 + [RED] * 2)
    panel.press(panel.button("Undo"))
    bridge.wait_for_pixels(striped)

    # The page has no control for a plain colour's text, nor for `across`.
    command(bridge, "desk", state="OFF", layers=[{"color": "blue", "text": "kept"}] * 8)
    expect(panel.button("Add a colour")).to_be_disabled()
    panel.button("Turn on").click()
    bridge.wait_for_pixels([BLUE] * 8)
    command(bridge, "left", layers=[{"color": "lime", "text": "kept", "across": "desk"}])
    expect(page).to_contain_text("The parts of Desk have different layers.")
    page.get_by_role("button", name=MARKUP).click()
    rows.get_by_role("button", name=re.compile("^Plain colour")).click()
    page.locator("pixelbridge-layer-editor").evaluate(MOVE_BOTH)
    bridge.wait_for_pixels(lambda pixels: pixels[0] != GREEN)
    expect(rows).to_contain_text("40%")
    wanted = {"opacity": 102, "brightness": 153, "text": "kept", "across": "desk"}
    wait_for(lambda: wanted.items() <= layers_of(bridge, "left")[0].items(), "both moves")

    panel.open("layers", bridge)
    panel.button("Remove all layers").click()
    panel.button("Delete").click()
    bridge.wait_for_pixels([RED] * 8)


def test_a_light_gets_its_own_way_of_coming_on_and_going_off(panel, start_bridge):
    bridge = start_bridge(DESK)
    command(bridge, "desk", state="ON", color="red")
    panel.open("layers", bridge)

    def wait_for_ends(first, last):
        bridge.wait_for_pixels(lambda pixels: (any(pixels[0]), any(pixels[-1])) == (first, last))

    panel.press(panel.button("Fade"), "ArrowRight")
    panel.page.keyboard.press("Enter")
    enter(panel.field("Turn-on time (s)"), "20")
    panel.press(panel.button("Try turning on"))
    wait_for_ends(True, False)

    panel.button("Turn-off style").click()
    panel.button("Step by step, backwards").click()
    enter(panel.field("Number of steps"), "8")
    enter(panel.field("Turn-off time (s)"), "8")
    panel.button("Try turning off").click()
    bridge.wait_for_pixels(lambda pixels: pixels[:6] == [RED] * 6 and pixels[7] == BLACK)

    panel.button("Back to the default").click()
    expect(panel.button("Same as turn-on")).to_have_attribute("aria-pressed", "true")
    expect(panel.field("Turn-off time (s)")).to_have_value("")
    panel.button("Turn-on style").click()
    expect(panel.button("Fade")).to_have_attribute("aria-pressed", "true")
