import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pixelbridge.outputs.virtual_chain import decode
from tests.bridge.outputs.rig import CHIPS

HZ = 6_250_000
RESET = bytes(240)  # 307 µs


def symbols(wire_hex, zero=0xC0, one=0xFC):
    bits = "".join(f"{byte:08b}" for byte in bytes.fromhex(wire_hex))
    return bytes(one if bit == "1" else zero for bit in bits)


def test_pixels_come_out_as_red_green_blue():
    decoded = decode(RESET + symbols("010280 ff0000") + RESET, HZ, CHIPS["ws2812e"])
    assert decoded.pixels.tolist() == [[2, 1, 128], [0, 255, 0]]
    assert decoded.faults == []


@pytest.mark.parametrize(
    ("chip", "faults"),
    [
        ("ws2812b-6028", []),
        ("ic6028", []),
        ("ws2812e", ["the reset lasts 83 µs", "T1L lasts 640 ns"]),
        ("xl1204", ["the reset lasts 83 µs", "T1H lasts 640 ns"]),
    ],
)
def test_adafruits_default_symbols_are_out_of_range_for_two_chips(chip, faults):
    decoded = decode(symbols("5a5a5a", one=0xF0) + bytes(64), HZ, CHIPS[chip])
    assert [fault.split(";")[0] for fault in decoded.faults] == faults


def test_a_slowed_clock_turns_black_into_white():
    decoded = decode(symbols("000000") + RESET, HZ * 200 / 500, CHIPS["ws2812e"])
    assert decoded.pixels.tolist() == [[255, 255, 255]]
    assert decoded.faults == ["T1L lasts 2400 ns; it must be 220 to 420"]


def test_a_pause_inside_a_frame_sends_the_rest_to_the_first_pixels():
    data = symbols("111111 222222") + RESET + symbols("333333") + RESET
    decoded = decode(data, HZ, CHIPS["ws2812e"])
    assert decoded.pixels[:, 0].tolist() == [0x33, 0x22]
    assert decoded.faults == ["a pause after 48 bits latches the chain inside the frame"]


def test_a_part_of_a_pixel_is_reported_and_left_out():
    decoded = decode(symbols("01020304") + RESET, HZ, CHIPS["ws2812e"])
    assert decoded.pixels.tolist() == [[2, 1, 3]]
    assert decoded.faults == ["the data is not a whole number of 24-bit pixels"]


def test_symbols_need_not_line_up_with_bytes():
    line = "".join("110" if bit == "1" else "100" for bit in f"{0x0102FF:024b}")
    data = np.packbits([int(bit) for bit in "0" + line]).tobytes() + RESET
    decoded = decode(data, 2_400_000, CHIPS["ws2812b-classic"])
    assert (decoded.pixels.tolist(), decoded.faults) == ([[2, 1, 255]], [])


def test_a_quiet_line_holds_no_pixels():
    assert decode(RESET, HZ, CHIPS["sk6812-rgbw"]).pixels.shape == (0, 4)


@settings(derandomize=True, deadline=None)
@given(st.lists(st.sampled_from([0x80, 0xC0, 0xE0, 0xF0, 0xFC, 0xFE]), min_size=1, max_size=60))
def test_a_waveform_reads_the_same_when_it_starts_a_few_clocks_later(data):
    on_time = bytes(data) + RESET
    late = (int.from_bytes(on_time + b"\0") >> 3).to_bytes(len(on_time) + 1)
    first, second = (decode(each, HZ, CHIPS["xl1204"]) for each in (on_time, late))
    assert (first.pixels.tolist(), first.faults) == (second.pixels.tolist(), second.faults)
