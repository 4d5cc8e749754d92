"""Segments, matrices and maps on the Layout page."""

import numpy as np
from playwright.sync_api import expect

from scripts.devkit.process import wait_for
from tests.e2e.panel.layout import choose_file, places_of
from tests.e2e.support import BLACK, RED

MARKUP = "<b>Step</b>"
SINK = {"id": "sink", "name": "Sink", "start": 0, "length": 4}


def one_strip(pixels, **keys):
    return {"strips": [{"id": "strip", "name": "Wall", "pixels": pixels, "dither": False, **keys}]}


def fill(panel, values):
    for label, value in values.items():
        panel.field(label).fill(str(value))
        panel.field(label).blur()


def switch(panel, name):
    return panel.root.get_by_role("switch", name=name, exact=True)


def save(panel, action="Save"):
    panel.press(panel.button(action))
    expect(panel.dialog).to_have_count(0)


def expect_spot(bridge, light, spot, pixels):
    """Those pixels of the strip, and no others, show that spot of the light's picture."""
    bridge.request("pixels/clear")
    bridge.request("pixels/show", light=light, pixels={str(spot): "red"})
    bridge.wait_for_pixels(lambda shown: [n for n, it in enumerate(shown) if it == RED] == pixels)


def drawn(within):
    points = within.locator("polyline").get_attribute("points")
    return np.array(points.split(), float).reshape(-1, 2)


def test_a_strip_is_split_and_its_segments_are_arranged(panel, start_bridge):
    bridge = start_bridge(one_strip(200, segments=[SINK]))
    page = panel.open("layout", bridge, "sink")
    expect(page.get_by_text("set in the bridge's config file")).to_be_visible()
    expect(switch(panel, "Reverse")).to_be_disabled()

    panel.open("layout", bridge)
    panel.press(panel.button("Split into equal parts"))
    fill(panel, {"Number of parts": 20, "Name": MARKUP})
    panel.audit("layout-split")
    save(panel, "Split")
    expect(page.locator(".block")).to_have_count(21)
    page.get_by_title(f"{MARKUP} 1", exact=True).click()
    expect(page.get_by_text("Close-up of pixels 0 to 49")).to_be_visible()
    expect(page.locator("b")).to_have_count(0)
    step = "b_step_b_1"
    expect_spot(bridge, step, 0, [4])

    handle = page.get_by_role("slider", name=f"Last pixel of {MARKUP} 1")
    handle.hover()
    box, bar = handle.bounding_box(), page.locator(".bar").bounding_box()
    panel.page.mouse.down()
    panel.page.mouse.move(box["x"] + box["width"] / 2 + 2 * bar["width"] / 50, box["y"])
    panel.page.mouse.up()
    expect(panel.field("Last pixel")).to_have_value("15")
    panel.press(switch(panel, "Reverse"))
    bridge.wait_for_pixels([BLACK] * 15 + [RED] + [BLACK] * 184)
    switch(panel, "Reverse").click()
    switch(panel, "Mirror").click()
    expect_spot(bridge, step, 0, [4, 15])
    switch(panel, "Mirror").click()
    fill(panel, {"Grouping": 2, "Spacing": 1, "Offset": 1})
    expect_spot(bridge, step, 1, [8, 9])
    panel.audit("layout-segment")
    fill(panel, {"Grouping": "", "Spacing": "", "Offset": ""})

    bridge.request("segment/delete", id="b_step_b_20")
    expect(panel.button("Add segment")).to_be_enabled()
    panel.button("Edit ranges").click()
    panel.button("Add range").click()
    second = panel.dialog.get_by_role("group", name="Range 2")
    second.get_by_role("switch", name="Backwards").click()
    second.get_by_label("First pixel").fill("190")
    panel.button("Save").click()
    expect(panel.dialog.get_by_role("alert")).to_contain_text("overlaps")
    panel.audit("layout-ranges")
    second.get_by_label("First pixel").fill("195")
    save(panel)
    expect_spot(bridge, step, 12, [199])


