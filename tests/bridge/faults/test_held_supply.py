"""Two strips on one supply that stay lit while the bridge restarts."""

import json
from base64 import b64decode

import pytest

from pixelbridge.chips.library import load_chips
from pixelbridge.outputs.virtual_chain import decode
from tests.bridge.faults.process import strip

CHIP = load_chips()["ws2812e"]


def latched(bridge, strip_id):
    """When each frame was wholly on the strip, and what it drew."""
    for line in (bridge.folder / f"{strip_id}.jsonl").read_text().split("\n")[:-1]:
        sent = json.loads(line)
        data = b64decode(sent["data"])
        levels = decode(data, sent["hz"], CHIP).pixels
        draw_ma = levels.sum() / 255 * CHIP.channel_ma[0] + len(levels) * CHIP.idle_ma
        yield sent["t"] + len(data) * 8 / sent["hz"], strip_id, draw_ma


@pytest.mark.parametrize("end", ["stop", "kill"])
@pytest.mark.parametrize("swaps", [False, True])
def test_the_supply_is_never_passed(make_bridge, watcher, end, swaps):
    strips = strip("short", 100, supply="psu"), strip("long", 1000, supply="psu")
    supplies = [{"id": "psu", "max_current_ma": 3000}]
    bridge = make_bridge(*strips, supplies=supplies, on_exit="hold")
    watcher.set("long", state="ON")
    bridge.wait_for_pixels(lambda pixels: any(pixels[0]), "long")
    getattr(bridge, end)()
    before = len(list(latched(bridge, "long")))
    for each in bridge.config["strips"]:
        each["power_on"] = "on" if (each["id"] == "short") == swaps else "off"
    bridge.start()
    watcher.expect("status", "online")
    bridge.wait_for_pixels(lambda pixels: any(pixels[0]), "short" if swaps else "long")

    drawing = {}
    for _, strip_id, draw_ma in sorted([*latched(bridge, "short"), *latched(bridge, "long")]):
        drawing[strip_id] = draw_ma
        assert sum(drawing.values()) <= 3000
    if end == "stop" and not swaps:
        assert min(draw_ma for *_, draw_ma in list(latched(bridge, "long"))[before:]) > 2800
