"""A Pi that was set up with pipx, by the README of the released commit. The tests run in turn."""

import pytest

from scripts.emulation.raspberry import Pi
from tests.pi.strip import wait_for_pixels
from tests.support.guests import (
    BLUE,
    FLAGS,
    GREEN,
    RED,
    UNIT,
    booted,
    install_as_the_readme_says,
    publish,
    remedy,
    turn_on,
    unit_property,
)

pytestmark = pytest.mark.timeout(3600)

STATE = ".local/state/pixelbridge/raspberrypi"


@pytest.fixture(scope="module")
def pi():
    with booted(Pi, "pi-upgrade", with_released=True) as started:
        started.run(
            "printf 'dtparam=spi=on\\ncore_freq=250\\n' | sudo tee /boot/firmware/config.txt"
        )
        started.reboot()
        yield started


def test_the_released_bridge_saves_a_look(pi):
    pi.run("mkdir released && tar -xmf /srv/share/released.tar -C released")
    pi.run("sudo apt-get -q update && sudo apt-get -qy install pipx")
    pi.run("cd released && pipx install . && pipx ensurepath")
    pi.run(f"cd released && pixelbridge init --yes --chip ws2812e --pixels 30 {FLAGS}")
    install = 'sudo "$(command -v pixelbridge)" service --install released/pixelbridge.yaml'
    # Its unit cannot start until its state folder is there.
    assert pi.attempt(install).status != 0
    pi.run(f"mkdir -p {STATE}")
    turn_on(pi, BLUE)
    publish(pi, "request/look/save", name="Evening")
    turn_on(pi, RED)
    wait_for_pixels(pi, [RED] * 30)


def test_the_installer_takes_over_its_unit_config_and_state(pi):
    config = pi.run("cat released/pixelbridge.yaml")
    status, shown = install_as_the_readme_says(pi, {})
    assert (status, shown.splitlines()[-1]) == (0, "Done. No reboot is needed."), shown
    assert "pipx uninstall pixelbridge" in shown
    assert "released/pixelbridge.yaml, in a copy of Pixelbridge's source" in shown
    assert "/usr/local/lib/pixelbridge/bin/python" in unit_property(pi, "ExecStart")
    assert pi.run("cat released/pixelbridge.yaml") == config
    wait_for_pixels(pi, [RED] * 30)
    publish(pi, "request/look/recall", look="Evening")
    wait_for_pixels(pi, [BLUE] * 30)


def test_the_pipx_route_still_works(pi):
    pi.run("sudo pixelbridge/scripts/install --uninstall")
    pi.run("cd pixelbridge && pipx install --force .")
    pi.run(
        remedy(pi.attempt("pixelbridge service --install released/pixelbridge.yaml").output, "sudo")
    )
    assert "pipx" in unit_property(pi, "ExecStart")
    wait_for_pixels(pi, [BLUE] * 30)
    turn_on(pi, GREEN)
    wait_for_pixels(pi, [GREEN] * 30)


def test_doctors_remedies_for_the_gpio_driver_work_as_typed(pi):
    pi.run(f"sudo systemctl stop {UNIT}")
    pi.run("sed -i 's/driver: spi/driver: gpio/' released/pixelbridge.yaml")
    shown = pi.attempt("pixelbridge doctor").output
    pi.run(f"yes | ({remedy(shown, 'pip install')})")
    pi.run(remedy(shown, "service --install"))
    assert unit_property(pi, "User") == "root"
    assert "Evening" in pi.run(f"sudo cat /root/{STATE}/library.json")
    assert pi.run("pixelbridge doctor").endswith("Nothing to fix.\n")
