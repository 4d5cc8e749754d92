"""Limits on what arrives over MQTT. Those of the config file are tested with the config."""

import re
import threading

import pytest

from pixelbridge.api.requests import answer
from pixelbridge.common import limits
from pixelbridge.config.model import PixelRange, SegmentConfig
from pixelbridge.control.inbox import Inbox
from pixelbridge.lights.library import Library, Playlist, SavedLook, Step
from scripts.devkit.paths import ROOT
from tests.bridge.faults.process import strip as live_strip
from tests.bridge.rig import RED, strip
from tests.support.broker import wait_for


def test_the_manual_states_every_limit():
    section = (ROOT / "docs/security.md").read_text().split("## Limits")[1].split("\n## ")[0]
    rows = re.findall(r"^\|[^|]+\| ([\d,]+)[^|]*\| `(\w+)` \|", section, re.MULTILINE)
    stated = {name: int(figure.replace(",", "")) for figure, name in rows}
    assert stated == {
        name: value
        for name, value in vars(limits).items()
        if "MAX" in name and "KELVIN" not in name
    }


def on_strip(**keys):
    return {"light": "strip", **keys}


SIZES = {
    "MAX_ID_LENGTH": lambda n: ("segment/create", {"id": "x" * n, "start": 0, "length": 1}),
    "MAX_NAME_LENGTH": lambda n: ("look/save", {"name": "x" * n}),
    "MAX_TEXT_LENGTH": lambda n: ("lights/set", {"lights": {"strip": {"text": "x" * n}}}),
    "MAX_SECONDS": lambda n: ("alert/show", on_strip(duration=n)),
    "MAX_FAVOURITES": lambda n: ("light/configure", on_strip(effects=["Comet"] * n)),
    "MAX_STATUS_PIXELS": lambda n: (
        "pixels/show",
        on_strip(pixels=dict.fromkeys(range(n), "red")),
    ),
    "MAX_RANGES": lambda n: (
        "segment/create",
        {"name": "x", "ranges": [{"start": start, "length": 1} for start in range(n)]},
    ),
    "MAX_PLAYLIST_STEPS": lambda n: (
        "playlist/save",
        {"name": "x", "steps": [{"look": "0", "duration": 1}] * n},
    ),
}


def library_of(looks=1, playlists=0, segments=0):
    def numbered(count, make):
        return {str(n): make(str(n), n) for n in range(count)}

    return Library(
        numbered(segments, lambda i, n: SegmentConfig(i, i, (PixelRange("strip", n + 2, 1),))),
        numbered(looks, lambda i, _: SavedLook(i, i, {})),
        numbered(playlists, lambda i, _: Playlist(i, i, (Step("0", 1),))),
    )


@pytest.mark.parametrize("name", SIZES)
def test_a_value_is_taken_up_to_its_limit_and_refused_past_it(rig, name):
    bridge, most = rig(strip(3000), library=library_of()), getattr(limits, name)
    request, too_much = SIZES[name](most + 1)
    assert str(most) in bridge.ask(request, **too_much)["message"]
    bridge.do(request, **SIZES[name](most)[1])


@pytest.mark.parametrize(
    ("things", "name", "keys"),
    [
        ("looks", "look/save", lambda n: {}),
        ("playlists", "playlist/save", lambda n: {"steps": [{"look": "0", "duration": 1}]}),
        ("segments", "segment/create", lambda n: {"start": n, "length": 1}),
    ],
    ids=["looks", "playlists", "segments"],
)
def test_a_full_library_takes_no_more(rig, things, name, keys):
    most = getattr(limits, f"MAX_{things.upper()}")
    bridge = rig(strip(600), library=library_of(**{things: most - 1}))
    bridge.do(name, name="Last", **keys(0))
    assert bridge.ask(name, name="Extra", **keys(1))["code"] == "limit_reached"
    assert len(getattr(bridge.engine.library, things)) == most


def test_alerts_pile_up_only_so_far(rig):
    bridge = rig(strip())
    codes = [
        answer("alert/show", b'{"light": "strip"}', bridge.engine, bridge.now).get("code")
        for _ in range(limits.MAX_OVERLAYS + 1)
    ]
    assert codes == [None] * limits.MAX_OVERLAYS + ["limit_reached"]


@pytest.mark.parametrize(
    ("depth", "code"),
    [
        (limits.MAX_NESTING, "invalid_value"),
        (limits.MAX_NESTING + 1, "too_large"),
        (8_000, "too_large"),
    ],
)
def test_deep_nesting_is_refused(rig, depth, code):
    assert rig(strip()).refusal("strip", b"[" * depth + b"]" * depth)[0] == code


@pytest.mark.parametrize(
    ("size_bytes", "fit"),
    [
        (0, limits.MAX_WAITING_JOBS),
        (limits.MAX_PAYLOAD_BYTES, limits.MAX_WAITING_BYTES // limits.MAX_PAYLOAD_BYTES),
    ],
)
def test_a_flood_of_requests_is_held_back_and_none_is_lost(size_bytes, fit):
    inbox, sent = Inbox(), []

    def flood():
        for number in range(fit + 1):
            inbox.put(number, size_bytes=size_bytes)
            sent.append(number)

    sender = threading.Thread(target=flood)
    sender.start()
    wait_for(lambda: len(sent) >= fit, "the inbox to fill")
    assert inbox.take(0) == list(range(fit))
    sender.join()
    assert inbox.take(0) == [fit]


@pytest.mark.parametrize("protocol", ["5", "3.1.1"])
def test_payloads_past_the_limit_are_refused_and_the_next_is_obeyed(make_bridge, watcher, protocol):
    bridge = make_bridge(live_strip(), mqtt={"protocol": protocol})
    watcher.publish("request/look/save", b'{"name": "Dusk"}'.ljust(limits.MAX_PAYLOAD_BYTES))
    watcher.expect("response/look/save", status="ok")
    watcher.publish("request/look/save", b'{"name": "Dawn"}'.ljust(limits.MAX_PAYLOAD_BYTES + 9))
    watcher.expect("response/look/save", code="too_large")
    watcher.publish("light/counter/set", b"blue".ljust(limits.MAX_COMMAND_BYTES + 1))
    watcher.expect("error", code="too_large")

    watcher.publish("light/counter/set", b"blue".ljust(limits.MAX_PACKET_BYTES + 1))
    for name in ("request", "request/", f"request/{'é' * 30_000}", "light//set", "presence"):
        watcher.publish(name, b"\xff{")
    watcher.publish("light/counter/set", b"red".ljust(limits.MAX_COMMAND_BYTES))
    bridge.wait_for_pixels([RED] * 4)
    assert "Traceback" not in bridge.log()
    assert "Lost the broker" not in bridge.log()
