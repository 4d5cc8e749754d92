"""Making a map from a video, which is rendered from what the bridge put on the wire."""

import itertools
import json
import math
from base64 import b64decode
from contextlib import contextmanager

import numpy as np
from playwright.sync_api import expect

from pixelbridge.chips.library import load_chips
from pixelbridge.outputs.virtual_chain import decode
from scripts.devkit.process import wait_for
from tests.e2e.panel.layout import choose_file, places_of
from tests.e2e.support import RED
from tests.filming import shapes
from tests.filming.camera import Camera, encode, looping

COUNT, SLOTS, SLOT_S = 32, 28, 0.35
HIDDEN = frozenset({20, 27})
STAR = {"strips": [{"id": "star", "name": "Star", "pixels": COUNT, "dither": False}]}
CAMERA = Camera((180, 320), 24, blur=1.3, room=0.05, noise=6, shake=1.5, hidden=HIDDEN)
PLACES = shapes.spiral(COUNT, CAMERA.size)


def loop_on_the_wire(bridge):
    """The levels in each slot, from all lit to all lit again, once that has been sent."""
    chip, frames = load_chips()["ws2812e"], []
    with (bridge.folder / "star.jsonl").open() as capture:
        lines = [json.loads(line) for line in capture if line.endswith("\n")]
    for (data, hz), _ in itertools.groupby((it["data"], it["hz"]) for it in lines):
        frames.append(decode(b64decode(data), hz, chip).pixels)
    all_lit = [at for at, frame in enumerate(frames) if frame.all()]
    return next((frames[a:b] for a, b in itertools.pairwise(all_lit) if b - a == SLOTS), None)


@contextmanager
def bytes_sent(page):
    """A list that gains the size of all that the page sends, by HTTP or websocket."""
    sizes, session = [], page.context.new_cdp_session(page)

    def note_request(event):
        request = event["request"]
        if not request["url"].startswith(("blob:", "data:")):
            sizes.append(math.inf if request.get("hasPostData") else len(request["url"]))

    session.on("Network.requestWillBeSent", note_request)
    session.on(
        "Network.webSocketFrameSent", lambda it: sizes.append(len(it["response"]["payloadData"]))
    )
    session.send("Network.enable")
    yield sizes
    session.detach()


def test_a_filmed_light_shows_effects_in_its_real_shape(panel, start_bridge, tmp_path):
    bridge = start_bridge(STAR)
    bridge.request("lights/set", lights={"star": {"state": "ON", "color": "red"}})
    page = panel.open("layout", bridge)
    panel.press(panel.button("Film it"))
    expect(page.get_by_text("The light flashes")).to_be_visible()
    panel.press(panel.button("Start the sequence"))
    expect(panel.button("Stop the sequence")).to_be_focused()
    panel.audit("filming-guide")

    still = [np.full(CAMERA.size[::-1], 90, np.uint8)] * CAMERA.fps
    wire = looping(wait_for(lambda: loop_on_the_wire(bridge), "a whole loop"), SLOT_S)
    frames = CAMERA.film(PLACES, wire, seconds=11, start=3.2)
    video = encode(frames, tmp_path / "star.mp4", CAMERA, scale=2, upright=True)
    (tmp_path / "notes.mp4").write_text("No video")
    for wrong, message in {
        tmp_path / "notes.mp4": "cannot play that file",
        encode(still, tmp_path / "short.mp4", CAMERA): "too short. Film for 14 seconds",
        encode(still * 11, tmp_path / "wall.mp4", CAMERA): "sequence was not found",
    }.items():
        choose_file(panel, "Choose the video", wrong)
        expect(page.get_by_role("alert")).to_contain_text(message)
    bridge.wait_for_pixels([RED] * COUNT)

    choose_file(panel, "Choose the video", video)
    expect(page.get_by_role("progressbar", name="Finding the pixels")).to_be_visible()
    panel.button("Cancel").click()
    expect(panel.button("Choose the video")).to_be_visible()
    expect(page.get_by_role("alert")).to_have_count(0)

    with bytes_sent(panel.page) as sent:
        choose_file(panel, "Choose the video", video)
        expect(page.get_by_role("status")).to_contain_text("Found 30 of 32 pixels. The places of 2")
        assert bridge.request("map/get", light="star")["keys"] is None
        panel.audit("filming-result")
        panel.press(panel.button("Save the map"))
        expect(page.get_by_text("A map gives each pixel its place.")).to_be_visible()
    assert 0 < sum(sent) < 5_000 < video.stat().st_size / 10

    true = (PLACES - PLACES.min(axis=0)) / np.ptp(PLACES, axis=0).max()
    errors = np.hypot(*(places_of(bridge, "star")[:, :2] - true).T)
    assert np.delete(errors, [*HIDDEN]).max() < 0.02
    assert errors.max() < 0.1

    half = {"effect": "Percent", "intensity": 128, "color": "red"}
    bridge.request("lights/set", lights={"star": half})
    is_left, is_right = true[:, 0] < 0.3, true[:, 0] > 0.65
    bridge.wait_for_pixels(
        lambda pixels: (lit := np.any(pixels, axis=1))[is_left].all() and not lit[is_right].any()
    )

    # Leaving the page ends the flashing.
    bridge.request("lights/set", lights={"star": {"effect": "Solid"}})
    bridge.wait_for_pixels([RED] * COUNT)
    panel.button("Film it").click()
    panel.button("Start the sequence").click()
    expect(panel.button("Stop the sequence")).to_be_visible()
    bridge.wait_for_pixels(lambda pixels: RED not in pixels)
    panel.tab("Effects").click()
    bridge.wait_for_pixels([RED] * COUNT)
