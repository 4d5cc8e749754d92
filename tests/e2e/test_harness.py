"""The demo and these tests promise to stay on loopback."""

import psutil
import pytest

from scripts.devkit.api import ApiError
from scripts.devkit.process import LOOPBACK


def test_home_assistant_opens_no_socket_beyond_loopback_even_when_asked_for_a_logo(hass):
    with pytest.raises(ApiError, match="404"):
        hass.rest("GET", "/api/brands/integration/mqtt/icon.png")

    sockets = psutil.Process(hass.pid).net_connections()
    assert {end.ip for it in sockets for end in (it.laddr, it.raddr) if end} == {LOOPBACK}


def test_home_assistant_has_no_pending_http_trial_to_revert_to_every_interface(hass):
    config = hass.ws("http/config")
    assert config["stable"]["server_host"] == [LOOPBACK]
    assert config["pending"] is None
