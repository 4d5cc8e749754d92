"""A fresh Pi, from the README's command on. The tests run in turn."""

import json

import pytest

from scripts.emulation.pins import Level, Transfer
from scripts.emulation.raspberry import Pi
from tests.pi.strip import wait_for_log, wait_for_pixels
from tests.support.guests import (
    BLACK,
    BLUE,
    CONFIG,
    GREEN,
    RED,
    UNIT,
    answers,
    booted,
    install_as_the_readme_says,
    publish,
    remedy,
    turn_on,
    unit_property,
)

pytestmark = pytest.mark.timeout(3600)


@pytest.fixture(scope="module")
def pi():
    with booted(Pi, "pi-first-install") as started:
        yield started


def test_the_readmes_command_sets_up_a_fresh_pi(pi):
    before = pi.run("cat /boot/firmware/config.txt")
    status, shown = install_as_the_readme_says(pi, answers("ws2812b", 300) | {"Change them": ""})
    assert (status, shown.splitlines()[-1]) == (0, "Reboot to finish: sudo reboot"), shown
    for setting in "dtparam=spi=on", "core_freq=250", "spidev.bufsiz=65536":
        assert f"+ {setting}\n" in shown
    assert pi.run("cat /boot/firmware/config.txt.backup-1") == before


def test_fixing_again_changes_nothing_and_still_asks_for_the_reboot(pi):
    before = pi.run("sha256sum /boot/firmware/*")
    assert pi.run("sudo pixelbridge doctor --fix").endswith("sudo reboot\n")
    assert pi.run("sha256sum /boot/firmware/*") == before


def test_the_first_start_lights_the_strip(pi):
    pi.reboot()
    turn_on(pi, RED)
    transfer = wait_for_pixels(pi, [RED] * 300)
    # The kernel's divider of the 250 MHz clock is the one that the pulses were planned with.
    (strip,) = json.loads(pi.run("pixelbridge check --json"))["strips"]
    assert 250e6 / transfer.divider == pytest.approx(strip["timing"]["spi"]["hz"])
    assert pi.run("pixelbridge doctor").endswith("Nothing to fix.\n")
    assert unit_property(pi, "NRestarts") == "0"


def test_a_frame_larger_than_the_default_buffer_is_one_transfer(pi):
    turn_on(pi, GREEN)
    assert len(wait_for_pixels(pi, [GREEN] * 300).data) > 300 * 24 > 4096


def test_a_reload_takes_a_new_length_in_the_same_process(pi):
    process = unit_property(pi, "MainPID")
    pi.run(f"sudo sed -i 's/pixels: 300/pixels: 30/' {CONFIG} && sudo systemctl reload {UNIT}")
    wait_for_pixels(pi, [GREEN] * 30)
    assert unit_property(pi, "MainPID") == process


def test_the_light_comes_back_after_a_reboot(pi):
    pi.reboot()
    wait_for_pixels(pi, [GREEN] * 30)


def test_a_device_that_appears_late_lights_up(pi):
    pi.shut_down()
    cmdline = pi.card.boot_file("cmdline.txt")
    pi.card.write_boot_file("cmdline.txt", f"modprobe.blacklist=spi_bcm2835 {cmdline}")
    pi.start()
    # Until it is ready, systemd may still give up on a start that a busy host makes too slow.
    assert "needs /dev/spidev0.0" in wait_for_log(pi, "Connected")
    process = unit_property(pi, "MainPID")
    pi.run("sudo sed -i 's/modprobe.blacklist=spi_bcm2835 //' /boot/firmware/cmdline.txt")
    pi.run("sudo modprobe spi_bcm2835")
    wait_for_pixels(pi, [GREEN] * 30)
    assert unit_property(pi, "MainPID") == process


def test_the_watchdog_replaces_a_frozen_bridge(pi):
    frozen = unit_property(pi, "MainPID")
    pi.run(f"kill -STOP {frozen}")
    pi.wait_for(lambda: unit_property(pi, "MainPID") not in (frozen, "0"), "a new process")
    wait_for_pixels(pi, [GREEN] * 30)
    assert "Watchdog timeout" in pi.run(f"journalctl -b -u {UNIT}")


def test_a_relay_closes_before_the_first_frame_and_opens_after_the_last(pi):
    publish(pi, "light/desk/set", state="OFF")
    pi.run(f"echo '    relay: {{pin: 17, off_delay_s: 3}}' >>{CONFIG}")
    pi.run(f"sudo systemctl reload {UNIT}")
    # The unit was written without a relay, and the log says what to do about it.
    pi.run(remedy(wait_for_log(pi, "unit does not allow"), "service --install"))
    wait_for_log(pi, "Connected")
    with pi.watching() as pins:
        turn_on(pi, BLUE)
        pi.wait_for(pins.transfers, "a frame")
        publish(pi, "light/desk/set", state="OFF")
        pi.wait_for(lambda: Level(17, False) in pins.events(), "the relay to open")
        seen = [each for each in pins.events() if isinstance(each, Transfer) or each.pin == 17]
    assert (seen[0], seen[1].pixels) == (Level(17, True), [BLUE] * 30)
    assert (seen[-2].pixels, seen[-1]) == ([BLACK] * 30, Level(17, False))


def test_an_unsteady_clock_keeps_the_strip_closed_until_the_reboot_after_the_fix(pi):
    pi.run("sudo sed -i /core_freq/d /boot/firmware/config.txt")
    pi.reboot()
    wait_for_log(pi, "reads as a 1")
    pi.run("echo core_freq=250 | sudo tee -a /boot/firmware/config.txt")
    pi.run(f"sudo systemctl restart {UNIT}")
    wait_for_log(pi, "holds it steady, so reboot")
    with pi.watching() as pins:
        turn_on(pi, RED)
        status, shown = pi.attempt("pixelbridge doctor")
        assert (status, "so reboot" in shown, pins.transfers()) == (1, True, [])
    pi.reboot()
    wait_for_pixels(pi, [RED] * 30)
