"""The panel's page of looks."""

from playwright.sync_api import expect

from scripts.devkit.process import wait_for
from tests.e2e.browser import pixels_of
from tests.e2e.house import KITCHEN, picture
from tests.e2e.support import BLACK, BLUE, GREEN, RED

MARKUP = "<b>Supper</b>"


def paint(bridge, light, color):
    bridge.request("lights/set", lights={light: {"state": "ON", "color": color}}, transition=0)


def expect_picture(tile, pixels):
    tile.scroll_into_view_if_needed()
    wait_for(lambda: pixels_of(tile.locator("canvas")) == pixels, "the look's picture")


def test_a_look_is_saved_previewed_shown_updated_renamed_and_deleted(panel, start_bridge):
    bridge = start_bridge(KITCHEN)
    page = panel.open("looks", bridge)
    tiles = page.get_by_role("listitem")
    expect(page).to_contain_text("A look keeps")
    paint(bridge, "counter", "red")
    panel.field("Name").fill(MARKUP)
    panel.page.keyboard.press("Enter")
    expect(tiles.get_by_role("heading")).to_have_text([MARKUP])

    paint(bridge, "counter", "blue")
    panel.press(page.get_by_text("Lights and transition"))
    panel.press(panel.field("Sink"), "Space")
    panel.field("Transition (seconds)").fill("0.1")
    panel.press(panel.button("Save"))
    expect(tiles.last).to_contain_text("Look 1 Hob", use_inner_text=True)
    expect_picture(tiles.first, [RED] * 12)
    expect_picture(tiles.last, picture(hob=BLUE))
    assert bridge.pixels() == [BLUE] * 12
    panel.audit("looks")

    panel.press(panel.button(f"Show {MARKUP}"))
    bridge.wait_for_pixels([RED] * 12)
    panel.button("Show Look 1").click()
    bridge.wait_for_pixels(picture(RED, BLUE, RED))

    paint(bridge, "counter", "lime")
    panel.press(panel.button("Update Look 1 with what is showing"))
    expect(panel.field("Transition (seconds)")).to_have_value("0.1")
    panel.audit("looks-update")
    panel.press(panel.button("Replace"))
    expect_picture(tiles.last, picture(hob=GREEN))
    bridge.request("look/save", name=MARKUP)
    expect_picture(tiles.first, [GREEN] * 12)

    bridge.request("lights/set", lights={"counter": {"state": "OFF"}}, transition=0)
    panel.field("Name").fill("look_1")
    panel.button("Save").click()
    expect(panel.dialog).to_contain_text("Replace Look 1?")
    panel.button("Cancel").click()
    expect(panel.dialog).to_have_count(0)
    panel.button("Show Look 1").click()
    bridge.wait_for_pixels(picture(BLACK, GREEN, BLACK))

    panel.press(panel.button("Rename Look 1"))
    panel.field("Name").fill(MARKUP)
    panel.page.keyboard.press("Enter")
    expect(panel.dialog.get_by_role("alert")).to_contain_text("already a look")
    panel.field("Name").fill("Cooking")
    panel.page.keyboard.press("Enter")
    expect(panel.dialog).to_have_count(0)

    bridge.request("playlist/save", name="Evening", steps=[{"look": "Cooking", "duration": 5}])
    panel.press(panel.button(f"Delete {MARKUP}"))
    panel.press(panel.button("Delete"))
    expect(panel.dialog).to_have_count(0)
    expect(tiles.get_by_role("heading")).to_have_text(["Cooking"])
    panel.button("Delete Cooking").click()
    expect(panel.dialog).to_contain_text("take it out of the playlist Evening")
    panel.button("Open playlists").click()
    expect(panel.tab("Playlists")).to_have_attribute("aria-current", "page")
