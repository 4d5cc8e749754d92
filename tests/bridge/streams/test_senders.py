import socket
import threading

import pytest

from pixelbridge.streams.senders import Senders
from scripts.devkit.process import wait_for


@pytest.mark.parametrize(
    ("host", "is_allowed"),
    [
        ("192.0.2.7", True),
        ("::ffff:192.0.2.7", True),
        ("192.0.2.8", False),
        ("198.51.100.200", True),
        ("fe80::1%eth0", True),
        ("2001:db8::1", False),
    ],
)
def test_addresses_and_networks(host, is_allowed):
    assert Senders(["192.0.2.7", "198.51.100.0/24", "fe80::/64"], 0).allows(host, 0) == is_allowed


def test_name_is_followed_to_a_new_address_without_stalling_the_stream(monkeypatch):
    address, may_answer = "192.0.2.1", threading.Event()

    def name_server(name, port):
        may_answer.wait()
        return [(0, 0, 0, "", (address, 0))]

    monkeypatch.setattr(socket, "getaddrinfo", name_server)
    may_answer.set()
    senders = Senders(["desk"], 0)
    wait_for(lambda: senders.allows("192.0.2.1", 0), "the first answer")
    address = "192.0.2.2"
    may_answer.clear()
    assert not senders.allows("192.0.2.2", 60)
    assert senders.allows("192.0.2.1", 60)
    may_answer.set()
    wait_for(lambda: senders.allows("192.0.2.2", 60), "the second answer")
    assert not senders.allows("192.0.2.1", 60)
