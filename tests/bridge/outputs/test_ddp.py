import socket
from contextlib import closing

import pytest

from pixelbridge.common.errors import HardwareError
from pixelbridge.outputs import open_output
from tests.bridge.outputs.rig import PI4, noise, strip_of


@pytest.fixture
def controller():
    with socket.socket(type=socket.SOCK_DGRAM) as receiver:
        receiver.bind(("127.0.0.1", 0))
        receiver.settimeout(30)
        yield receiver


def strip_to(controller, host="127.0.0.1", **settings):
    return strip_of(driver="ddp", host=host, port=controller.getsockname()[1], **settings)


@pytest.mark.parametrize(
    ("chip", "pixels", "headers"),
    [
        ("ws2812e", 2, ["41 01 0b 01 00000000 0006"]),
        ("ws2812e", 480, ["41 01 0b 01 00000000 05a0"]),
        ("ws2812e", 481, ["40 01 0b 01 00000000 05a0", "41 02 0b 01 000005a0 0003"]),
        ("sk6812-rgbw", 400, ["40 01 1b 01 00000000 05a0", "41 02 1b 01 000005a0 00a0"]),
    ],
)
def test_a_frame_goes_out_as_rgb_with_a_push_on_its_last_packet(controller, chip, pixels, headers):
    strip = strip_to(controller, chip=chip, pixels=pixels)
    with closing(open_output(strip, PI4)) as output:
        output.send(noise(strip))
    packets = [controller.recv(2000) for _ in headers]
    assert [packet[:10] for packet in packets] == [bytes.fromhex(header) for header in headers]
    assert b"".join(packet[10:] for packet in packets) == noise(strip).tobytes()


def test_sequence_numbers_wrap_past_zero(controller):
    strip = strip_to(controller, host="localhost")
    with closing(open_output(strip, PI4)) as output:
        for _ in range(17):
            output.send(noise(strip))
    assert [controller.recv(2000)[1] for _ in range(17)] == [*range(1, 16), 1, 2]


def test_a_name_that_does_not_resolve_is_a_hardware_error(controller, monkeypatch):
    def fail(*_, **__):
        raise socket.gaierror(socket.EAI_NONAME, "Name or service not known")

    monkeypatch.setattr(socket, "getaddrinfo", fail)
    with pytest.raises(HardwareError, match=r"controller porch: .*Check the strip's `host`"):
        open_output(strip_to(controller, host="porch"), PI4)
