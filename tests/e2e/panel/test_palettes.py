"""The page of palettes and pictures."""

import base64
import json

import pytest
from playwright.sync_api import expect

from scripts.devkit.process import wait_for
from tests.e2e.browser import pixels_of
from tests.e2e.panel.fields import enter
from tests.e2e.support import BLACK, BLUE, GREEN, RED

MARKUP = "<img src=x onerror=alert(1)>"
DESK = {
    "palettes": {"Sea": ["navy", "cyan"]},
    "strips": [{"id": "desk", "name": "Desk", "pixels": 32}],
}
RED_DOT = base64.b64decode("R0lGODlhAQABAIAAAP8AAAAAACwAAAAAAQABAAACAkQBADs=")


def save_as(panel, name):
    panel.press(panel.button("Save as…"))
    enter(panel.field("Name"), name)
    expect(panel.dialog).to_have_count(0)


def stops_of(bridge, name):
    colors = bridge.request("palette/get", palette=name)["colors"]
    return [(stop["color"], stop.get("position")) for stop in colors]


def is_near(pixels, others, levels=4):
    ours, theirs = ([level for pixel in each for level in pixel] for each in (pixels, others))
    return ours == pytest.approx(theirs, abs=levels)


def on_screen(bridge):
    """The strip's pixels in sRGB, where the wire has linear light."""
    with bridge.listen("preview") as (_, frames):
        bridge.request("preview/start")
        return [base64.b64decode(json.loads(frames.get(timeout=30))["strips"]["desk"])]


def drag_by_touch(page, start, end):
    session = page.context.new_cdp_session(page)
    for kind, points in (("Start", [start]), ("Move", [end]), ("End", [])):
        touches = [{"x": x, "y": y} for x, y in points]
        session.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": touches})
    session.detach()


def test_a_gradient_is_drawn_previewed_and_saved_as_the_strip_shows_it(panel, start_bridge):
    bridge = start_bridge(DESK)
    page = panel.open("palettes", bridge)
    ramp, mouse = page.locator(".ramp"), panel.page.mouse
    color, position = panel.field("Colour (hex)"), panel.field("Position (%)")

    def handle_at(share):
        ramp.scroll_into_view_if_needed()
        box = ramp.bounding_box()
        return box["x"] + box["width"] * share, box["y"] + box["height"] + 24

    enter(color, "F00")
    panel.button("Next colour").click()
    panel.field("Pick a colour").fill("#0000ff")
    ramp.click()
    expect(position).to_have_value("50")
    expect(color).to_have_value("#ff00ff")
    enter(color, "green")
    expect(color).to_have_js_property("validity.valid", False)
    enter(color, "#00c040")
    mouse.move(*handle_at(0.5))
    mouse.down()
    mouse.move(*handle_at(0.7))
    mouse.up()
    expect(position).to_have_value("70")
    drag_by_touch(panel.page, handle_at(0.7), handle_at(0.25))
    expect(position).to_have_value("25")

    preview = page.get_by_role("switch", name="Preview on Desk")
    preview.click()
    previewed = bridge.wait_for_pixels(lambda pixels: pixels[0] == RED)
    panel.audit("palettes")
    panel.tab("Layers").click()
    bridge.wait_for_pixels([BLACK] * 32)
    panel.open("palettes", bridge)
    save_as(panel, MARKUP)
    expect(page.get_by_role("heading", name=MARKUP)).to_be_visible()
    assert stops_of(bridge, MARKUP) == [("#ff0000", 0), ("#00c040", 0.25), ("#0000ff", 1)]

    panel.button("Use on Desk").click()
    bridge.wait_for_pixels(lambda pixels: is_near(pixels, previewed))
    assert is_near(pixels_of(ramp)[::33], on_screen(bridge))

    panel.button("Delete").click()
    expect(panel.dialog).to_contain_text("It is chosen on Desk.")
    panel.button("Delete").click()
    expect(page.get_by_role("heading", name="New palette")).to_be_visible()
    bridge.wait_for_pixels(lambda pixels: not is_near(pixels, previewed))


