"""The panel's page of playlists."""

import pytest
from playwright.sync_api import expect

from tests.e2e.support import BLUE, GREEN, RED
from tests.e2e.touch import swipe

DESK = {"strips": [{"id": "desk", "name": "Desk", "pixels": 8}]}
MARKUP = "<i>Party</i>"


@pytest.fixture
def bridge(start_bridge):
    bridge = start_bridge(DESK)
    for name, color in {"Red": "red", "Green": "lime", "Blue": "blue"}.items():
        bridge.request("lights/set", lights={"desk": {"state": "ON", "color": color}})
        bridge.request("look/save", name=name, transition=0)
    return bridge


def steps_of(page):
    return page.locator("pixelbridge-sortable li .look > span")


def path_between(source, target):
    """From the middle of one to the top of the other."""
    source.evaluate("it => it.scrollIntoView({block: 'center'})")
    start, end = source.bounding_box(), target.bounding_box()
    middle = start["x"] + start["width"] / 2, start["y"] + start["height"] / 2
    return middle, (end["x"] + 20, end["y"] + 2)


def drag_by_mouse(source, target):
    mouse, (start, end) = source.page.mouse, path_between(source, target)
    mouse.move(*start)
    mouse.down()
    mouse.move(*end, steps=3)
    mouse.up()


def drag_by_finger(source, target):
    swipe(source.page, *path_between(source, target))


def test_four_clicks_make_a_playlist_and_dragging_changes_it(panel, bridge):
    panel.open("effects", bridge)
    panel.tab("Playlists").click()
    panel.button("Add Red").click()
    panel.button("Add Green").click()
    panel.button("Save").click()
    listed = panel.main.locator("pixelbridge-playlist-list")
    expect(listed).to_contain_text("2 steps · 1 min · repeats")
    panel.button("Start Playlist 1").click()
    bridge.wait_for_pixels([RED] * 8)
    expect(listed).to_contain_text("Playing")

    panel.button("Edit Playlist 1").click()
    steps = steps_of(panel.main)
    expect(panel.main.get_by_role("heading", name="Edit Playlist 1")).to_be_focused()
    drag_by_mouse(panel.button("Add Blue"), panel.button("Move Red"))
    expect(steps).to_have_text(["Blue", "Red", "Green"])
    drag_by_mouse(panel.button("Move Green"), panel.button("Move Red"))
    expect(steps).to_have_text(["Blue", "Green", "Red"])
    drag_by_finger(panel.button("Move Green"), panel.button("Move Blue"))
    expect(steps).to_have_text(["Green", "Blue", "Red"])
    panel.button("Remove Red").click()
    drag_by_finger(panel.button("Add Red").locator(".grip"), panel.button("Move Green"))
    expect(steps).to_have_text(["Red", "Green", "Blue"])
    panel.button("Options for Red").click()
    panel.field("Transition (seconds)").fill("0.5")
    panel.field("Transition style").select_option("dissolve")
    panel.button("Later").click()
    panel.audit("playlists")

    panel.tab("Looks").click()
    panel.tab("Playlists").click()
    expect(steps).to_have_text(["Green", "Red", "Blue"])
    panel.field("Name").fill(MARKUP)
    panel.button("Save").click()
    bridge.wait_for_pixels([GREEN] * 8)
    panel.button(f"Stop {MARKUP}").click()
    expect(listed.get_by_role("heading", level=3)).to_have_text([MARKUP])
    expect(listed).not_to_contain_text("Playing")

    panel.button(f"Edit {MARKUP}").click()
    panel.button("Options for Red").click()
    expect(panel.field("Transition (seconds)")).to_have_value("0.5")
    expect(panel.field("Transition style")).to_have_value("dissolve")
    panel.field("Shuffle").click()
    panel.button("Save").click()
    expect(listed).to_contain_text("3 steps · 1 min 30 sec · repeats · shuffled")


def test_a_playlist_is_made_by_keyboard_and_outlasts_changes_elsewhere(panel, bridge):
    page = panel.open("playlists", bridge)
    steps, keyboard = steps_of(page), panel.page.keyboard
    # The id of Green is now the name of another look.
    bridge.request("look/rename", look="Green", name="Lime")
    bridge.request("look/rename", look="Blue", name="Green")
    bridge.request("look/save", name="Spare")
    panel.press(panel.button("Add Red"))
    panel.press(panel.button("Add Lime"))
    panel.press(panel.button("Add Spare"))
    panel.press(panel.button("Move Red"), "ArrowDown")
    expect(panel.button("Move Red")).to_be_focused()
    keyboard.press("ArrowDown")
    expect(steps).to_have_text(["Lime", "Spare", "Red"])
    keyboard.press("Home")
    keyboard.press("Tab")
    keyboard.type("0.2")
    panel.press(panel.field("Repeat until stopped"), "Space")
    expect(panel.field("Rounds")).to_have_value("1")
    bridge.request("look/delete", look="Spare")
    expect(steps).to_have_text(["Red", "Lime", "Deleted look"])
    panel.press(panel.button("Save"))
    expect(page.get_by_role("alert")).to_contain_text("has been deleted")
    panel.button("Remove Deleted look").press("Enter")
    panel.press(panel.field("Resume"), "Space")
    panel.press(panel.button("Save"))
    expect(page).to_contain_text("2 steps · 30.2 sec · once")
    panel.button("Start Playlist 1").press("Enter")
    bridge.wait_for_pixels([GREEN] * 8)
    bridge.request("lights/set", lights={"desk": {"brightness": 100}}, transition=0)
    bridge.wait_for_pixels(lambda pixels: pixels[0][1] < 100)
    panel.press(panel.button("Stop Playlist 1"))

    panel.button("Add Green").click()
    panel.button("Edit Playlist 1").click()
    expect(panel.dialog).to_contain_text("Discard your changes")
    panel.button("Cancel").click()
    expect(panel.dialog).to_have_count(0)
    panel.field("Name").fill("playlist 1")
    panel.button("Save").click()
    panel.button("Replace").click()
    expect(panel.dialog).to_have_count(0)
    panel.button("Start playlist 1").click()
    bridge.wait_for_pixels([BLUE] * 8)

    panel.press(panel.button("Delete playlist 1"))
    panel.press(panel.button("Delete"))
    expect(page).to_contain_text("A playlist shows your looks")
