"""The card shows what the strip shows, and only while someone looks."""

import queue
import sqlite3
from base64 import b64encode
from contextlib import closing

import pytest
from playwright.sync_api import expect

from pixelbridge.config.model import Matrix, PixelRange, SegmentConfig, StripConfig
from pixelbridge.lights.geometry import segment_shape
from scripts.devkit.process import wait_for
from tests.e2e.support import BLACK, BLUE, GREEN, RED

RENEWAL_S = 10
UNLIT = (35, 37, 44)


def test_the_view_follows_the_strip_through_a_lost_bridge_and_a_reload(hass, kitchen, open_card):
    hass.call("light.turn_on", entity_id="light.sink", rgb_color=RED)
    card = open_card()
    card.wait_for_pixels([RED] * 10 + [BLACK] * 20)

    kitchen.stop()
    card.expect_status("Unavailable")
    card.wait_for_pixels([BLACK] * 30)
    expect(card.root.get_by_role("switch")).to_be_disabled()

    kitchen.start()
    card.wait_for_pixels([RED] * 10 + [BLACK] * 20)

    hass.call("homeassistant.reload_config_entry", entry_id=kitchen.entry_id)
    kitchen.request("lights/set", lights={"hob": {"state": "ON", "color": "blue"}})
    card.wait_for_pixels([RED] * 10 + [BLUE] * 8 + [BLACK] * 12)


def test_an_open_card_comes_back_after_home_assistant_restarts(hass, kitchen, open_card):
    card = open_card()
    card.expect_status("Off")
    hass.stop()
    card.expect_status("Unavailable")
    kitchen.request("lights/set", lights={"counter": {"state": "ON", "color": "#00ff00"}})
    hass.start()
    card.wait_for_pixels([GREEN] * 30)
    card.expect_status("100%")


def test_a_matrix_is_drawn_in_rows(start_bridge, open_card):
    top = {"id": "first", "name": "First", "start": 0, "length": 5}
    panel = {"id": "panel", "name": "Panel", "pixels": 12, "segments": [top]}
    bridge = start_bridge({"strips": [panel | {"matrix": {"width": 4, "height": 3}}]})
    bridge.request("lights/set", lights={"first": {"state": "ON", "color": "red"}})
    card = open_card("light.panel")
    # The wire turns back at the end of the first row.
    card.wait_for_pixels([RED] * 4 + [BLACK] * 3 + [RED] + [BLACK] * 4, view="matrix")

    # The card and the bridge each fold a matrix, and must agree on every way of wiring one.
    wirings = [
        Matrix(4, 3, serpentine, start, vertical, rotation)
        for serpentine in (False, True)
        for start in ("top_left", "top_right", "bottom_left", "bottom_right")
        for vertical in (False, True)
        for rotation in (0, 90, 180, 270)
    ]
    layouts = card.root.locator("pixelbridge-live-view").evaluate(
        """async (view, wirings) => {
          const ranges = [{ strip: "panel", start: 0, length: 13, skip: [5] }];
          const grids = [];
          for (const matrix of wirings) {
            view.light = { ...view.light, matrix, ranges };
            await view.updateComplete;
            grids.push(view.shadowRoot.querySelector(".matrix").shape);
          }
          return grids;
        }""",
        [vars(matrix) for matrix in wirings],
    )
    strips = {"panel": StripConfig("panel", "Panel", chip=None, pixels=13, skip=(5,))}
    for matrix, layout in zip(wirings, layouts, strict=True):
        segment = SegmentConfig("all", "All", (PixelRange("panel", 0, 13),), matrix=matrix)
        shape = segment_shape(segment, strips)
        spots = [(p, spot) for p, spot in zip(*shape.spots["panel"], strict=True) if spot >= 0]
        assert (layout["width"], layout["height"]) == (shape.width, shape.height)
        assert [(cell["pixel"], cell["spot"]) for cell in layout["cells"]] == spots


def test_a_map_is_drawn_at_its_places_and_follows_a_change(start_bridge, open_card):
    corners = [[0, 0], [4, 0], [4, 2], [0, 2]]
    tree = {"id": "tree", "name": "Tree", "pixels": 4}
    bridge = start_bridge({"strips": [tree]})
    bridge.request("map/set", light="tree", map={"points": corners})
    bridge.request("pixels/show", light="tree", pixels={"0": "red", "1": "#00ff00", "2": "blue"})
    card = open_card("light.tree")

    def wait_for_corners(*expected):
        places = [(0.03, 0.06), (0.97, 0.06), (0.97, 0.94), (0.03, 0.94)]
        wait_for(lambda: tuple(card.color_at(*it) for it in places) == expected, "the map")

    wait_for_corners(RED, GREEN, BLUE, UNLIT)
    expect(card.root.locator(".line")).to_have_count(0)
    bridge.request("map/set", light="tree", map={"points": corners[::-1]})
    wait_for_corners(UNLIT, BLUE, GREEN, RED)

    # From the front, a dark pixel does not hide the lit one behind it, or before it.
    for depth in (1, -1):
        points = [[0, 0, 2], [4, 0, 0], [4, 0, 2], [0, depth, 2]]  # z is the height
        bridge.request("map/set", light="tree", map={"points": points})
        wait_for_corners(RED, BLUE, GREEN, BLACK)

    bridge.request("map/set", light="tree", map=None)
    card.wait_for_pixels([RED, GREEN, BLUE, BLACK])


def test_frames_are_asked_for_only_while_the_view_is_on_screen(kitchen, open_card):
    tall = {"type": "markdown", "content": "\n\n".join(["text"] * 100)}
    with kitchen.listen("request/preview/start") as (_, requests):
        card = open_card(below=[tall], color_scheme="light")  # its own page, to close
        requests.get(timeout=30)
        requests.get(timeout=RENEWAL_S + 20)

        card.page.mouse.move(600, 20)
        card.page.locator("hui-markdown-card p").last.scroll_into_view_if_needed()
        expect(card.root).not_to_be_in_viewport()
        with pytest.raises(queue.Empty):
            requests.get(timeout=RENEWAL_S + 2)

        card.root.locator(".stage").scroll_into_view_if_needed()
        requests.get(timeout=30)

        card.page.close()
        with pytest.raises(queue.Empty):
            requests.get(timeout=RENEWAL_S + 2)


def test_frames_reach_neither_the_event_bus_nor_the_recorder(hass, kitchen):
    def recorded():
        with closing(sqlite3.connect(hass.folder / "home-assistant_v2.db")) as database:
            return "\n".join(database.iterdump())

    frame = b64encode(bytes(BLUE * 30)).decode()
    with hass.websocket() as watcher, hass.websocket() as bus:
        bus.command("subscribe_events")
        watcher.command("pixelbridge/preview", entity_id="light.counter")
        hass.call("light.turn_on", entity_id="light.counter", rgb_color=BLUE)
        while watcher.event() != {"strips": {"counter": frame}}:
            pass
        hass.rest("POST", "/api/events/frames_were_seen")
        while (event := bus.event())["event_type"] != "frames_were_seen":
            assert frame not in str(event)
    wait_for(lambda: "frames_were_seen" in recorded(), "the recorder to catch up")
    assert frame not in recorded()
