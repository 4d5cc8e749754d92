import json
import time
from base64 import b64decode
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest

from pixelbridge.chips.library import with_overrides
from pixelbridge.common.errors import HardwareError
from pixelbridge.outputs import open_output
from pixelbridge.outputs.virtual_chain import decode
from tests.bridge.outputs.rig import PI4, Spidev, noise, strip_of


def test_each_transfer_is_a_flushed_line_with_what_spi_would_send(tmp_path, monkeypatch):
    capture = tmp_path / "new" / "wire.jsonl"
    strip = strip_of(pixels=300, driver="virtual", capture=capture)
    kernel = Spidev(monkeypatch, tmp_path)
    with closing(open_output(replace(strip, driver="spi"), PI4)) as output:
        output.send(noise(strip))
    with closing(open_output(strip, PI4)) as output:
        before_s = time.monotonic()
        output.send(noise(strip))
        line = json.loads(capture.read_text())
    assert line.keys() == {"t", "hz", "data"}
    assert before_s <= line["t"] <= time.monotonic()
    assert [(b64decode(line["data"]), line["hz"])] == kernel.transfers


def test_transfers_are_appended_and_never_come_faster_than_the_wire(tmp_path):
    strip = strip_of(pixels=200, driver="virtual", capture=tmp_path / "wire.jsonl")
    for seed in range(2):
        with closing(open_output(strip, PI4)) as output:
            output.send(noise(strip, seed))
            output.send(noise(strip, seed))
    lines = [json.loads(line) for line in strip.capture.read_text().splitlines()]
    data, hz = b64decode(lines[-1]["data"]), lines[-1]["hz"]
    assert len(lines) == 4
    assert np.array_equal(decode(data, hz, strip.chip).pixels, noise(strip, 1))
    assert output.frame_time_s == pytest.approx(len(data) * 8 / hz)
    assert np.diff([line["t"] for line in lines]).min() >= output.frame_time_s


def test_a_pulse_out_of_range_is_logged_once(caplog):
    strip = strip_of("ws2812b", driver="virtual")
    odd = replace(strip, id="odd", chip=with_overrides(strip.chip, {"t1l_ns": [580, 600]}))
    for each in strip, odd:
        with closing(open_output(each, PI4)) as output:
            for seed in range(3):
                output.send(noise(each, seed))
    (message,) = caplog.messages
    assert message.startswith("odd: out of range on the wire: T1L lasts")


def test_a_capture_that_cannot_be_written_is_named(tmp_path):
    with pytest.raises(HardwareError, match=r"capture file .*Is a directory"):
        open_output(strip_of(driver="virtual", capture=tmp_path), PI4)
