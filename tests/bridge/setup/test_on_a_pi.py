"""The wizard's requests, down to the kernel's side of the SPI bus."""

import pytest

from pixelbridge.outputs import serial_port
from pixelbridge.outputs.virtual_chain import decode
from tests.bridge.board.trees import plug_in, write
from tests.bridge.outputs.far_side import UsbBoard
from tests.bridge.outputs.rig import CHIPS, strip_of
from tests.bridge.rig import DARK, RED
from tests.bridge.setup.kit import CHIP, answer_all, ok, seen
from tests.support.broker import wait_for


def shown(pi, order="GRB"):
    """The pixels of a strip with that order, after the last transfer."""
    decoded = decode(*pi.spidev.transfers[-1], strip_of(order=order).chip)
    return [*map(tuple, decoded.pixels.tolist())]


def wait_for_pixels(pi, expected, order="GRB"):
    wait_for(lambda: pi.spidev.transfers and shown(pi, order) == expected, "the pixels")


def lit_strip(pi, watcher, **keys):
    ok(watcher.ask("strip/create", id="shelf", pixels=20, **CHIP, **keys))
    watcher.set("shelf", state="ON", color=RED)
    wait_for_pixels(pi, [RED] * 20)


def test_the_options_say_where_to_wire_and_what_is_taken(pi, watcher):
    port = plug_in(pi.root)
    lit_strip(pi, watcher, relay=17)
    options = ok(watcher.ask("setup/options"))
    outputs = {each["id"]: each for each in options["outputs"]}
    assert {"ddp", "e131", "artnet", "virtual", port} < outputs.keys()
    assert "gpio" not in {each["driver"] for each in outputs.values()}  # there is no /dev/pio0
    assert outputs["spi0"]["pins"]["data"] == {"gpio": 10, "header": 19}
    assert (outputs["spi0"]["used_by"], outputs["spi1"]["used_by"]) == ("shelf", None)
    assert outputs["spi1"]["findings"][0]["message"].startswith("This output needs /dev/spidev1.0")
    assert {"gpio": 17, "header": 11, "used_by": "shelf"} in options["relay_pins"]
    drivers = {chip["id"]: chip["drivers"] for chip in options["chips"]}
    assert ("gpio" in drivers["apa102"], "serial" in drivers["ws2805"]) == (False, False)

    checked = ok(watcher.ask("strip/check", spi_bus=1, pixels=100, **CHIP))
    assert checked["figures"]["full_white_ma"] == pytest.approx(100 * CHIPS["ws2812e"].full_ma)
    assert any("No current limit" in warning for warning in checked["warnings"])
    assert [each["id"] for each in checked["findings"]] == ["spi_off"]


@pytest.mark.parametrize(("order", "pixels"), [("BRG", 47), ("GRBW", 12)])
def test_the_questions_find_order_and_length_and_the_strip_lights_at_once(
    pi, watcher, order, pixels
):
    def look(question):
        levels = [level for pixel in shown(pi, "RGB") for level in pixel]
        assert max(levels) <= 32
        return seen(question, levels, order, pixels)

    result = answer_all(watcher, CHIP, look)["result"]
    assert result["keys"] == {"order": order, "pixels": pixels}
    assert result["chip_differs"] == (len(order) == 4)
    assert not any(map(any, shown(pi)))

    ok(watcher.ask("strip/probe", **CHIP))
    ok(watcher.ask("strip/create", id="shelf", **CHIP, **result["keys"]))
    watcher.set("shelf", state="ON", color=RED)
    wait_for_pixels(pi, [(*RED, 0)[: len(order)]] * pixels, order)


def test_a_probe_borrows_a_running_strip_and_gives_it_back(pi, watcher):
    lit_strip(pi, watcher)
    ok(watcher.ask("strip/probe", id="shelf", find="length"))
    assert shown(pi) == [DARK] * 19 + [(32, 32, 32)]
    assert watcher.ask("strip/probe", id="shelf", answers=["last"])["code"] == "invalid_value"
    ok(watcher.ask("strip/probe", stop=True))
    wait_for_pixels(pi, [RED] * 20)

    ok(watcher.ask("strip/probe", id="shelf", timeout_s=1))
    wait_for_pixels(pi, [RED] * 20)
    assert watcher.ask("strip/probe", id="shelf", answers=["nothing"])["problem"]["id"] == "dark"


def test_a_change_whose_output_fails_leaves_the_old_strip_running(pi, watcher):
    lit_strip(pi, watcher)
    stored = (pi.devices / "state/strips.json").read_text()
    refused = watcher.ask("strip/update", id="shelf", spi_bus=1)
    assert (refused["code"], "dtoverlay=spi1" in refused["message"]) == ("output_failed", True)

    pi.spidev.bufsiz = 4096  # less than the board says, so only the transfer itself can tell
    refused = watcher.ask("strip/update", id="shelf", pixels=900)
    assert (refused["code"], "SPI buffer" in refused["message"]) == ("output_failed", True)
    wait_for_pixels(pi, [RED] * 20)
    assert (pi.devices / "state/strips.json").read_text() == stored
    assert watcher.last("info")["strips"][0]["pixels"] == 20


def test_a_relay_is_on_for_a_probe_and_is_never_opened_by_the_render_thread(pi, watcher):
    relay = {"pin": 17, "wake_ms": 0}
    ok(watcher.ask("strip/probe", relay=relay, **CHIP))
    assert pi.relays[0].states[-1] is True
    ok(watcher.ask("strip/probe", stop=True))
    assert pi.relays[0].states[-2:] == [False, "closed"]

    lit_strip(pi, watcher, relay=relay)
    ok(watcher.ask("strip/update", id="shelf", relay=relay | {"active_low": True}))
    wait_for(lambda: pi.relays[2].states[-1:] == [True], "power")
    ok(watcher.ask("strip/delete", id="shelf"))
    assert (shown(pi), pi.relays[2].states[-2:]) == ([DARK] * 20, [False, "closed"])
    assert [line.thread for line in pi.relays] == ["setup"] * 3


def test_a_listed_serial_port_is_opened_again_for_a_new_length(pi, watcher, monkeypatch):
    name, board = "/dev/serial/by-id/usb-board", UsbBoard(pi.devices / "board")
    write(pi.root, name[1:])
    port = serial_port.SerialPort
    monkeypatch.setattr(serial_port, "SerialPort", lambda _, baud: port(board.link, baud))
    ok(watcher.ask("strip/create", id="usb", pixels=2, driver="serial", device=name, **CHIP))
    watcher.set("usb", state="ON", color=RED)
    board.read_until(bytes(RED) * 2)
    ok(watcher.ask("strip/update", id="usb", pixels=3))
    board.read_until(bytes(RED) * 3)
    board.unplug()