def test_a_matrix_and_a_wall_run_as_their_drawings_show(panel, start_bridge):
    bridge = start_bridge(one_strip(24))
    page = panel.open("layout", bridge)
    panel.press(panel.button("Panels"))
    fill(panel, {"Width": 3, "Height": 2, "Panels across": 2})
    expect(panel.dialog).to_contain_text("That makes 12 pixels, but this light has 24.")
    fill(panel, {"Panels down": 2})
    panel.field("Turn the picture").select_option("90")
    panel.field("First panel").select_option("Bottom right")
    for name in "Wired in columns", "Chained back and forth", "Upside down on the way back":
        switch(panel, name).click()
    panel.audit("layout-panels")
    promised = drawn(panel.dialog)
    save(panel)
    expect(page.get_by_text("A wall of panels, 4 × 6 pixels")).to_be_visible()
    assert abs(places_of(bridge, "strip")[:, :2] - promised).max() < 1e-4
    expect_spot(bridge, "strip", 0, np.flatnonzero(~promised.any(axis=1)).tolist())

    panel.button("Matrix").click()
    fill(panel, {"Width": 8, "Height": 3})
    save(panel)
    expect(page.get_by_text("A matrix of 3 × 8 pixels.")).to_be_visible()
    panel.button("Remove").click()
    save(panel, "Remove")
    expect(page.get_by_text("a straight line")).to_be_visible()

    panel.button("Add segment").click()
    panel.page.keyboard.type("Sign\n")
    expect(page.get_by_role("heading", name="Shape of Sign")).to_be_visible()
    panel.button("Matrix").click()
    panel.dialog.get_by_role("combobox", name="First pixel").select_option("Bottom left")
    save(panel)
    expect_spot(bridge, "sign", 0, [23])
    expect(page.get_by_text("Its length is set by its matrix.")).to_be_visible()
    panel.button("Remove").click()
    save(panel, "Remove")
    expect_spot(bridge, "sign", 0, [0])


def test_maps_are_made_uploaded_mended_and_downloaded(panel, start_bridge, tmp_path):
    bridge = start_bridge(one_strip(6))
    page = panel.open("layout", bridge)

    def expect_left_half(pixels):
        bridge.request("progress/show", light="strip", value=50, color="red")
        bridge.wait_for_pixels(lambda shown: [n for n, it in enumerate(shown) if any(it)] == pixels)

    panel.button("Rings").click()
    fill(panel, {"Pixels in each ring": "4, 1"})
    panel.button("Save").click()
    expect(panel.dialog.get_by_role("alert")).to_contain_text("6 pixels")
    fill(panel, {"Pixels in each ring": "5 1"})
    save(panel)
    expect(page.get_by_text("Its pixels lie in rings.")).to_be_visible()

    panel.button("Cone").click()
    fill(panel, {"Turns": 1.5})
    panel.audit("layout-cone")
    save(panel)
    expect(panel.field("Seen from")).to_be_visible()
    cone = places_of(bridge, "strip")
    with panel.page.expect_download() as downloading:
        panel.button("Download CSV").click()
    downloading.value.save_as(tmp_path / "cone.csv")
    choose_file(panel, "From a file", tmp_path / "cone.csv")
    save(panel)
    expect(page.get_by_text("A map gives each pixel its place.")).to_be_visible()
    assert abs(places_of(bridge, "strip") - cone).max() < 1e-4

    ledmap = tmp_path / "ledmap.json"
    ledmap.write_text('{"map": [5, 4, 3, 2, 1, 0,]}')
    choose_file(panel, "From a file", ledmap)
    fill(panel, {"Width": 3})
    save(panel)
    expect(page.get_by_text("A ledmap of 3 × 2 places.")).to_be_visible()
    expect_spot(bridge, "strip", 0, [5])
    bridge.request("pixels/clear")

    table = tmp_path / f"{MARKUP.replace('/', '')}.csv"
    rows = "Küche\r\nX;Y\r\n0;0\r\n0,5;2\r\n0;4\r\n10;4\r\n9,5;2\r\n10;{}\r\n"
    table.write_text(rows.format("n/a"), "utf-16")
    choose_file(panel, "From a file", table)
    expect(panel.dialog.get_by_role("heading")).to_have_text(table.name)
    panel.button("Save").click()
    expect(panel.dialog.get_by_role("alert")).to_contain_text("line 8")
    panel.button("Cancel").click()
    expect(panel.dialog).to_have_count(0)
    table.write_text(rows.format(0), "cp1252")
    choose_file(panel, "From a file", table)
    save(panel)
    expect_left_half([0, 1, 2])

    fill(panel, {"Pixel to move": 1})
    panel.press(panel.button("Move pixel 1"), "Shift+ArrowRight")
    for _ in range(16):
        panel.page.keyboard.press("Shift+ArrowRight")
    panel.page.keyboard.press("PageDown")
    expect(panel.button("Move pixel 2")).to_be_focused()
    paper = page.locator(".paper")
    box = paper.bounding_box()
    at = {x: {"x": box["width"] * x, "y": box["height"] / 2} for x in (0.91, 0.1)}
    paper.drag_to(paper, source_position=at[0.91], target_position=at[0.1])
    panel.audit("layout-map")
    panel.press(panel.button("Save"))
    wait_for(lambda: places_of(bridge, "strip")[1, 0] > 0.8, "the moved pixel")
    expect_left_half([0, 2, 4])
    panel.speak("de")
    panel.audit("layout-german")