def test_any_palette_starts_a_new_one_by_keyboard_and_no_change_is_lost(panel, start_bridge):
    bridge = start_bridge(DESK)
    page = panel.open("palettes", bridge)
    slider = page.get_by_role("slider")
    panel.press(panel.button("Sea"))
    expect(page).to_contain_text("From the bridge's config file")
    expect(panel.button("Delete")).to_have_count(0)
    panel.field("Search palettes").fill("primar")
    panel.press(panel.button("Primaries"))
    expect(slider).to_have_accessible_name("Colour 1 of 3")
    panel.press(panel.button("Reverse"))
    expect(panel.button("Save")).to_have_count(0)
    save_as(panel, "Flag")
    assert stops_of(bridge, "Flag") == [("#0000ff", None), ("#00ff00", None), ("#ff0000", None)]
    going_round = {"state": "ON", "effect": "Rainbow", "palette": "Flag", "speed": 0}
    bridge.request("lights/set", lights={"desk": going_round}, transition=0)
    bridge.wait_for_pixels(lambda pixels: BLACK not in pixels)
    loop, shown = pixels_of(page.locator(".loop")), on_screen(bridge)
    assert any(is_near(loop[start : start + 512 : 16], shown, 16) for start in range(512))
    bridge.request("lights/set", lights={"desk": {"effect": "off", "palette": "Default"}})
    expect(panel.root.locator("pixelbridge-stage")).not_to_contain_text("Rainbow")
    panel.press(panel.button("Use on Desk"))

    panel.press(panel.button("Hard edges"))
    panel.press(panel.button("Save"))
    bridge.wait_for_pixels([BLUE] * 11 + [GREEN] * 10 + [RED] * 11)
    panel.press(panel.button("Soft edges"))
    panel.press(slider, "Delete")
    for key in ("PageDown", "PageDown", "ArrowRight"):
        slider.press(key)
    expect(slider).to_have_attribute("aria-valuenow", "31")
    slider.press("End")
    enter(panel.field("Position (%)"), "50")
    panel.press(panel.button("Next colour"))
    enter(panel.field("Position (%)"), "50")

    bridge.request("palette/save", name="Flag", colors=["blue"])
    expect(page).to_contain_text("changed or deleted elsewhere")
    panel.press(panel.button("New"))
    expect(panel.dialog).to_contain_text("Discard your changes?")
    panel.press(panel.button("Cancel"))
    panel.press(panel.button("Save as…"))
    enter(panel.field("Name"), "SEA")
    expect(panel.dialog.get_by_role("alert")).to_be_visible()
    panel.audit("palettes-name")
    enter(panel.field("Name"), "flag")
    bridge.wait_for_pixels([GREEN] * 16 + [RED] * 16)

    expect(panel.dialog).to_have_count(0)
    bridge.request("palette/save", name="Flag", colors=["red", [0.1, "lime"], "blue", "red"])
    expect(slider).to_have_accessible_name("Colour 2 of 4")
    panel.press(panel.button("Spread evenly"))
    panel.press(panel.button("Save"))
    wait_for(lambda: stops_of(bridge, "Flag")[1] == ("#00ff00", None), "even colours")

    def upload(name, content):
        with panel.page.expect_file_chooser() as chooser:
            panel.press(panel.button("Upload"))
        chooser.value.set_files({"name": name, "mimeType": "image/gif", "buffer": content})

    upload("notes.gif", b"not a picture")
    expect(page.get_by_role("alert")).to_contain_text("notes.gif was not saved.")
    upload(f"{MARKUP}.gif", RED_DOT)
    panel.press(panel.button(f"Show {MARKUP} on Desk"))
    bridge.wait_for_pixels([RED] * 32)
    upload(f"{MARKUP}.GIF", RED_DOT.replace(bytes(RED), bytes(BLUE), 1))
    panel.press(page.get_by_role("button", name="Replace"))
    bridge.wait_for_pixels([BLUE] * 32)
    panel.press(panel.button(f"Delete {MARKUP}"))
    panel.press(panel.button("Delete"))
    expect(page.get_by_role("listitem")).to_have_count(0)
