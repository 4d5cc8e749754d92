"""A fresh Pi that is told only its broker, and gets its strip by request. The tests run in turn."""

import pytest

from scripts.emulation.pins import Level
from scripts.emulation.raspberry import Pi
from tests.pi.strip import wait_for_pixels
from tests.support.guests import (
    BLUE,
    RED,
    booted,
    install_as_the_readme_says,
    publish,
    retained,
    turn_on,
    unit_property,
)

pytestmark = pytest.mark.timeout(3600)

ANSWERS = {
    "Let Home Assistant add and change strips": "yes",
    "Set the first strip up from Home Assistant too": "yes",
    "Address of the MQTT broker": "",
    "MQTT username": "bridge",
    "MQTT password": "secret",
    "Change them": "",
}


@pytest.fixture(scope="module")
def pi():
    with booted(Pi, "pi-setup-by-request") as started:
        yield started


def wait_for_info(pi, words):
    pi.wait_for(lambda: words in retained(pi, "pixelbridge/raspberrypi/info"), f"{words} in info")


def test_the_installer_asks_for_no_strip(pi):
    status, shown = install_as_the_readme_says(pi, ANSWERS)
    assert (status, shown.splitlines()[-1]) == (0, "Reboot to finish: sudo reboot"), shown


def test_the_service_may_open_the_bus_for_a_long_strip(pi):
    pi.reboot()
    publish(pi, "request/strip/create", name="Desk", chip="ws2812b", pixels=300)
    wait_for_info(pi, '"runtime"')
    turn_on(pi, RED)
    wait_for_pixels(pi, [RED] * 300)
    assert unit_property(pi, "NRestarts") == "0"


def test_it_may_open_a_relay_too(pi):
    with pi.watching() as pins:
        publish(pi, "request/strip/update", id="desk", pixels=30, relay=17)
        wait_for_info(pi, '"relay"')
        turn_on(pi, BLUE)
        pi.wait_for(lambda: Level(17, True) in pins.events(), "the relay to close")
    wait_for_pixels(pi, [BLUE] * 30)


def test_the_strip_comes_back_after_a_reboot(pi):
    pi.reboot()
    wait_for_pixels(pi, [BLUE] * 30)
